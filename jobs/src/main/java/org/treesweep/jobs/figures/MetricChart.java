package org.treesweep.jobs.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.treesweep.jobs.figures.internal.chart.Coordinate;
import org.treesweep.jobs.figures.internal.chart.Dot;
import org.treesweep.jobs.figures.internal.chart.Series;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.queries.internal.Cell;
import org.treesweep.settings.Spelling;
import org.treesweep.study.Column;

/** A chart of lines or bars that shows one metric or several along an axis of the sweep. */
final class MetricChart implements FigureRecipe {
  private final Figure figure;
  private final FigureSelection selection;
  private final PlottedStatistic statistic;
  private final ChartFrame frame;
  private final List<Column<?>> metrics;
  private final Optional<String> axis;

  MetricChart(Figure figure) {
    this.figure = figure;
    Block block = figure.block();
    List<String> fit = figure.kind() == Figure.Kind.LINES ? List.of("fit") : List.of();
    figure.allow(List.of("metric", "query", "x"), fit, FigureSelection.KEYS, PlottedStatistic.KEYS);
    List<Column<?>> known = figure.experiment().columns(Column.Role.METRIC);
    if (block.texts("metric").isEmpty()) {
      String advice = Spelling.advice("", known.stream().map(Column::name).toList());
      throw block.error("metric", "missing; give a metric, or a query. " + advice);
    }
    metrics =
        block.texts("metric").stream()
            .distinct()
            .<Column<?>>map(name -> figure.column("metric", name, known))
            .toList();
    frame = new ChartFrame(figure);
    selection = new FigureSelection(figure);
    statistic = new PlottedStatistic(block, selection);
    axis = selection.axis("x");
  }

  @Override
  public String defaultTitle() {
    return figure.experiment().title() + ": " + label();
  }

  @Override
  public Draft draw(Data data, String title, List<String> given) {
    Map<Cell, Coordinate> values = new LinkedHashMap<>();
    for (Column<?> metric : metrics) {
      for (Map.Entry<Cell, Coordinate> value : statistic.read(data, metric).entrySet()) {
        Cell cell = value.getKey();
        values.put(
            metrics.size() > 1 ? cell.with(SeriesGrouping.METRIC, metric.name()) : cell,
            value.getValue());
      }
    }
    List<Cell> cells = List.copyOf(values.keySet());
    String x =
        axis.or(() -> SeriesGrouping.longestAxis(figure.experiment(), cells))
            .orElse(Cell.ALGORITHM);
    List<String> along = SeriesGrouping.values(cells, x);
    if (along.isEmpty()) {
      throw Caveats.empty(selection.curves(data), metrics.get(0).name());
    }
    boolean hasBars = figure.kind() == Figure.Kind.BARS;
    XPositions positions = hasBars ? XPositions.categories(along) : XPositions.of(along);
    SeriesGrouping grouping = new SeriesGrouping(figure.experiment(), cells, x);
    Map<String, List<Dot>> series = new LinkedHashMap<>();
    List<String> level = new ArrayList<>();
    for (Map.Entry<String, List<Cell>> members : grouping.series().entrySet()) {
      List<Dot> dots = new ArrayList<>();
      for (Cell cell : members.getValue()) {
        String at = cell.at(x);
        if (at == null) {
          level.add(members.getKey());
        }
        for (String value : at == null ? along : List.of(at)) {
          Coordinate y = Objects.requireNonNull(values.get(cell));
          dots.add(new Dot(Coordinate.exactly(positions.place(value)), y));
        }
      }
      dots.sort(Comparator.comparingDouble(dot -> dot.x().value()));
      series.put(members.getKey(), dots);
    }
    List<String> notes = new ArrayList<>(grouping.notes());
    notes.addAll(statistic.notes(data, metrics));
    if (!level.isEmpty()) {
      notes.add("Drawn level, having no " + x + ": " + String.join("; ", level) + ".");
    }
    notes.addAll(given);
    Series.Form form =
        hasBars ? Series.Form.BARS : positions.isNumeric() ? Series.Form.LINE : Series.Form.POINTS;
    return frame.draw(title, selection.help(x), label(), positions, form, series, notes);
  }

  private String label() {
    return metrics.stream().map(statistic::label).collect(Collectors.joining("; "));
  }
}
