package org.treesweep.jobs.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.treesweep.jobs.figures.internal.chart.Coordinate;
import org.treesweep.jobs.figures.internal.chart.Dot;
import org.treesweep.jobs.figures.internal.chart.Series;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.queries.internal.Cell;
import org.treesweep.study.Column;

/** A scatter chart of one metric against another, with the points joined along an axis. */
final class MetricScatter implements FigureRecipe {
  private final Experiment experiment;
  private final FigureSelection selection;
  private final PlottedStatistic statistic;
  private final ChartFrame frame;
  private final Column<?> across;
  private final Column<?> up;
  private final Optional<String> along;

  MetricScatter(Figure figure) {
    experiment = figure.experiment();
    Block block = figure.block();
    figure.allow(
        List.of("x", "y", "query", "along", ChartFrame.PARETO.name()),
        FigureSelection.KEYS,
        PlottedStatistic.KEYS);
    across = figure.column("x", block.text("x"), experiment.columns(Column.Role.METRIC));
    up = figure.column("y", block.text("y"), experiment.columns(Column.Role.METRIC));
    frame = new ChartFrame(figure);
    selection = new FigureSelection(figure);
    statistic = new PlottedStatistic(block, selection);
    along =
        block
            .findText("along")
            .filter(SeriesGrouping.NO_AXIS::equals)
            .or(() -> selection.axis("along"));
  }

  @Override
  public String defaultTitle() {
    return experiment.title() + ": " + up.help() + " against " + across.help();
  }

  @Override
  public Draft draw(Data data, String title, List<String> given) {
    Map<Cell, Coordinate> xs = statistic.read(data, across);
    Map<Cell, Coordinate> ys = statistic.read(data, up);
    List<Cell> cells = xs.keySet().stream().filter(ys::containsKey).toList();
    if (cells.isEmpty()) {
      throw Caveats.empty(selection.curves(data), (xs.isEmpty() ? across : up).name());
    }
    Optional<String> longest =
        SeriesGrouping.longestAxis(experiment, cells)
            .filter(name -> XPositions.areNumbers(SeriesGrouping.values(cells, name)));
    String axis = along.or(() -> longest).orElse(SeriesGrouping.NO_AXIS);
    List<String> values = SeriesGrouping.values(cells, axis);
    XPositions order = XPositions.of(values);
    SeriesGrouping grouping = new SeriesGrouping(experiment, cells, axis);
    Map<String, List<Dot>> series = new LinkedHashMap<>();
    for (Map.Entry<String, List<Cell>> members : grouping.series().entrySet()) {
      List<Cell> path = new ArrayList<>(members.getValue());
      path.sort(
          Comparator.comparingDouble(cell -> order.place(Objects.requireNonNull(cell.at(axis)))));
      List<Dot> dots = new ArrayList<>();
      for (Cell cell : path) {
        String step = Objects.requireNonNullElse(cell.at(axis), "");
        String label = dots.isEmpty() || dots.size() == path.size() - 1 ? step : "";
        Coordinate x = Objects.requireNonNull(xs.get(cell));
        Coordinate y = Objects.requireNonNull(ys.get(cell));
        dots.add(new Dot(x, y, label, values.isEmpty() ? Map.of() : Map.of("along", step)));
      }
      series.put(members.getKey(), dots);
    }
    List<String> notes = new ArrayList<>(grouping.notes());
    if (!values.isEmpty()) {
      String labels = ", whose first and last values are written beside them.";
      notes.add("Points are joined along " + axis + labels);
    }
    notes.addAll(statistic.notes(data, List.of(across, up)));
    notes.addAll(given);
    Series.Form form = values.isEmpty() ? Series.Form.POINTS : Series.Form.PATH;
    return frame.draw(
        title,
        statistic.label(across),
        statistic.label(up),
        XPositions.NUMBERS,
        form,
        series,
        notes);
  }
}
