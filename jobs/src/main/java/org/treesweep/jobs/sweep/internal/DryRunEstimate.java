package org.treesweep.jobs.sweep.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.distances.Engine;
import org.treesweep.jobs.distances.RoutingTask;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.jobs.programs.internal.Programs;
import org.treesweep.jobs.storage.Schema;
import org.treesweep.jobs.text.TextTable;
import org.treesweep.jobs.topologies.Source;
import org.treesweep.random.Seed;
import org.treesweep.settings.BadInputException;

/**
 * What a plan would run, and how much. Rows, bytes and time are scaled up from a few trials of each
 * experiment, run here on the local engine and written nowhere.
 */
final class DryRunEstimate implements RowSink {
  private static final int MOST_SAMPLED_JOBS = 12;
  private static final int MOST_SAMPLED_NODES = 5000;
  private static final int MOST_SAMPLED_ROWS = 4096;
  private static final int MOST_TRIALS_IN_ROUND = 32;
  private static final double SAMPLE_SECONDS = 0.25;

  /** The first experiment of a study is sampled longer, so that its code is compiled. */
  private static final double FIRST_SAMPLE_SECONDS = 1.5;

  /** For each table, each column's values in the sample. */
  private final Map<Schema, List<Set<Object>>> values = new HashMap<>();

  private final Map<Schema, Long> rows = new HashMap<>();
  private long fileBytes;

  private DryRunEstimate() {}

  /** One job's trials, and how many jobs and trials share each of their topologies. */
  private record Share(TrialRange range, long sharers) {

    int nodes() {
      return range.source().shape().nodes();
    }
  }

  private record Amount(double rows, double bytes, double seconds) {
    Amount plus(Amount other, double times) {
      return new Amount(
          rows + other.rows * times, bytes + other.bytes * times, seconds + other.seconds * times);
    }
  }

  static String of(Plan plan, List<List<TrialRange>> pending, Configuration hadoop) {
    Map<String, ColumnLayout> layouts = new Glossary().layouts(plan.experiments());
    String replay = TrialFailure.replayCommand("DIR", Programs.NONE);
    Function<TrialRange, TrialRunner> runner =
        range -> new TrialRunner(new Seed(plan.seed()), List.of(range), layouts, replay);
    Set<String> warm = new HashSet<>();
    Map<String, List<Share>> byExperiment = new HashMap<>();
    for (TrialRange range : pending.stream().flatMap(List::stream).toList()) {
      List<TrialJob> runs =
          range.jobs().stream().filter(TrialJob.RunStudy.class::isInstance).toList();
      long sharers =
          runs.size() * (range.source() instanceof Source.Real ? (long) range.size() : 1);
      for (TrialJob job : runs) {
        byExperiment
            .computeIfAbsent(job.experiment(), name -> new ArrayList<>())
            .add(
                new Share(
                    new TrialRange(range.source(), List.of(job), range.from(), range.to()),
                    sharers));
      }
    }
    TextTable table =
        new TextTable(
            List.of(
                "experiment",
                "study",
                "points",
                "algorithms",
                "trials",
                "rows",
                "MB",
                "core-hours"));
    Amount total = new Amount(0, 0, 0);
    for (Experiment experiment : plan.experiments()) {
      List<Share> shares = byExperiment.getOrDefault(experiment.name(), List.of());
      Optional<Amount> amount =
          sample(
              runner,
              shares,
              warm.add(experiment.table()) ? FIRST_SAMPLE_SECONDS : SAMPLE_SECONDS,
              hadoop);
      total = total.plus(amount.orElse(new Amount(0, 0, 0)), 1);
      table.add(
          experiment.name(),
          experiment.study().name(),
          experiment.points().size(),
          experiment.variants().size(),
          shares.stream().mapToLong(share -> share.range.size()).sum(),
          amount.map(each -> Math.round(each.rows)).orElse(null),
          amount.map(each -> rough(each.bytes / 1e6)).orElse(null),
          amount.map(each -> rough(each.seconds / 3600)).orElse(null));
    }
    table.add(
        "total",
        null,
        null,
        null,
        pending.stream().flatMap(List::stream).mapToLong(Progress::trials).sum(),
        Math.round(total.rows),
        rough(total.bytes / 1e6),
        rough(total.seconds / 3600));
    return table
        + String.format(
            Locale.ROOT,
            "%,d topologies. Rows, MB and core-hours are estimated from a sample on the local"
                + " engine, which leaves out networks above %,d nodes.%n",
            pending.stream().mapToLong(Progress::topologies).sum(),
            MOST_SAMPLED_NODES);
  }

