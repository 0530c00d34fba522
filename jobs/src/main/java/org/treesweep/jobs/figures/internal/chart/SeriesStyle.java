package org.treesweep.jobs.figures.internal.chart;

import org.treesweep.jobs.figures.internal.svg.Marker;
import org.treesweep.jobs.figures.internal.svg.Svg;

/** How a series looks. */
public record SeriesStyle(String colour, Marker marker, boolean isHollow, Dash dash) {
  /** How strongly the band of a series' intervals is filled. */
  static final double BAND_OPACITY = 0.1;

  /** The pattern of a line. A bar shows it by the strength of its fill. */
  public enum Dash {
    SOLID("", 0.6),
    DASHED("6 2.5", 0.1),
    DOTTED("1.5 2", 0.3),
    DASH_DOT("7 2 1.5 2", 0),
    SHORT_DASH("3.5 3.5", 0.5),
    LONG_DASH("12 3", 0.2),
    DASH_DOT_DOT("7 2 1.5 2 1.5 2", 0.4),
    SPARSE_DOT("1.5 4.5", 0.7);

    private final String lengths;
    private final double opacity;

    Dash(String lengths, double opacity) {
      this.lengths = lengths;
      this.opacity = opacity;
    }
  }

  /** The lengths of the dashes and gaps, which are none for a solid line. */
  String dashes() {
    return dash.lengths;
  }

  /** How strongly a bar is filled. */
  double opacity() {
    return dash.opacity;
  }

  /** The colour inside a marker. */
  String fill() {
    return isHollow ? Svg.PAPER : colour;
  }

  void mark(Svg svg, Svg.Outline markers) {
    svg.shape(markers, fill(), colour, 0.9);
  }
}
