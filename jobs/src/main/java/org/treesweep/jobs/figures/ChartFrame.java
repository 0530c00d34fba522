package org.treesweep.jobs.figures;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.treesweep.settings.Plugin;
import org.treesweep.study.Study;
import org.treesweep.tree.Algorithm;

/** What every chart has: its axes' settings, the fit, the styles, and the numbers as a sheet. */
final class ChartFrame {
  static final List<String> KEYS =
      List.of("x-label", "y-label", "log-x", "log-y", "x-min", "x-max", "y-min", "y-max");

  private static final Parameter<Fit> FIT = Parameter.choice("fit", "curve to fit", Fit.class);
  private static final int MODEL_STEPS = 80;

  /** The palette of the algorithms of every study on the class path. */
  private static final Palette PALETTE =
      new Palette(
          Study.registry().all().stream()
              .map(
                  study ->
                      Algorithm.registry(study.family()).all().stream().map(Plugin::name).toList())
              .toList());

  private final Chart.Axis x;
  private final Chart.Axis y;
  private final boolean hasFit;

  private enum Fit {
    SATURATION
  }

  /**
   * A series before it has a style.
   *
   * @param extras more columns of the sheet, each with a value for each dot
   */
  record Draft(String name, List<Dot> dots, Map<String, List<?>> extras) {
    Draft(String name, List<Dot> dots) {
      this(name, dots, Map.of());
    }
  }

  ChartFrame(Figure figure) {
    x = ruler(figure.block(), "x");
    y = ruler(figure.block(), "y");
    hasFit = figure.block().find(FIT).isPresent();
    if (figure.kind() == Figure.Kind.BARS && y.from() > 0 && y.spacing() == Chart.Spacing.LINEAR) {
      throw figure
          .block()
          .error(
              "y-min",
              "bars start at 0, or their lengths mislead. Remove it, or use kind = lines, which"
                  + " draws points in categories.");
    }
  }

  /** The horizontal axis as the settings give it, with an empty label if they give none. */
  Chart.Axis x() {
    return x;
  }

  /** The chart, with these labels unless the settings give others. */
  Picture draw(
      String title,
      String labelX,
      String labelY,
      XPositions positions,
      Series.Form form,
      List<Draft> drafts,
      List<String> given) {
    if (hasFit && !positions.isNumeric()) {
      throw new BadInputException("a fit needs numbers for x. Choose another x, or remove fit.");
    }
    List<SeriesStyle> styles =
        PALETTE.styles(drafts.stream().map(draft -> PALETTE.subject(draft.name())).toList());
    List<String> notes = new ArrayList<>(given);
    List<Series> series = new ArrayList<>();
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    for (int i = 0; i < drafts.size(); i++) {
      Draft draft = drafts.get(i);
      Optional<SaturationCurve> fit = hasFit ? fit(draft.dots()) : Optional.empty();
      if (fit.isPresent()) {
        series.add(
            new Series("", styles.get(i), Series.Form.MODEL, model(fit.get(), draft.dots())));
      }
      if (hasFit) {
        notes.add(describe(draft.name(), fit));
      }
      series.add(
          new Series(
              draft.name(),
              styles.get(i),
              fit.isPresent() ? Series.Form.POINTS : form,
              draft.dots()));
      for (int dot = 0; dot < draft.dots().size(); dot++) {
        rows.add(row(draft, dot, positions, fit));
      }
    }
    boolean isShare =
        form == Series.Form.STEPS && y.spacing() == Chart.Spacing.LINEAR && Double.isNaN(y.from());
    Chart chart =
        new Chart(
            title,
            positions.isNumeric()
                ? new Chart.Axis(
                    labelled(x, labelX + positions.unit()),
                    x.spacing(),
                    List.of(),
                    x.from(),
                    x.to())
                : new Chart.Axis(
                    labelled(x, labelX),
                    Chart.Spacing.LINEAR,
                    positions.categories(),
                    Double.NaN,
                    Double.NaN),
            new Chart.Axis(
                labelled(y, labelY), y.spacing(), List.of(), isShare ? 0 : y.from(), y.to()),
            series,
            notes);
    List<String> header = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    List<List<@Nullable Object>> cells = new ArrayList<>();
    rows.forEach(row -> cells.add(header.stream().<@Nullable Object>map(row::get).toList()));
    return new Picture(
        ChartPainter.svg(chart), new Sheet(header, cells), chart.allNotes(), chart.layout());
  }

  private Map<String, @Nullable Object> row(
      Draft draft, int index, XPositions positions, Optional<SaturationCurve> fit) {
    Dot dot = draft.dots().get(index);
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    row.put("series", draft.name());
    row.put(
        "x",
        positions.isNumeric()
            ? (Object) dot.x().value()
            : positions.categories().get((int) dot.x().value()));
    row.put("y", dot.y().value());
    row.put("low", dot.y().hasInterval() ? dot.y().low() : null);
    row.put("high", dot.y().hasInterval() ? dot.y().high() : null);
    if (dot.x().hasInterval()) {
      row.put("x_low", dot.x().low());
      row.put("x_high", dot.x().high());
    }
    draft.extras().forEach((name, values) -> row.put(name, values.get(index)));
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

  private static String describe(String name, Optional<SaturationCurve> fit) {
    return "Fit of h - a exp(-x/b)"
        + (name.isEmpty() ? "" : " to " + name)
        + ": "
        + fit.map(
                curve ->
                    "h = "
                        + NumberText.rounded(curve.h(), 4)
                        + ", a = "
                        + NumberText.rounded(curve.a(), 4)
                        + ", b = "
                        + NumberText.rounded(curve.b(), 4)
                        + ", rms error "
                        + NumberText.rounded(curve.rms(), 2)
                        + ".")
            .orElse("none, since the points are too few or follow no such curve.");
  }

  private static List<Dot> model(SaturationCurve fit, List<Dot> dots) {
    double first = dots.get(0).x().value();
    double span = dots.get(dots.size() - 1).x().value() - first;
    return IntStream.rangeClosed(0, MODEL_STEPS)
        .mapToDouble(step -> first + span * step / MODEL_STEPS)
        .mapToObj(at -> new Dot(at, Coordinate.exactly(fit.at(at))))
        .toList();
  }

  private static String labelled(Chart.Axis ruler, String fallback) {
    return ruler.label().isEmpty() ? fallback : ruler.label();
  }

  private static Chart.Axis ruler(Block block, String name) {
    boolean isLog = block.get(Parameter.flag("log-" + name, "logarithmic axis"));
    double[] ends =
        Stream.of("-min", "-max")
            .map(
                end ->
                    Parameter.decimal(
                        name + end,
                        "end of the axis",
                        isLog ? "a number above 0, since the axis is logarithmic" : "a number",
                        value -> !isLog || value.signum() > 0))
            .mapToDouble(end -> block.find(end).map(BigDecimal::doubleValue).orElse(Double.NaN))
            .toArray();
    if (ends[0] >= ends[1]) {
      throw block.error(name + "-max", "is not above " + name + "-min; give a greater number.");
    }
    return new Chart.Axis(
        block.findText(name + "-label").orElse(""),
        isLog ? Chart.Spacing.LOG : Chart.Spacing.LINEAR,
        List.of(),
        ends[0],
        ends[1]);
  }
}
