package org.treesweep.jobs.figures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.treesweep.jobs.figures.internal.chart.Coordinate;
import org.treesweep.jobs.figures.internal.chart.Dot;
import org.treesweep.jobs.figures.internal.chart.Series;
import org.treesweep.jobs.figures.internal.chart.SeriesStyle;
import org.treesweep.jobs.figures.internal.svg.Marker;
import org.treesweep.study.internal.ComparesAll;

/** The dots of a scatter chart that no other dot beats on one axis without losing on the other. */
final class ParetoFront {
  private final List<Dot> all;

  /** 1 for an axis on which less is better, and else -1. */
  private final int signX;

  private final int signY;

  ParetoFront(Collection<List<Dot>> series, String metricX, String metricY) {
    all = series.stream().flatMap(List::stream).toList();
    signX = ComparesAll.isGain(metricX) ? -1 : 1;
    signY = ComparesAll.isGain(metricY) ? -1 : 1;
  }

  boolean holds(Dot dot) {
    return all.stream()
        .noneMatch(
            other ->
                x(other) <= x(dot)
                    && y(other) <= y(dot)
                    && (x(other) < x(dot) || y(other) < y(dot)));
  }

  /** The stairs through the front, which run on as far as any dot lies. */
  Series line() {
    List<Dot> stairs = new ArrayList<>();
    double level = all.stream().mapToDouble(this::y).max().orElseThrow();
    for (Dot dot :
        all.stream().filter(this::holds).sorted(Comparator.comparingDouble(this::x)).toList()) {
      stairs.add(corner(x(dot), level));
      level = y(dot);
      stairs.add(corner(x(dot), level));
    }
    stairs.add(corner(all.stream().mapToDouble(this::x).max().orElseThrow(), level));
    return new Series(
        "Pareto front",
        new SeriesStyle("#777777", Marker.CIRCLE, false, SeriesStyle.Dash.DOTTED),
        Series.Form.MODEL,
        stairs);
  }

  private Dot corner(double x, double y) {
    return new Dot(Coordinate.exactly(signX * x), Coordinate.exactly(signY * y));
  }

  private double x(Dot dot) {
    return signX * dot.x().value();
  }

  private double y(Dot dot) {
    return signY * dot.y().value();
  }
}
