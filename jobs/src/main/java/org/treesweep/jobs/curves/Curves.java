package org.treesweep.jobs.curves;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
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
  /** With the study's key columns, these name a cell: the rows behind a point of each curve. */
  private static final List<String> CELL =
      List.of("experiment", "point_id", "variant", "algorithm");

  private Curves() {}

  /** A metric's statistics in a cell, and on how many networks it has values. */
  private record Found(int metric, Summary summary, int networks) implements Serializable {}

  /** Computes the curves, and writes them in the order of the plan. */
  public static void write(Results results) {
    Map<String, JavaPairRDD<List<@Nullable String>, double[][]>> tallies = new TreeMap<>();
    Map<String, CurveLabeller> labels = new HashMap<>();
    for (Experiment experiment : results.plan().experiments()) {
      labels.put(experiment.name(), new CurveLabeller(experiment, labels.size()));
      if (!experiment.columns(Column.Role.METRIC).isEmpty() && results.has(experiment.table())) {
        tallies.computeIfAbsent(experiment.table(), table -> tally(results, experiment));
      }
    }
    int tasks = results.spark().sparkContext().defaultParallelism();
    List<CurveLabeller.Placed> points = new ArrayList<>();
    for (Tuple2<List<@Nullable String>, Parcel<List<Found>>> cell :
        tallies.values().stream()
            .reduce(JavaPairRDD::union)
            .map(all -> summarise(all, tasks))
            .orElse(List.of())) {
      List<@Nullable String> names = cell._1();
      CurveLabeller ofExperiment = Objects.requireNonNull(labels.get(names.get(0)));
      CurveLabeller.Cell named =
          new CurveLabeller.Cell(
              Objects.requireNonNull(names.get(1)),
              Objects.requireNonNull(names.get(2)),
              Objects.requireNonNull(names.get(3)),
              names.subList(CELL.size(), names.size()));
      for (Found found : cell._2().content()) {
        points.add(
            ofExperiment.place(
                named,
                found.metric(),
                found.summary(),
                found.networks() > 1 ? "network" : "trial"));
      }
    }
    points.sort(Comparator.comparing(CurveLabeller.Placed::order, Arrays::compare));
    results.replaceCurves(points.stream().map(CurveLabeller.Placed::point).toList());
  }

  /** The tallies of a study's table, by network, cell and metric. */
  private static JavaPairRDD<List<@Nullable String>, double[][]> tally(
      Results results, Experiment experiment) {
    Dataset<Row> table = results.sql("SELECT * FROM " + experiment.table());
    Set<String> present = Set.of(table.columns());
    // A column that a later release added to the study is null in an older folder.
    BiFunction<String, String, String> cast =
        (name, type) ->
            "CAST(" + (present.contains(name) ? "`" + name + "`" : "NULL") + " AS " + type + ")";
    List<String> texts = new ArrayList<>(List.of("network"));
    texts.addAll(CELL);
    for (Column<?> key : experiment.columns(Column.Role.KEY)) {
      // Adding zero gives both zeros one name.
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

  private static List<Tuple2<List<@Nullable String>, Parcel<List<Found>>>> summarise(
      JavaPairRDD<List<@Nullable String>, double[][]> tallies, int tasks) {
    return tallies
        .reduceByKey(PackedCounts::pile, tasks)
        .mapToPair(Curves::onOneNetwork)
        .groupByKey(tasks)
        .mapValues(Curves::overNetworks)
        .collect();
  }

  private static Tuple2<List<@Nullable String>, Parcel<Found>> onOneNetwork(
      Tuple2<List<@Nullable String>, double[][]> pile) {
    List<@Nullable String> key = pile._1();
    int metric = Integer.parseInt(Objects.requireNonNull(key.get(key.size() - 1)));
    return new Tuple2<>(
        new ArrayList<>(key.subList(1, key.size() - 1)),
        new Parcel<>(new Found(metric, PackedCounts.summary(PackedCounts.whole(pile._2())), 1)));
  }

  private static Parcel<List<Found>> overNetworks(Iterable<Parcel<Found>> networks) {
    Map<Integer, List<Found>> byMetric = new HashMap<>();
    for (Parcel<Found> network : networks) {
      Found found = network.content();
      byMetric.computeIfAbsent(found.metric(), metric -> new ArrayList<>()).add(found);
    }
    return new Parcel<>(byMetric.values().stream().map(Curves::ofMeans).toList());
  }

  private static Found ofMeans(List<Found> networks) {
    if (networks.size() == 1) {
      return networks.get(0);
    }
    double[] means =
        networks.stream().mapToDouble(found -> found.summary().mean()).sorted().toArray();
    long[] once = new long[means.length];
    Arrays.fill(once, 1);
    return new Found(networks.get(0).metric(), Summary.of(means, once), means.length);
  }
}
