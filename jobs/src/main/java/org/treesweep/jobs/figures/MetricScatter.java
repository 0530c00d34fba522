package org.treesweep.jobs.figures;

import java.util.ArrayList;
import java.util.Comparator;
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

/** One metric against another, from the curves, with the points joined along an axis. */
final class MetricScatter implements FigureRecipe {
  private final Experiment experiment;
  private final FigureSelection selection;
  private final PlottedStatistic measure;
  private final ChartFrame frame;
  private final Column<?> across;
  private final Column<?> up;
  private final Optional<String> along;

  MetricScatter(Figure figure) {
    experiment = figure.experiment();
    Block block = figure.block();
    figure.allow(
        List.of("x", "y", "query", "along"),
        FigureSelection.KEYS,
        PlottedStatistic.KEYS,
        ChartFrame.KEYS);
    across = figure.column("x", block.text("x"), experiment.columns(Column.Role.METRIC));
    up = figure.column("y", block.text("y"), experiment.columns(Column.Role.METRIC));
    frame = new ChartFrame(figure);
    selection = new FigureSelection(figure);
    measure = new PlottedStatistic(block, selection);
    along =
        block
            .findText("along")
            .filter(SeriesGrouping.NO_AXIS::equals)
            .or(() -> selection.axis("along"));
  }

  @Override
  public String subject() {
    return experiment.title() + ": " + up.help() + " against " + across.help();
  }

  @Override
  public Picture draw(Data data, String title, List<String> given) {
    Map<Cell, Coordinate> xs = measure.read(data, across);
    Map<Cell, Coordinate> ys = measure.read(data, up);
    List<Cell> cells = xs.keySet().stream().filter(ys::containsKey).toList();
    if (cells.isEmpty()) {
      throw Caveats.empty(selection.curves(data), (xs.isEmpty() ? across : up).name());
    }
    String axis =
        along
            .or(
                () ->
                    SeriesGrouping.longestAxis(experiment, cells)
                        .filter(name -> XPositions.areNumbers(SeriesGrouping.values(cells, name))))
            .orElse(SeriesGrouping.NO_AXIS);
    List<String> values = SeriesGrouping.values(cells, axis);
    XPositions order = XPositions.of(values);
    SeriesGrouping grouping = new SeriesGrouping(experiment, cells, axis);
    List<ChartFrame.Draft> drafts = new ArrayList<>();
    grouping
        .series()
        .forEach(
            (name, members) -> {
              List<Cell> path = new ArrayList<>(members);
              path.sort(
                  Comparator.comparingDouble(
                      cell -> order.place(Objects.requireNonNull(cell.at(axis)))));
              List<String> steps =
                  path.stream().map(cell -> Objects.requireNonNullElse(cell.at(axis), "")).toList();
              List<Dot> dots = new ArrayList<>();
              for (int i = 0; i < path.size(); i++) {
                boolean isEnd = i == 0 || i == path.size() - 1;
                dots.add(
                    new Dot(
                        Objects.requireNonNull(xs.get(path.get(i))),
                        Objects.requireNonNull(ys.get(path.get(i))),
                        isEnd ? steps.get(i) : ""));
              }
              drafts.add(
                  new ChartFrame.Draft(
                      name, dots, values.isEmpty() ? Map.of() : Map.of("along", steps)));
            });
    List<String> notes = new ArrayList<>(grouping.notes());
    if (!values.isEmpty()) {
      notes.add(
          "Points are joined along "
              + axis
              + ", whose first and last values are written beside them.");
    }
    notes.addAll(measure.notes(data, List.of(across, up)));
    notes.addAll(given);
    Series.Form form = values.isEmpty() ? Series.Form.POINTS : Series.Form.PATH;
    return frame.draw(
        title, measure.label(across), measure.label(up), XPositions.NUMBERS, form, drafts, notes);
  }
}
