package org.treesweep.jobs.figures.internal.chart;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.treesweep.jobs.figures.internal.svg.Font;
import org.treesweep.jobs.figures.internal.svg.Legend;
import org.treesweep.jobs.figures.internal.svg.Svg;

/** Draws a chart: the title, the axes, the series, and below them the legend and the notes. */
public final class ChartPainter {
  private static final double WIDTH = 680;
  private static final double PLOT_HEIGHT = 320;
  private static final double LONGEST_CATEGORY = 170;
  private static final int SLANT = 40;
  private static final String GRID = "#e6e6e6";

  private final Chart chart;
  private final Svg svg = new Svg();
  private final Plot plot;
  private final List<String> sideLabel;

  /** The rectangle that holds the data. It turns values into positions in the picture. */
  record Plot(
      AxisScale across, AxisScale up, double left, double top, double right, double bottom) {
    double x(double value) {
      return left + across.share(value) * (right - left);
    }

    double y(double value) {
      return bottom - up.share(value) * (bottom - top);
    }
  }

  private ChartPainter(Chart chart) {
    this.chart = chart;
    boolean hasBars = chart.series().stream().anyMatch(Series::hasBars);
    DoubleStream zero = hasBars ? DoubleStream.of(0) : DoubleStream.empty();
    AxisScale across = AxisScale.of(chart.x(), extent(Dot::x).toArray());
    AxisScale up = AxisScale.of(chart.y(), DoubleStream.concat(extent(Dot::y), zero).toArray());
    sideLabel = Font.LABEL.wrap(chart.y().label(), PLOT_HEIGHT);
    double top = svg.paragraph(chart.title(), Font.TITLE, Svg.INK, Svg.MARGIN - 4, WIDTH) + 10;
    double left = Svg.MARGIN + sideLabel.size() * Font.LABEL.lineHeight() + widest(up) + 12;
    double right = WIDTH - Svg.MARGIN - 10;
    if (isSlanted(across, right - left)) {
      left = Math.max(left, widest(across) * Math.cos(Math.toRadians(SLANT)));
    }
    plot = new Plot(across, up, left, top, right, top + PLOT_HEIGHT);
  }

  public static String svg(Chart chart) {
    return new ChartPainter(chart).paint();
  }

  /** The values and ends of intervals that the visible dots have on one axis. */
  private DoubleStream extent(Function<Dot, Coordinate> axis) {
    Stream<Dot> dots = chart.series().stream().flatMap(series -> series.dots().stream());
    return dots.filter(chart::shows).map(axis).flatMapToDouble(Coordinate::extent);
  }

  private String paint() {
    paintYAxis();
    double top = paintXAxis();
    Legend legend = new Legend();
    new SeriesPainter(chart, plot, svg, legend).paint();
    Svg.Outline box = new Svg.Outline().box(plot.left(), plot.top(), plot.right(), plot.bottom());
    svg.stroke(box, Svg.FAINT_INK, 0.8);
    top = legend.draw(svg, top + 6, WIDTH);
    return svg.finish(WIDTH, top, chart.title(), chart.allNotes());
  }

  /** Draws the vertical axis and its grid lines. */
  private void paintYAxis() {
    Svg.Outline grid = new Svg.Outline();
    for (AxisScale.Tick tick : plot.up().ticks()) {
      double y = plot.y(tick.value());
      grid.move(plot.left(), y).to(plot.right(), y);
      svg.text(plot.left() - 6, y + 4, tick.label(), Font.SMALL, Svg.Anchor.END);
    }
    svg.stroke(grid, GRID, 0.8);
    double x =
        plot.left() - widest(plot.up()) - 16 - (sideLabel.size() - 1) * Font.LABEL.lineHeight();
    for (String line : sideLabel) {
      svg.turnedText(x, plot.top() + PLOT_HEIGHT / 2, line, Font.LABEL, Svg.Anchor.MIDDLE, 90);
      x += Font.LABEL.lineHeight();
    }
  }

  /** Draws the horizontal axis, and returns where its label ends. */
  private double paintXAxis() {
    double room = plot.right() - plot.left();
    boolean isSlanted = isSlanted(plot.across(), room);
    List<AxisScale.Tick> ticks = plot.across().ticks();
    int stride = (int) Math.max(1, Math.ceil(ticks.size() * Font.SMALL.lineHeight() / room));
    Svg.Outline marks = new Svg.Outline();
    for (int index = 0; index < ticks.size(); index += stride) {
      double x = plot.x(ticks.get(index).value());
      marks.move(x, plot.bottom()).to(x, plot.bottom() + 4);
      String label = Font.SMALL.clip(ticks.get(index).label(), LONGEST_CATEGORY);
      if (isSlanted) {
        svg.turnedText(x + 3, plot.bottom() + 14, label, Font.SMALL, Svg.Anchor.END, SLANT);
      } else {
        svg.text(x, plot.bottom() + 17, label, Font.SMALL, Svg.Anchor.MIDDLE);
      }
    }
    svg.stroke(marks, Svg.FAINT_INK, 0.8);
    double slantedHeight = widest(plot.across()) * Math.sin(Math.toRadians(SLANT));
    double y = plot.bottom() + 20 + (isSlanted ? slantedHeight : 0);
    for (String line : Font.LABEL.wrap(chart.x().label(), room)) {
      y += Font.LABEL.lineHeight();
      svg.text(plot.left() + room / 2, y, line, Font.LABEL, Svg.Anchor.MIDDLE);
    }
    return y + 4;
  }

  private static boolean isSlanted(AxisScale scale, double room) {
    return (widest(scale) + 6) * scale.ticks().size() > room;
  }

  private static double widest(AxisScale scale) {
    double widest =
        scale.ticks().stream().mapToDouble(tick -> Font.SMALL.width(tick.label())).max().orElse(0);
    return Math.min(LONGEST_CATEGORY, widest);
  }
}
