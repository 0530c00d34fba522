package org.treesweep.jobs.figures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.treesweep.jobs.figures.internal.chart.Coordinate;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.queries.internal.Cell;
import org.treesweep.jobs.results.CurvePoint;
import org.treesweep.jobs.results.Summary;
import org.treesweep.settings.Parameter;
import org.treesweep.study.Column;

/**
 * The number that a chart plots for each cell: a statistic of a metric from the curves, or the
 * metric's mean over that of a reference algorithm.
 */
final class PlottedStatistic {
  static final List<String> KEYS = List.of("statistic", "relative-to");

  private static final Parameter<Statistic> STATISTIC =
      Parameter.choice("statistic", "statistic", Statistic.class).orElse("mean");

  private final FigureSelection selection;
  private final Statistic statistic;
  private final Optional<String> reference;

  private enum Statistic {
    MEAN("Means"),
    MIN("Least values"),
    P50("Medians"),
    P90("90th percentiles"),
    MAX("Greatest values");

    private final String plural;

    Statistic(String plural) {
      this.plural = plural;
    }
  }

  PlottedStatistic(Block block, FigureSelection selection) {
    this.selection = selection;
    statistic = block.get(STATISTIC);
    reference = selection.variant("relative-to");
    if (reference.isPresent() && statistic != Statistic.MEAN) {
      throw block.error(
          "statistic", "relative-to gives ratios of means; remove one of the two keys.");
    }
  }

  String label(Column<?> metric) {
    return reference
        .map(name -> metric.help() + ", relative to " + name)
        .orElseGet(() -> MetricLabels.label(selection.experiment(), metric));
  }

  /** The selected cells that have a value, in the order of the figure. */
  Map<Cell, Coordinate> read(Data data, Column<?> metric) {
    Map<Cell, Coordinate> values = new LinkedHashMap<>();
    for (CurvePoint curve : selection.curves(data, metric.name())) {
      Cell cell = Cell.of(curve);
      Coordinate value =
          reference.isPresent()
              ? data.ratio(selection, cell, metric.name(), reference.get())
              : of(curve.summary());
      if (value != null) {
        values.put(cell, value);
      }
    }
    return values;
  }

  /**
   * Notes that say what the values are, how many trials are behind them, and which cells have none.
   */
  List<String> notes(Data data, List<Column<?>> metrics) {
    List<CurvePoint> all = selection.curves(data);
    List<CurvePoint> shown =
        metrics.stream().flatMap(metric -> selection.curves(data, metric.name()).stream()).toList();
    String sample = Caveats.sample(shown);
    boolean hasIntervals =
        statistic == Statistic.MEAN && shown.stream().anyMatch(curve -> curve.summary().n() > 1);
    List<String> notes = new ArrayList<>();
    if (reference.isPresent()) {
      String intervals = hasIntervals ? ", with 95% intervals by Fieller's method." : ".";
      notes.add("Ratios of means over " + sample + intervals);
      List<Map.Entry<Cell, Coordinate>> ratios = new ArrayList<>();
      metrics.forEach(metric -> ratios.addAll(read(data, metric).entrySet()));
      if (ratios.size() < shown.size()) {
        String why = reference.get() + " has no value or 0 there: ";
        notes.add("Points left out because " + why + (shown.size() - ratios.size()) + ".");
      }
      ratios.removeIf(ratio -> ratio.getKey().variant().equals(reference.get()));
      if (hasIntervals && !ratios.stream().allMatch(ratio -> ratio.getValue().hasInterval())) {
        notes.add("A point without an interval has too few trials to bound its ratio.");
      }
    } else {
      notes.add(
          statistic.plural + " of " + sample + (hasIntervals ? ", with 95% intervals." : "."));
    }
    metrics.forEach(metric -> notes.addAll(Caveats.of(all, metric.name())));
    return notes.stream().distinct().toList();
  }

  private Coordinate of(Summary summary) {
    return switch (statistic) {
      case MEAN ->
          summary.ciLow() == null || summary.ciHigh() == null
              ? Coordinate.exactly(summary.mean())
              : new Coordinate(summary.mean(), summary.ciLow(), summary.ciHigh());
      case MIN -> Coordinate.exactly(summary.min());
      case P50 -> Coordinate.exactly(summary.p50());
      case P90 -> Coordinate.exactly(summary.p90());
      case MAX -> Coordinate.exactly(summary.max());
    };
  }
}
