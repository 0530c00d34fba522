package org.treesweep.jobs.curves;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.queries.internal.Sql;
import org.treesweep.jobs.results.Results;
import org.treesweep.jobs.results.Summary;
import org.treesweep.jobs.spark.Parcel;
import org.treesweep.settings.ValueType;
import org.treesweep.study.Column;
import scala.Tuple2;

/**
 * Aggregates every study's rows into the {@code curves} table, in one Spark job.
 *
 * <p>The executors count how often each value occurs, and the statistics are taken from those
 * counts in ascending order. So they do not depend on how rows lie in files, to the last bit.
 * Trials on one real network are not independent: where a point has several networks, each gives
 * one mean.
 */
public final class Curves {

  private Curves() {}

  /** A metric's statistics in a cell, and on how many networks it has values. */
  private record MetricSummary(int metric, Summary summary, int networks) implements Serializable {}

  /** Computes the curves, and writes them in the order of the plan. */
  public static void write(Results results) {
    Map<String, JavaPairRDD<List<@Nullable String>, double[][]>> tallies = new TreeMap<>();
    Map<String, CurveLabeller> labellers = new HashMap<>();
    for (Experiment experiment : results.plan().experiments()) {
      labellers.put(experiment.name(), new CurveLabeller(experiment, labellers.size()));
      if (!experiment.columns(Column.Role.METRIC).isEmpty() && results.has(experiment.table())) {
        tallies.computeIfAbsent(experiment.table(), table -> tally(results, experiment));
      }
    }
    int tasks = results.spark().sparkContext().defaultParallelism();
    List<CurveLabeller.Placed> points = new ArrayList<>();
    for (Tuple2<List<@Nullable String>, Parcel<List<MetricSummary>>> cell :
        summarise(tallies.values(), tasks)) {
      CurveLabeller labeller = Objects.requireNonNull(labellers.get(cell._1().get(0)));
      for (MetricSummary found : cell._2().content()) {
        String unit = found.networks() > 1 ? "network" : "trial";
        points.add(labeller.place(cell._1(), found.metric(), found.summary(), unit));
      }
    }
    points.sort(Comparator.comparing(CurveLabeller.Placed::order, Arrays::compare));
    results.replaceCurves(points.stream().map(CurveLabeller.Placed::point).toList());
  }

  /** How often each value occurs in a study's table, for each network, cell and metric. */
  private static JavaPairRDD<List<@Nullable String>, double[][]> tally(
      Results results, Experiment experiment) {
    Dataset<Row> table = results.sql("SELECT * FROM " + experiment.table());
    Set<String> present = Set.of(table.columns());
    // A column that a later release added to the study is null in an older folder.
    BiFunction<String, String, String> cast =
        (name, type) ->
            "CAST(" + (present.contains(name) ? Sql.column(name) : "NULL") + " AS " + type + ")";
    List<String> texts = new ArrayList<>(List.of("network"));
    texts.addAll(CurveLabeller.CELL);
    for (Column<?> key : experiment.columns(Column.Role.KEY)) {
      // Adding zero turns -0.0 into 0.0, so that both name the same cell.
      texts.add(
          key.type() == ValueType.REAL
              ? "CAST(" + cast.apply(key.name(), "DOUBLE") + " + 0D AS STRING)"
              : cast.apply(key.name(), "STRING"));
    }
    List<String> select = new ArrayList<>(List.of("struct(" + String.join(", ", texts) + ")"));
    experiment
        .columns(Column.Role.METRIC)
        .forEach(metric -> select.add(cast.apply(metric.name(), "DOUBLE")));
    return table
        .selectExpr(select.toArray(String[]::new))
        .queryExecution()
        .toRdd()
        .toJavaRDD()
        .mapPartitionsToPair(new ValueCounter(texts.size(), select.size() - 1));
  }

  private static List<Tuple2<List<@Nullable String>, Parcel<List<MetricSummary>>>> summarise(
      Collection<JavaPairRDD<List<@Nullable String>, double[][]>> tallies, int tasks) {
    if (tallies.isEmpty()) {
      return List.of();
    }
    return tallies.stream()
        .reduce(JavaPairRDD::union)
        .orElseThrow()
        .reduceByKey(PackedCounts::pile, tasks)
        .mapToPair(Curves::onOneNetwork)
        .groupByKey(tasks)
        .mapValues(Curves::overNetworks)
        .collect();
  }

  private static Tuple2<List<@Nullable String>, Parcel<MetricSummary>> onOneNetwork(
      Tuple2<List<@Nullable String>, double[][]> pile) {
    List<@Nullable String> key = pile._1();
    int metric = Integer.parseInt(Objects.requireNonNull(key.get(key.size() - 1)));
    return new Tuple2<>(
        new ArrayList<>(key.subList(1, key.size() - 1)),
        new Parcel<>(
            new MetricSummary(metric, PackedCounts.summary(PackedCounts.whole(pile._2())), 1)));
  }

  private static Parcel<List<MetricSummary>> overNetworks(
      Iterable<Parcel<MetricSummary>> networks) {
    Map<Integer, List<MetricSummary>> byMetric = new HashMap<>();
    for (Parcel<MetricSummary> network : networks) {
      MetricSummary found = network.content();
      byMetric.computeIfAbsent(found.metric(), metric -> new ArrayList<>()).add(found);
    }
    return new Parcel<>(byMetric.values().stream().map(Curves::ofMeans).toList());
  }

  /** The statistics of the only network's trials, or else of the means of the networks. */
  private static MetricSummary ofMeans(List<MetricSummary> networks) {
    if (networks.size() == 1) {
      return networks.get(0);
    }
    double[] means =
        networks.stream().mapToDouble(found -> found.summary().mean()).sorted().toArray();
    long[] once = new long[means.length];
    Arrays.fill(once, 1);
    return new MetricSummary(networks.get(0).metric(), Summary.of(means, once), means.length);
  }
}
