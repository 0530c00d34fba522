package org.treesweep.jobs.figures.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.treesweep.jobs.figures.internal.svg.Font;
import org.treesweep.jobs.figures.internal.svg.Legend;
import org.treesweep.jobs.figures.internal.svg.Svg;

/** Draws a chart's series in its plot, and their samples in the legend. */
final class SeriesPainter {
  static final double RADIUS = 2.7;
  static final double LINE_WIDTH = 1.3;
  static final int SPARSE_MARKERS = 6;
  private static final double WIDEST_BAR = 40;

  private final Chart chart;
  private final ChartPainter.Plot plot;
  private final Svg svg;

  /** The x, y and width of each label that has been written. */
  private final List<double[]> labelled = new ArrayList<>();

  SeriesPainter(Chart chart, ChartPainter.Plot plot, Svg svg) {
    this.chart = chart;
    this.plot = plot;
    this.svg = svg;
  }

  static Legend legend(Chart chart) {
    Legend legend = new Legend(chart.look().page());
    for (Series series : chart.series()) {
      if (!series.name().isEmpty() && !chart.isNamedByAxis(series)) {
        legend.add(series.name(), (to, x, y) -> swatch(to, series, x, y));
      }
    }
    return legend;
  }

  /** Every band is drawn before any line, so that none covers a curve. */
  void paint() {
    chart.series().stream().filter(Series::isDense).forEach(this::paintBand);
    for (int index = 0; index < chart.series().size(); index++) {
      Series series = chart.series().get(index);
      List<Dot> dots = series.dots().stream().filter(chart::shows).toList();
      SeriesStyle style = series.style();
      switch (series.form()) {
        case BARS, BINS -> dots.forEach(dot -> paintBar(series, dot));
        case MODEL -> svg.stroke(line(series), style.colour(), 1.1, style.dashes());
        case POINTS -> paintMarkers(style, dots, dodge(index), radius(series));
        case LINE, PATH, STEPS -> paintLine(series, dots, index);
      }
    }
    chart.series().forEach(series -> series.dots().forEach(this::paintLabel));
  }

  /** Writes a dot's label beside it, unless another label stands there. */
  private void paintLabel(Dot dot) {
    if (dot.label().isEmpty() || !chart.shows(dot)) {
      return;
    }
    String label = Font.TINY.clip(dot.label(), 40);
    double width = Font.TINY.width(label);
    double[] place = {
      x(dot) + 4 + width > plot.right() ? x(dot) - 4 - width : x(dot) + 4, y(dot) - 4, width
    };
    if (labelled.stream()
        .noneMatch(
            other ->
                Math.abs(other[1] - place[1]) < Font.TINY.size()
                    && other[0] < place[0] + width
                    && place[0] < other[0] + other[2])) {
      labelled.add(place);
      svg.rimmedText(place[0], place[1], label, Font.TINY);
    }
  }

  /** Moves series apart within a category, so that their intervals do not hide one another. */
  private double dodge(int index) {
    if (!chart.sharesCategories()) {
      return 0;
    }
    int count = chart.series().size();
    return (index - (count - 1) / 2.0) * Math.min(8, 0.75 * (plot.x(1) - plot.x(0)) / count);
  }

  private void paintLine(Series series, List<Dot> dots, int index) {
    SeriesStyle style = series.style();
    double width =
        dots.size() > 3 * Series.MOST_MARKERS && series.form() == Series.Form.LINE ? 1 : LINE_WIDTH;
    svg.stroke(line(series), style.colour(), width, style.dashes());
    if (!series.isDense()) {
      paintMarkers(style, dots, 0, RADIUS);
      return;
    }
    if (dots.isEmpty()) {
      return;
    }
    // A few markers, staggered between series, still tell the line apart without its colour.
    // They are spaced by how far a dot lies to the right and, on steps, also upwards.
    ToDoubleFunction<Dot> way = dot -> x(dot) - (series.form() == Series.Form.STEPS ? y(dot) : 0);
    double gap = (plot.right() - plot.left()) / SPARSE_MARKERS;
    double first = way.applyAsDouble(dots.get(0)) + gap * index / chart.series().size();
    double next = Math.min(way.applyAsDouble(dots.get(dots.size() - 1)), first);
    Svg.Outline markers = new Svg.Outline();
    for (Dot dot : dots) {
      if (way.applyAsDouble(dot) >= next) {
        style.marker().add(markers, x(dot), y(dot), RADIUS);
        next = way.applyAsDouble(dot) + gap;
      }
    }
    style.mark(svg, markers);
  }

  private double x(Dot dot) {
    return plot.x(dot.x().value());
  }

  private double y(Dot dot) {
    return plot.y(dot.y().value());
  }

  /** The line through a series, broken where a dot lies outside the axes. */
  private Svg.Outline line(Series series) {
    Svg.Outline line = new Svg.Outline();
    boolean hasSteps = series.form() == Series.Form.STEPS;
    Dot last = null;
    for (Dot dot : series.dots()) {
      if (!chart.shows(dot)) {
        last = null;
        continue;
      }
      if (last != null) {
        (hasSteps ? line.to(x(dot), y(last)) : line).to(x(dot), y(dot));
      } else if (hasSteps && dot.equals(series.dots().get(0))) {
        line.move(x(dot), plot.bottom()).to(x(dot), y(dot));
      } else {
        line.move(x(dot), y(dot));
      }
      last = dot;
    }
    return line;
  }

