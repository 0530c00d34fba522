package org.treesweep.jobs.curves;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.results.Queries;
import org.treesweep.jobs.results.Results;
import org.treesweep.jobs.results.Summary;
import org.treesweep.jobs.results.internal.TaskFiles;
import org.treesweep.jobs.spark.Parcel;
import org.treesweep.jobs.spark.internal.SortedGroups;
import org.treesweep.jobs.spark.internal.Tally;
import org.treesweep.jobs.storage.Folder;
import org.treesweep.settings.BadInputException;
import org.treesweep.study.Column;
import scala.Tuple2;

/**
 * Aggregates every study's rows into the {@code curves} table, in one Spark job.
 *
 * <p>The executors count how often each value occurs, and the statistics are taken from those
 * counts in ascending order. So they do not depend on how rows lie in files, to the last bit.
 * Counts that do not fit in memory are merged on disk, so they are exact at any size. Trials on one
 * real network are not independent: where a point has several networks, each gives one mean.
 */
public final class Curves {

  private Curves() {}

  /** A metric's statistics in a cell, and on how many networks it has values. */
  private record MetricSummary(int metric, Summary summary, int networks) implements Serializable {}

  /** Computes the curves, and writes them in the order of the plan. */
  public static void write(Results results) {
    Map<String, CurveLabeller> labellers = new HashMap<>();
    Map<String, SortedMap<String, Long>> tables = new HashMap<>();
    List<FileRange> files = new ArrayList<>();
    for (Experiment experiment : results.plan().experiments()) {
      labellers.put(experiment.name(), new CurveLabeller(experiment, labellers.size()));
      if (!experiment.columns(Column.Role.METRIC).isEmpty()) {
        files.addAll(
            ranges(
                experiment,
                tables.computeIfAbsent(experiment.table(), results::lengths),
                results.folder()));
      }
    }
    List<CurveLabeller.Placed> points = new ArrayList<>();
    JavaSparkContext context = JavaSparkContext.fromSparkContext(results.context());
    for (Tuple2<List<@Nullable String>, Parcel<List<MetricSummary>>> cell :
        Queries.evaluate(() -> summarise(files, context))) {
      CurveLabeller labeller = Objects.requireNonNull(labellers.get(cell._1().get(0)));
      for (MetricSummary found : cell._2().content()) {
        String unit = found.networks() > 1 ? "network" : "trial";
        points.add(labeller.place(cell._1(), found.metric(), found.summary(), unit));
      }
    }
    points.sort(Comparator.comparing(CurveLabeller.Placed::order, Arrays::compare));
    results.replaceCurves(points.stream().map(CurveLabeller.Placed::point).toList());
  }

  /** An experiment's files among those of its table, each as one range. */
  private static List<FileRange> ranges(
      Experiment experiment, Map<String, Long> files, Folder folder) {
    List<String> texts = new ArrayList<>(List.of("network"));
    CurveLabeller.CELL.stream().filter(name -> !name.equals("experiment")).forEach(texts::add);
    experiment.columns(Column.Role.KEY).forEach(key -> texts.add(key.name()));
    List<String> metrics =
        experiment.columns(Column.Role.METRIC).stream().map(Column::name).toList();
    List<FileRange> ranges = new ArrayList<>();
    files.forEach(
        (file, length) -> {
          if (TaskFiles.experiment(file).equals(experiment.name())) {
            if (!TaskFiles.isPart(file)) {
              throw new BadInputException(
                  folder.show(file)
                      + ": Treesweep did not write this file, and its rows would count as trials."
                      + " Move it out of that folder.");
            }
            ranges.add(
                new FileRange(folder.uri(file), 0, length, experiment.name(), texts, metrics));
          }
        });
    return ranges;
  }

  private static List<Tuple2<List<@Nullable String>, Parcel<List<MetricSummary>>>> summarise(
      List<FileRange> files, JavaSparkContext context) {
    if (files.isEmpty()) {
      return List.of();
    }
    int tasks = context.defaultParallelism();
    List<Parcel<List<FileRange>>> shares =
        FileRange.share(files, tasks).stream().map(Parcel::new).toList();
    Broadcast<SerializableConfiguration> hadoop =
        context.broadcast(new SerializableConfiguration(context.hadoopConfiguration()));
    return SortedGroups.reduce(
            context
                .parallelize(shares, shares.size())
                .flatMapToPair(
                    share -> ValueCounter.count(share.content(), hadoop.value().value())),
            0,
            tasks,
            Curves::onOneNetwork)
        .<List<@Nullable String>, Parcel<List<MetricSummary>>>mapToPair(
            found ->
                new Tuple2<>(new ArrayList<>(found._1().subList(1, found._1().size())), found._2()))
        .groupByKey(tasks)
        .mapValues(Curves::overNetworks)
        .collect();
  }

  /** The statistics of each metric that has values in a cell on one network. */
  private static Parcel<List<MetricSummary>> onOneNetwork(
      List<@Nullable String> cell, Iterator<Tuple2<List<@Nullable String>, double[][]>> records) {
    List<Tally> tallies = new ArrayList<>();
    try {
      while (records.hasNext()) {
        double[][] runs = records.next()._2();
        for (int metric = 0; metric < runs.length; metric++) {
          if (metric == tallies.size()) {
            tallies.add(new Tally(1));
          }
          tallies.get(metric).add(runs[metric]);
        }
      }
      return new Parcel<>(
          IntStream.range(0, tallies.size())
              .filter(metric -> !tallies.get(metric).isEmpty())
              .mapToObj(
                  metric -> new MetricSummary(metric, Summary.of(tallies.get(metric).whole()), 1))
              .toList());
    } finally {
      tallies.forEach(Tally::close);
    }
  }

  private static Parcel<List<MetricSummary>> overNetworks(
      Iterable<Parcel<List<MetricSummary>>> networks) {
    Map<Integer, List<MetricSummary>> byMetric = new HashMap<>();
    for (Parcel<List<MetricSummary>> network : networks) {
      for (MetricSummary found : network.content()) {
        byMetric.computeIfAbsent(found.metric(), metric -> new ArrayList<>()).add(found);
      }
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
