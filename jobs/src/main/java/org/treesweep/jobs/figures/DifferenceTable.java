package org.treesweep.jobs.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.plan.Axis;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.queries.internal.Cell;
import org.treesweep.jobs.queries.internal.Sql;
import org.treesweep.jobs.results.CurvePoint;
import org.treesweep.jobs.statistics.internal.ConfidenceInterval;
import org.treesweep.settings.BadInputException;
import org.treesweep.study.Column;
import org.treesweep.study.internal.ComparesAll;

/**
 * A table of each algorithm's paired differences from a baseline, with their intervals and the
 * trials won, tied and lost. As in the curves, each of several real networks counts as one value in
 * a mean and its interval.
 */
final class DifferenceTable implements FigureRecipe {
  private static final int MOST_DRAWN_ROWS = 300;

  private static final String PAIRS =
      """
      SELECT point_id, variant, keys, metric, avg(own), avg(gap),
        if(count(*) > 1, count(*), first(n)), if(count(*) > 1, var_samp(gap), first(spread)),
        sum(below), sum(n - below - above), sum(above), count(*) > 1
      FROM (SELECT point_id, variant, keys, metric, count(*) AS n, avg(own) AS own,
          avg(own - base) AS gap, var_samp(own - base) AS spread,
          count_if(own < base - 1e-12 * abs(base)) AS below,
          count_if(own > base + 1e-12 * abs(base)) AS above
        FROM (SELECT *, max(if(variant = %s, own, NULL))
            OVER (PARTITION BY point_id, topology_id, trial, keys, metric) AS base
          FROM (SELECT point_id, variant, network, topology_id, trial, %s AS keys,
              stack(%s, %s) AS (metric, own) FROM %s WHERE experiment = %s))
        WHERE own IS NOT NULL AND base IS NOT NULL
        GROUP BY point_id, variant, keys, metric, network)
      GROUP BY point_id, variant, keys, metric\
      """;

  private final Figure figure;
  private final Experiment experiment;
  private final FigureSelection selection;
  private final String baseline;
  private final List<String> metrics;

  DifferenceTable(Figure figure) {
    this.figure = figure;
    experiment = figure.experiment();
    Block block = figure.block();
    figure.allow(List.of("metric", ComparesAll.BASELINE), FigureSelection.KEYS);
    selection = new FigureSelection(figure);
    Optional<ComparesAll> study =
        Optional.of(experiment.study())
            .filter(ComparesAll.class::isInstance)
            .map(ComparesAll.class::cast);
    baseline =
        selection
            .variant(ComparesAll.BASELINE)
            .or(
                () ->
                    study.flatMap(
                        unused -> selection.variant(experiment.block(), ComparesAll.BASELINE)))
            .orElse(experiment.variants().get(0).spelling());
    List<Column<?>> known = experiment.columns(Column.Role.METRIC);
    metrics =
        block.has("metric") && !block.texts("metric").isEmpty()
            ? block.texts("metric").stream()
                .distinct()
                .map(name -> figure.column("metric", name, known).name())
                .toList()
            : study.map(ComparesAll::mainMetrics).orElse(List.of(known.get(0).name()));
  }

  @Override
  public String defaultTitle() {
    return experiment.title() + ": paired differences from " + baseline;
  }

  @Override
  public Draft draw(Data data, String title, List<String> given) {
    Map<List<Object>, Row> found = new HashMap<>();
    data.fetch(query())
        .forEach(row -> found.put(List.of(selection.address(row), row.getString(3)), row));
    List<String> axes = experiment.axes().stream().map(Axis::name).toList();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    boolean poolsNetworks = false;
    for (String metric : metrics) {
      for (CurvePoint curve : selection.curves(data, metric)) {
        Row pairs = found.get(List.of(selection.address(Cell.of(curve)), metric));
        if (pairs != null && !curve.variant().equals(baseline)) {
          List<@Nullable Object> row = new ArrayList<>(List.of(metric, curve.algorithm()));
          axes.forEach(axis -> row.add(curve.point().get(axis)));
          row.addAll(numbers(pairs, ComparesAll.isGain(metric)));
          rows.add(row);
          poolsNetworks |= pairs.getBoolean(11);
        }
      }
    }
    if (rows.isEmpty()) {
      throw new BadInputException(
          "nothing to draw. No trial has values of both " + baseline + " and another algorithm.");
    }
    List<String> header =
        Stream.of(
                List.of("metric", "algorithm"),
                axes,
                List.of("mean", "difference", "low", "high", "wins", "ties", "losses"))
            .flatMap(List::stream)
            .toList();
    List<String> notes = new ArrayList<>();
    notes.add(
        ("A difference is an algorithm's value less that of %s on the same trial. Its mean has a"
             + " 95%% interval from low to high, over %s. Wins, ties and losses count the trials in"
             + " which the algorithm is better, equal and worse. A trial in which either has no"
             + " value is left out.")
            .formatted(baseline, poolsNetworks ? "the means of the networks" : "the trials"));
    metrics.forEach(metric -> notes.addAll(Caveats.of(selection.curves(data), metric)));
    notes.addAll(given);
    return QueryTable.picture(
        figure,
        title,
        new Sheet(header, rows),
        MOST_DRAWN_ROWS,
        notes.stream().distinct().toList());
  }

  private String query() {
    String stacked =
        metrics.stream()
            .map(metric -> Sql.literal(metric) + ", CAST(" + Sql.column(metric) + " AS DOUBLE)")
            .collect(Collectors.joining(", "));
    return PAIRS.formatted(
        Sql.literal(baseline),
        selection.keysSql(),
        metrics.size(),
        stacked,
        experiment.table(),
        Sql.literal(experiment.name()));
  }

  private static List<@Nullable Object> numbers(Row pairs, boolean isGain) {
    double gap = pairs.getDouble(5);
    long n = pairs.getLong(6);
    Double margin =
        n == 1
            ? null
            : ConfidenceInterval.studentT(n - 1.0, ConfidenceInterval.RISK)
                * Math.sqrt(pairs.getDouble(7) / (double) n);
    return Arrays.asList(
        pairs.getDouble(4),
        gap,
        margin == null ? null : gap - margin,
        margin == null ? null : gap + margin,
        pairs.getLong(isGain ? 10 : 8),
        pairs.getLong(9),
        pairs.getLong(isGain ? 8 : 10));
  }
}
