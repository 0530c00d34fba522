package org.treesweep.jobs.figures.internal.chart;

import java.util.List;
import org.treesweep.jobs.figures.internal.svg.Marker;
import org.treesweep.jobs.figures.internal.svg.Svg;

/**
 * How a series looks.
 *
 * @param pattern tells apart the series that share a colour, from 0
 * @param variant tells apart those that share the marker too, from 0
 */
public record SeriesStyle(String colour, Marker marker, int pattern, int variant) {
  private static final List<String> DASHES =
      List.of("", "7 3", "2 3", "9 3 2 3", "4 4", "13 4", "9 3 2 3 2 3");

  /** The dash pattern, which is empty for a solid line. */
  String dashes() {
    return DASHES.get(pattern % DASHES.size());
  }

  boolean isHollow() {
    return variant % 2 == 1;
  }

  /** How strongly a bar is filled. */
  double opacity() {
    return new double[] {0.8, 0.2, 0.5, 0}[pattern % 4];
  }

  void mark(Svg svg, Svg.Outline markers) {
    svg.shape(markers, isHollow() ? Svg.PAPER : colour, colour, 1.1);
  }
}
