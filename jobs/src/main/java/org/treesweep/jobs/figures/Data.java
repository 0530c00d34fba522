package org.treesweep.jobs.figures;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.figures.internal.chart.Coordinate;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.queries.internal.Cell;
import org.treesweep.jobs.results.CurvePoint;
import org.treesweep.jobs.results.Queries;
import org.treesweep.jobs.results.Results;

/**
 * The results that figures are drawn from. What several figures need is fetched once. Several
 * threads may draw at once.
 */
public final class Data {
  private final Results results;
  private final Map<List<String>, Map<List<@Nullable String>, Coordinate>> ratios =
      new ConcurrentHashMap<>();
  private @Nullable Map<String, List<CurvePoint>> curves;

  public Data(Results results) {
    this.results = results;
  }

  synchronized List<CurvePoint> curves(Experiment experiment) {
    if (curves == null) {
      curves = results.curves().stream().collect(Collectors.groupingBy(CurvePoint::experiment));
    }
    return curves.getOrDefault(experiment.name(), List.of());
  }

  /** What an experiment's means leave out or cannot prove, a sentence each. */
  public List<String> caveats(Experiment experiment) {
    return Caveats.ofExperiment(experiment, curves(experiment));
  }

  /** The rows of a query that a figure wrote itself, and that gives few enough for the driver. */
  List<Row> fetch(String query) {
    return Queries.evaluate(() -> results.sql(query).collectAsList());
  }

  /** The rows of a user's query, or bad input if there are too many. */
  Sheet ask(String query, int mostRows) {
    return Sheet.of(results.sql(query), mostRows);
  }

  /** A sentence for every figure of a run that has not ended. */
  Optional<String> warning() {
    return results.run().isComplete()
        ? Optional.empty()
        : Optional.of("Drawn from an unfinished run.");
  }

  boolean has(String table) {
    return results.has(table);
  }

  /** A cell's mean of a metric over that of a reference, or null if there is no such ratio. */
  @Nullable Coordinate ratio(
      FigureSelection selection, Cell cell, String metric, String reference) {
    return ratios
        .computeIfAbsent(
            List.of(cell.experiment(), metric, reference),
            unused -> RatioQuery.run(this, selection, metric, reference))
        .get(selection.address(cell));
  }
}
