package org.treesweep.jobs.figures.internal.chart;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.treesweep.jobs.figures.internal.svg.Font;
import org.treesweep.jobs.figures.internal.svg.Legend;
import org.treesweep.jobs.figures.internal.svg.PageFormat;
import org.treesweep.jobs.figures.internal.svg.Svg;

/** Draws a chart: the title, the axes, the series, the legend, and below them the notes. */
public final class ChartPainter {
  static final String GRID = "#e6e6e6";
  static final int SLANT = 40;
  private static final int MOST_TICKS = 11;
  private static final int FEWEST_TICKS = 4;

  private final Chart chart;
  private final PageFormat page;
  private final Svg svg;
  private final Legend legend;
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

  /** Lays the chart out, and draws what stands above the plot. */
  ChartPainter(Chart chart) {
    this.chart = chart;
    page = chart.look().page();
    svg = new Svg(page);
    legend = SeriesPainter.legend(chart);
    double height = chart.look().plotHeight();
    boolean hasBars = chart.series().stream().anyMatch(Series::hasBars);
    DoubleStream zero = hasBars ? DoubleStream.of(0) : DoubleStream.empty();
    int rows = (int) Math.max(FEWEST_TICKS, Math.min(MOST_TICKS, height / 19));
    AxisScale up =
        AxisScale.of(chart.y(), DoubleStream.concat(extent(Dot::y), zero).toArray(), rows);
    sideLabel = Font.LABEL.wrap(chart.y().label(), height + 8);
    double top = svg.title(chart.title()) + 2;
    if (chart.look().legend() == Legend.Place.ABOVE) {
      top = legend.draw(svg, Svg.MARGIN, top, page.room());
    }
    double left = Svg.MARGIN + sideLabel.size() * Font.LABEL.lineHeight() + widest(up) + 7;
    double right = page.width() - Svg.MARGIN;
    right -= chart.look().legend() == Legend.Place.RIGHT ? legendWidth() + 6 : 0;
    double[] xs = extent(Dot::x).toArray();
    AxisScale across = AxisScale.of(chart.x(), xs, MOST_TICKS);
    for (int most = MOST_TICKS - 1;
        most >= FEWEST_TICKS && isCrowded(across, right - left, 12);
        most--) {
      across = AxisScale.of(chart.x(), xs, most);
    }
    for (AxisScale.Tick tick : across.ticks()) {
      // A label must not reach beyond the picture.
      double width = Font.SMALL.width(label(tick));
      double along = across.share(tick.value());
      if (isSlanted(across, right - left)) {
        double reach = width * Math.cos(Math.toRadians(SLANT)) + Svg.MARGIN;
        left = Math.max(left, reach - along * (right - reach));
      } else if (chart.x().categories().isEmpty()) {
        right = Math.min(right, page.width() - 2 - width / 2 + (1 - along) * (right - left));
      }
    }
    plot = new Plot(across, up, left, top + 4, Math.max(right, left + 20), top + 4 + height);
  }

  public static String svg(Chart chart) {
    return new ChartPainter(chart).paint();
  }

  Plot plot() {
    return plot;
  }

  /** The values and ends of intervals that the visible dots have on one axis. */
  private DoubleStream extent(Function<Dot, Coordinate> axis) {
    Stream<Dot> dots = chart.series().stream().flatMap(series -> series.dots().stream());
    return dots.filter(chart::shows).map(axis).flatMapToDouble(Coordinate::extent);
  }

  private String paint() {
    paintYAxis();
    double top = paintXAxis();
    Svg.Outline box = new Svg.Outline().box(plot.left(), plot.top(), plot.right(), plot.bottom());
    svg.stroke(box, Svg.FAINT_INK, 0.8);
    new SeriesPainter(chart, plot, svg).paint();
    return svg.finish(Math.max(top, paintLegend(top + 2)), chart.title(), chart.allNotes());
  }

  /** Draws the legend, unless it stands above the plot, and returns where it ends. */
  private double paintLegend(double below) {
    Legend.Place place = chart.look().legend();
    double width = legendWidth();
    if (place == Legend.Place.ABOVE || place == Legend.Place.NONE || width == 0) {
      return below;
    }
    if (place == Legend.Place.BELOW) {
      return legend.draw(svg, Svg.MARGIN, below, page.room());
    }
    if (place == Legend.Place.RIGHT) {
      return legend.draw(svg, page.width() - Svg.MARGIN - width, plot.top(), width);
    }
    double height = legend.height(width);
    boolean isLeft = place == Legend.Place.TOP_LEFT || place == Legend.Place.BOTTOM_LEFT;
    boolean isTop = place == Legend.Place.TOP_LEFT || place == Legend.Place.TOP_RIGHT;
    double left = isLeft ? plot.left() + 6 : plot.right() - 6 - width;
    double top = Math.max(plot.top() + 4, isTop ? 0 : plot.bottom() - 4 - height);
    // What the legend covers still shows through.
    svg.tint(new Svg.Outline().box(left - 2, top, left + width + 2, top + height), Svg.PAPER, 0.8);
    return legend.draw(svg, left, top, width);
  }

