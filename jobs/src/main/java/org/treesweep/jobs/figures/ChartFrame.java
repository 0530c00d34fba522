package org.treesweep.jobs.figures;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.figures.internal.chart.Chart;
import org.treesweep.jobs.figures.internal.chart.ChartPainter;
import org.treesweep.jobs.figures.internal.chart.Coordinate;
import org.treesweep.jobs.figures.internal.chart.Dot;
import org.treesweep.jobs.figures.internal.chart.Palette;
import org.treesweep.jobs.figures.internal.chart.Series;
import org.treesweep.jobs.figures.internal.chart.SeriesStyle;
import org.treesweep.jobs.figures.internal.svg.NumberText;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.statistics.internal.SaturationCurve;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Parameter;

/**
 * Makes a picture of any kind of chart from its series. It reads the settings of the axes, gives
 * the series their styles, fits a curve to each if asked, and lists the numbers in a sheet.
 */
final class ChartFrame {
  private static final Parameter<Fit> FIT = Parameter.choice("fit", "curve to fit", Fit.class);
  static final Parameter<Boolean> PARETO = Parameter.flag("pareto", "mark the Pareto front");
  private static final int MODEL_STEPS = 80;
  private static final String NO_FIT =
      "none, since the points are too few or follow no such curve.";

  private final Chart.Axis x;
  private final Chart.Axis y;
  private final boolean hasFit;
  private final Figure figure;

  private enum Fit {
    SATURATION
  }

  ChartFrame(Figure figure) {
    this.figure = figure;
    Block block = figure.block();
    block.get(PARETO);
    x = axis(block, "x");
    y = axis(block, "y");
    hasFit = block.find(FIT).isPresent();
    if (figure.kind() == Figure.Kind.BARS && y.from() > 0 && y.spacing() == Chart.Spacing.LINEAR) {
      String cure = "Remove it, or use kind = lines, which draws points in categories.";
      throw block.error("y-min", "bars start at 0, or their lengths mislead. " + cure);
    }
  }

  /** The horizontal axis as the settings give it, with an empty label if they give none. */
  Chart.Axis x() {
    return x;
  }

  /**
   * Draws the dots of each series, by its name. The labels serve unless the settings give others.
   */
  Draft draw(
      String title,
      String labelX,
      String labelY,
      XPositions positions,
      Series.Form form,
      Map<String, List<Dot>> dots,
      List<String> given) {
    if (hasFit && !positions.isNumeric()) {
      throw new BadInputException("a fit needs numbers for x. Choose another x, or remove fit.");
    }
    FigureStyle look = figure.style();
    List<String> all = List.copyOf(dots.keySet());
    refuseSharedLabel(look, all);
    refuseSharedLabel(look, positions.categories());
    List<String> notes = new ArrayList<>(given);
    Map<String, SaturationCurve> fits = new HashMap<>();
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    Optional<ParetoFront> front = front(dots);
    front.ifPresent(
        found -> {
          List<String> names =
              dots.keySet().stream()
                  .filter(
                      name -> dots.getOrDefault(name, List.of()).stream().anyMatch(found::holds))
                  .toList();
          notes.add(
              "On the Pareto front, which ignores the intervals: "
                  + String.join("; ", names)
                  + ".");
        });
    for (Map.Entry<String, List<Dot>> each : dots.entrySet()) {
      String name = each.getKey();
      List<Dot> own = each.getValue();

      Optional<SaturationCurve> fit = hasFit ? fit(own) : Optional.empty();
      fit.ifPresent(curve -> fits.put(name, curve));
      for (Dot dot : own) {
        Map<String, @Nullable Object> row = row(name, dot, positions, fit);
        front.ifPresent(found -> row.put(PARETO.name(), found.holds(dot)));
        rows.add(row);
      }
      if (hasFit) {
        String found = fit.map(ChartFrame::describe).orElse(NO_FIT);
        notes.add("Fit of h - a exp(-x/b)" + (name.isEmpty() ? "" : " to " + name) + ": " + found);
      }
    }
    String nameX = x.label().isEmpty() ? labelX + positions.unit() : x.label();
    Chart.Axis across =
        positions.isNumeric()
            ? new Chart.Axis(nameX, x.spacing(), List.of(), x.from(), x.to())
            : new Chart.Axis(nameX, positions.categories());
    String nameY = y.label().isEmpty() ? labelY : y.label();
    boolean startsAtZero =
        form == Series.Form.STEPS && y.spacing() == Chart.Spacing.LINEAR && Double.isNaN(y.from());
    Chart.Axis up =
        new Chart.Axis(nameY, y.spacing(), List.of(), startsAtZero ? 0 : y.from(), y.to());
    Function<Palette, Chart> styled =
        palette -> {
          List<Series> series = series(dots, form, fits, palette.styles(all, look.chosen()));
          front.ifPresent(found -> series.add(0, found.line()));
          return new Chart(title, across, up, series, notes, look.layout());
        };
    Function<Chart, Picture> painted =
        chart ->
            new Picture(ChartPainter.svg(chart), sheet(rows), chart.allNotes(), chart.layout());
    return new Draft(all, positions.categories(), styled.andThen(painted), Optional.of(styled));
  }