  /** Samples evenly spread points, smallest network to largest, and scales to all trials. */
  private static Optional<Amount> sample(
      Function<TrialRange, TrialRunner> runner,
      List<Share> shares,
      double seconds,
      Configuration hadoop) {
    List<Share> sorted =
        shares.stream()
            .filter(share -> share.nodes() <= MOST_SAMPLED_NODES)
            .sorted(Comparator.comparingInt(Share::nodes))
            .toList();
    int strata = Math.min(sorted.size(), MOST_SAMPLED_JOBS);
    Amount amount = new Amount(0, 0, 0);
    for (int i = 0; i < strata; i++) {
      List<Share> stratum =
          sorted.subList(
              (int) ((long) sorted.size() * i / strata), (int) (sorted.size() * (i + 1L) / strata));
      amount =
          amount.plus(
              perTrial(runner, stratum.get(stratum.size() / 2), seconds / strata, hadoop),
              stratum.stream().mapToDouble(share -> share.range.size()).sum());
    }
    return strata == 0 ? Optional.empty() : Optional.of(amount);
  }

  /** Samples for a while. The fastest round gives the time, since the first ones run cold. */
  private static Amount perTrial(
      Function<TrialRange, TrialRunner> runner, Share share, double enough, Configuration hadoop) {
    DryRunEstimate output = new DryRunEstimate();
    double least = Double.MAX_VALUE;
    int count = 0;
    long end = System.nanoTime() + (long) (enough * 1e9);
    for (int size = 1;
        count == 0 || System.nanoTime() < end;
        size = Math.min(2 * size, MOST_TRIALS_IN_ROUND)) {
      TrialRunner trials = runner.apply(share.range.between(count, count + size));
      Iterator<RoutingTask.Unrouted<TrialTopology>> graphs = trials.graphs(hadoop);
      List<RoutingTask.Routed<TrialTopology>> routed = new ArrayList<>();
      long start = System.nanoTime();
      try {
        Engine.routeHere(graphs).forEachRemaining(routed::add);
        double routing = (System.nanoTime() - start) / 1e9 / routed.size() / share.sharers;
        least = Math.min(least, routing + trials.run(routed.iterator(), output)[0] / size);
      } catch (BadInputException e) {
        // The sample goes on beyond the trials that are asked for, and those need not be possible.
        if (count + size <= share.range.to()) {
          throw e;
        }
        break;
      }
      count += size;
    }
    return new Amount(
        output.rows.values().stream().mapToDouble(rows -> rows).sum() / count,
        output.bytes() / count,
        least);
  }

  private static BigDecimal rough(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(2));
  }

  @Override
  public Consumer<@Nullable Object[]> table(Schema schema, String experiment) {
    List<Set<Object>> columns =
        values.computeIfAbsent(
            schema,
            key -> key.fields().stream().<Set<Object>>map(field -> new HashSet<>()).toList());
    return row -> {
      if (rows.merge(schema, 1L, Long::sum) <= MOST_SAMPLED_ROWS) {
        IntStream.range(0, row.length)
            .filter(i -> row[i] != null)
            .forEach(i -> columns.get(i).add(row[i]));
      }
    };
  }

  @Override
  public void file(String name, String text) {
    fileBytes += text.length();
  }

  /** As Parquet stores a column: each distinct value once, and an index into them for each row. */
  private double bytes() {
    double bytes = (double) fileBytes;
    for (Map.Entry<Schema, List<Set<Object>>> table : values.entrySet()) {
      long count = rows.getOrDefault(table.getKey(), 0L);
      for (Set<Object> column : table.getValue()) {
        if (column.size() > 1) {
          bytes +=
              count
                  * (Math.log(column.size()) / Math.log(256)
                      + (double) Long.BYTES * column.size() / Math.min(count, MOST_SAMPLED_ROWS));
        }
      }
    }
    return bytes;
  }
}