  /** Shades the intervals as one band, where there are too many dots for whiskers. */
  private void paintBand(Series series) {
    List<Dot> dots =
        series.dots().stream().filter(dot -> chart.shows(dot) && dot.y().hasInterval()).toList();
    int hold = series.form() == Series.Form.STEPS ? 1 : 0;
    Svg.Outline band = new Svg.Outline();
    for (int i = 0; i < dots.size(); i++) {
      double y = plot.y(dots.get(i).y().high());
      band.to(x(dots.get(i)), y).to(x(dots.get(Math.min(dots.size() - 1, i + hold))), y);
    }
    for (int i = dots.size() - 1; i >= 0; i--) {
      double y = plot.y(dots.get(i).y().low());
      band.to(x(dots.get(Math.min(dots.size() - 1, i + hold))), y).to(x(dots.get(i)), y);
    }
    svg.tint(band.close(), series.style().colour(), SeriesStyle.BAND_OPACITY);
  }

  private void paintMarkers(SeriesStyle style, List<Dot> dots, double shift, double radius) {
    Svg.Outline whiskers = new Svg.Outline();
    Svg.Outline markers = new Svg.Outline();
    for (Dot dot : dots) {
      double x = x(dot) + shift;
      double y = y(dot);
      whisker(whiskers, x, dot.y(), 2);
      if (dot.x().hasInterval()) {
        double from = plot.x(dot.x().low());
        double to = plot.x(dot.x().high());
        whiskers.move(from, y).to(to, y);
        whiskers.move(from, y - 2).to(from, y + 2).move(to, y - 2).to(to, y + 2);
      }
      style
          .marker()
          .add(markers, x, y, dots.size() > 4 * Series.MOST_MARKERS ? radius / 2 : radius);
    }
    svg.stroke(whiskers, style.colour(), 0.6);
    style.mark(svg, markers);
  }

  private void whisker(Svg.Outline outline, double x, Coordinate y, double cap) {
    if (y.hasInterval()) {
      double low = plot.y(y.low());
      double high = plot.y(y.high());
      outline.move(x, low).to(x, high);
      outline.move(x - cap, low).to(x + cap, low).move(x - cap, high).to(x + cap, high);
    }
  }

  private void paintBar(Series series, Dot dot) {
    boolean isBin = series.form() == Series.Form.BINS;
    if (isBin && dot.y().value() == 0) {
      return;
    }
    List<Series> beside = new ArrayList<>(chart.series());
    beside.removeIf(
        other -> !isBin && other.dots().stream().noneMatch(its -> its.x().equals(dot.x())));
    double from = plot.x(isBin ? dot.x().low() : dot.x().value() - 0.4);
    double to = plot.x(isBin ? dot.x().high() : dot.x().value() + 0.4);
    double share = (to - from) / beside.size();
    double width = isBin ? share * (beside.size() > 1 ? 0.85 : 1) : Math.min(WIDEST_BAR, share);
    double middle = (from + to) / 2 + (beside.indexOf(series) - (beside.size() - 1) / 2.0) * width;
    double half = Math.max(width / 2 - 0.8, width / 3);
    double y = y(dot);
    bar(svg, series.style(), new Svg.Outline().box(middle - half, y, middle + half, plot.y(0)));
    Svg.Outline whisker = new Svg.Outline();
    whisker(whisker, middle, dot.y(), Math.min(3, half / 2));
    svg.stroke(whisker, Svg.INK, Math.min(0.9, width / 6));
    if (chart.series().size() > 1) {
      double radius = Math.min(RADIUS, Math.max(2, half));
      series.style().mark(svg, series.style().marker().add(new Svg.Outline(), middle, y, radius));
    }
  }

  private static void bar(Svg svg, SeriesStyle style, Svg.Outline box) {
    svg.tint(box, style.colour(), style.opacity());
    svg.stroke(box, style.colour(), 0.8);
  }

  private static void swatch(Svg svg, Series series, double x, double y) {
    SeriesStyle style = series.style();
    if (series.form() == Series.Form.MODEL) {
      svg.stroke(
          new Svg.Outline().move(x - 13, y).to(x + 13, y), style.colour(), 1.1, style.dashes());
      return;
    }
    if (series.hasBars()) {
      bar(svg, style, new Svg.Outline().box(x - 9, y, x + 9, y + 6));
    } else if (series.form() != Series.Form.POINTS) {
      svg.stroke(
          new Svg.Outline().move(x - 13, y).to(x + 13, y),
          style.colour(),
          LINE_WIDTH,
          style.dashes());
    }
    style.mark(svg, style.marker().add(new Svg.Outline(), x, y, radius(series)));
  }

  /** A marker without a line is larger, since in grey its shape is all that tells it apart. */
  private static double radius(Series series) {
    return series.form() == Series.Form.POINTS ? 1.25 * RADIUS : RADIUS;
  }
}