  /** The width of a legend of one column, beside or inside the plot. */
  private double legendWidth() {
    return Math.min(
        legend.width(), page.room() * (chart.look().legend() == Legend.Place.RIGHT ? 0.4 : 0.6));
  }

  /** Draws the vertical axis and its grid lines. */
  private void paintYAxis() {
    Svg.Outline grid = new Svg.Outline();
    for (AxisScale.Tick tick : plot.up().ticks()) {
      double y = plot.y(tick.value());
      grid.move(plot.left(), y).to(plot.right(), y);
      svg.text(plot.left() - 4, y + 3.5, tick.label(), Font.SMALL, Svg.Anchor.END);
    }
    svg.stroke(grid, GRID, 0.8);
    double x =
        plot.left() - widest(plot.up()) - 11 - (sideLabel.size() - 1) * Font.LABEL.lineHeight();
    for (String line : sideLabel) {
      svg.turnedText(x, (plot.top() + plot.bottom()) / 2, line, Font.LABEL, Svg.Anchor.MIDDLE, 90);
      x += Font.LABEL.lineHeight();
    }
  }

  /** Draws the horizontal axis, and returns where its label ends. */
  private double paintXAxis() {
    double room = plot.right() - plot.left();
    boolean isSlanted = isSlanted();
    List<AxisScale.Tick> ticks = plot.across().ticks();
    int stride = (int) Math.max(1, Math.ceil(ticks.size() * Font.SMALL.lineHeight() / room));
    Svg.Outline marks = new Svg.Outline();
    double y = plot.bottom() + 14;
    for (int index = 0; index < ticks.size(); index += stride) {
      double x = plot.x(ticks.get(index).value());
      marks.move(x, plot.bottom()).to(x, plot.bottom() + 3);
      String label = label(ticks.get(index));
      double base = plot.bottom() + 1;
      if (isSlanted) {
        svg.turnedText(x + 3, base + 10, label, Font.SMALL, Svg.Anchor.END, SLANT);
        base += 10 + Font.SMALL.width(label) * Math.sin(Math.toRadians(SLANT));
      }
      for (String line :
          isSlanted ? List.<String>of() : Font.SMALL.wrap(label, room / ticks.size() - 3)) {
        base += Font.SMALL.lineHeight();
        svg.text(x, base, line, Font.SMALL, Svg.Anchor.MIDDLE);
      }
      y = Math.max(y, base);
    }
    svg.stroke(marks, Svg.FAINT_INK, 0.8);
    for (String line : Font.LABEL.wrap(chart.x().label(), room)) {
      y += Font.LABEL.lineHeight();
      svg.text(plot.left() + room / 2, y + 1, line, Font.LABEL, Svg.Anchor.MIDDLE);
    }
    return y + 5;
  }

  /** Whether the labels of the horizontal axis are too wide to stand level. */
  boolean isSlanted() {
    return isSlanted(plot.across(), plot.right() - plot.left());
  }

  private boolean isSlanted(AxisScale scale, double room) {
    return isCrowded(scale, room, 4);
  }

  /** Whether a label lacks room. On a logarithmic axis, some ticks stand closer than others. */
  private boolean isCrowded(AxisScale scale, double room, double gap) {
    List<AxisScale.Tick> ticks = scale.ticks();
    for (int i = 0; i < ticks.size(); i++) {
      double width = Font.SMALL.widestWord(label(ticks.get(i)));
      double step =
          i == 0 ? 1 : scale.share(ticks.get(i).value()) - scale.share(ticks.get(i - 1).value());
      if ((width + gap) * ticks.size() > room || width + gap / 4 > step * room) {
        return true;
      }
    }
    return false;
  }

  private String label(AxisScale.Tick tick) {
    return chart.x().categories().isEmpty()
        ? tick.label()
        : Font.SMALL.clip(page.label(tick.label()), page.room() / 2);
  }

  private static double widest(AxisScale scale) {
    return scale.ticks().stream()
        .mapToDouble(tick -> Font.SMALL.width(tick.label()))
        .max()
        .orElse(0);
  }
}