  /** The series in their styles. One that has a fit is drawn as points on the fitted curve. */
  private static List<Series> series(
      Map<String, List<Dot>> dots,
      Series.Form form,
      Map<String, SaturationCurve> fits,
      List<SeriesStyle> styles) {
    List<Series> series = new ArrayList<>();
    Iterator<SeriesStyle> next = styles.iterator();
    dots.forEach(
        (name, own) -> {
          SeriesStyle style = next.next();
          SaturationCurve fit = fits.get(name);
          if (fit != null) {
            series.add(new Series("", style, Series.Form.MODEL, model(fit, own)));
          }
          series.add(new Series(name, style, fit == null ? form : Series.Form.POINTS, own));
        });
    return series;
  }

  private static void refuseSharedLabel(FigureStyle look, List<String> names) {
    Map<String, String> owners = new HashMap<>();
    for (String name : names) {
      String other = owners.put(look.page().label(name), name);
      if (other != null) {
        throw new BadInputException(
            "labels gives '" + other + "' and '" + name + "' the same text. Give each its own.");
      }
    }
  }

  private Optional<ParetoFront> front(Map<String, List<Dot>> dots) {
    Block block = figure.block();
    return block.get(PARETO)
        ? Optional.of(new ParetoFront(dots.values(), block.text("x"), block.text("y")))
        : Optional.empty();
  }

  private static Sheet sheet(List<Map<String, @Nullable Object>> rows) {
    List<String> header = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    List<List<@Nullable Object>> cells = new ArrayList<>();
    rows.forEach(row -> cells.add(header.stream().<@Nullable Object>map(row::get).toList()));
    return new Sheet(header, cells);
  }

  private Map<String, @Nullable Object> row(
      String series, Dot dot, XPositions positions, Optional<SaturationCurve> fit) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    double at = dot.x().value();
    row.put("series", series);
    row.put("x", positions.isNumeric() ? (Object) at : positions.categories().get((int) at));
    row.put("y", dot.y().value());
    row.put("low", dot.y().hasInterval() ? dot.y().low() : null);
    row.put("high", dot.y().hasInterval() ? dot.y().high() : null);
    if (dot.x().hasInterval()) {
      row.put("x_low", dot.x().low());
      row.put("x_high", dot.x().high());
    }
    row.putAll(new TreeMap<>(dot.details()));
    if (hasFit) {
      row.put("h", fit.map(SaturationCurve::h).orElse(null));
      row.put("a", fit.map(SaturationCurve::a).orElse(null));
      row.put("b", fit.map(SaturationCurve::b).orElse(null));
      row.put("rms", fit.map(SaturationCurve::rms).orElse(null));
    }
    return row;
  }

  private static Optional<SaturationCurve> fit(List<Dot> dots) {
    return SaturationCurve.fit(
        dots.stream().mapToDouble(dot -> dot.x().value()).toArray(),
        dots.stream().mapToDouble(dot -> dot.y().value()).toArray());
  }

  private static String describe(SaturationCurve fit) {
    return "h = %s, a = %s, b = %s, rms error %s."
        .formatted(
            NumberText.rounded(fit.h(), 4),
            NumberText.rounded(fit.a(), 4),
            NumberText.rounded(fit.b(), 4),
            NumberText.rounded(fit.rms(), 2));
  }

  private static List<Dot> model(SaturationCurve fit, List<Dot> dots) {
    double first = dots.get(0).x().value();
    double span = dots.get(dots.size() - 1).x().value() - first;
    return IntStream.rangeClosed(0, MODEL_STEPS)
        .mapToDouble(step -> first + span * step / MODEL_STEPS)
        .mapToObj(at -> new Dot(Coordinate.exactly(at), Coordinate.exactly(fit.at(at))))
        .toList();
  }

  static Chart.Axis axis(Block block, String name) {
    boolean isLog = block.get(Parameter.flag("log-" + name, "logarithmic axis"));
    double from = end(block, name + "-min", isLog);
    double to = end(block, name + "-max", isLog);
    if (from >= to) {
      throw block.error(name + "-max", "is not above " + name + "-min; give a greater number.");
    }
    Chart.Spacing spacing = isLog ? Chart.Spacing.LOG : Chart.Spacing.LINEAR;
    return new Chart.Axis(block.findText(name + "-label").orElse(""), spacing, List.of(), from, to);
  }

  /** The end of an axis that a key fixes, or NaN. */
  private static double end(Block block, String key, boolean isLog) {
    String accepted = isLog ? "a number above 0, since the axis is logarithmic" : "a number";
    Parameter<BigDecimal> end =
        Parameter.decimal(key, "end of the axis", accepted, value -> !isLog || value.signum() > 0);
    return block.find(end).map(BigDecimal::doubleValue).orElse(Double.NaN);
  }
}
