package org.treesweep.jobs.sweep.internal;

import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.jspecify.annotations.Nullable;
import org.treesweep.generate.Generator;
import org.treesweep.jobs.distances.RoutingTask;
import org.treesweep.jobs.plan.Plugins;
import org.treesweep.jobs.spark.Lazy;
import org.treesweep.jobs.topologies.Source;
import org.treesweep.random.Seed;
import org.treesweep.routing.Distances;
import org.treesweep.routing.Network;
import org.treesweep.routing.Table;
import org.treesweep.settings.BadInputException;
import org.treesweep.study.Trial;

/**
 * Makes the topologies of some ranges, and runs their jobs once they are routed.
 *
 * @param layouts the columns of each table, by its name
 * @param replay the start of the command that replays a trial that fails
 */
record TrialRunner(
    Seed seed, List<TrialRange> ranges, Map<String, ColumnLayout> layouts, String replay)
    implements Serializable {
  /** Each topology with the graphs that its jobs need routed. */
  Iterator<RoutingTask.Unrouted<TrialTopology>> graphs(Configuration hadoop) {
    Plugins plugins = new Plugins();
    return Lazy.concat(
        ranges.size(),
        index -> {
          Set<Table> tables = ranges.get(index).tables();
          return Lazy.map(
              topologies(index, plugins, hadoop),
              current ->
                  new RoutingTask.Unrouted<>(
                      current,
                      current.topology() == null
                          ? List.of()
                          : Network.graphs(current.topology(), tables)));
        });
  }

  /** Runs every job, and returns the seconds spent on each range. */
  double[] run(Iterator<RoutingTask.Routed<TrialTopology>> routed, RowSink output) {
    try (WriterContext context = new WriterContext(layouts, output)) {
      double[] seconds = run(routed, context);
      context.programs.finish();
      return seconds;
    }
  }

  private double[] run(Iterator<RoutingTask.Routed<TrialTopology>> routed, WriterContext context) {
    double[] seconds = new double[ranges.size()];
    Runners runners = null;
    long clock = System.nanoTime();
    while (routed.hasNext()) {
      RoutingTask.Routed<TrialTopology> item = routed.next();
      if (runners == null || runners.index != item.key().range()) {
        long before = System.nanoTime();
        runners = new Runners(item.key().range(), context);
        // Setting up is not a cost of each trial.
        clock += System.nanoTime() - before;
      }
      runners.run(item.key(), item.distances());
      long now = System.nanoTime();
      seconds[runners.index] += (now - clock) / 1e9;
      clock = now;
    }
    return seconds;
  }

  private Iterator<TrialTopology> topologies(int index, Plugins plugins, Configuration hadoop) {
    TrialRange range = ranges.get(index);
    if (range.source() instanceof Source.Generated generated) {
      Generator.Model model = generated.model(plugins);
      return Lazy.map(
          IntStream.range(range.from(), range.to()).iterator(),
          trial -> {
            Seed ofTrial = generated.seed(seed, trial);
            try {
              return new TrialTopology(
                  index, trial, trial + 1, ofTrial.hex(), model.generate(ofTrial));
            } catch (BadInputException e) {
              throw new BadInputException(
                  "experiments."
                      + range.jobs().get(0).experiment()
                      + ".topology."
                      + e.getMessage());
            }
          });
    }
    return List.of(
            range.source() instanceof Source.Real real
                ? new TrialTopology(index, range.from(), range.to(), real.id(), real.read(hadoop))
                : new TrialTopology(index, range.from(), range.to(), null, null))
        .iterator();
  }

  /** One range's jobs, ready to run. */
  private final class Runners {
    final int index;
    final Source source;
    final Set<Table> tables;
    final @Nullable TaskContext task = TaskContext.get();
    final List<TopologyWriter> writers = new ArrayList<>();
    final List<StudyWriter<?>> points = new ArrayList<>();

    Runners(int index, WriterContext context) {
      this.index = index;
      source = ranges.get(index).source();
      tables = ranges.get(index).tables();
      for (TrialJob job : ranges.get(index).jobs()) {
        if (job instanceof TrialJob.RunStudy run) {
          points.add(new StudyWriter<>(run, source, context.plugins.study(run.study()), context));
        } else if (job instanceof TrialJob.DescribeTopology describe) {
          writers.add(new TopologyWriter(describe, source, context));
        }
      }
    }

    void run(TrialTopology current, List<Distances> distances) {
      Network network =
          current.topology() == null ? null : Network.of(current.topology(), tables, distances);
      for (int number = current.from(); number < current.to(); number++) {
        if (task != null && task.isInterrupted()) {
          // Spark only marks a task whose job has failed or is cancelled, and leaves it to stop.
          throw new TaskKilledException();
        }
        Trial trial = new Trial(network, source.seed(seed, number), number);
        for (TopologyWriter writer : writers) {
          writer.write(Objects.requireNonNull(current.id()), number, trial.network());
        }
        for (StudyWriter<?> point : points) {
          try {
            point.run(current, number, trial);
          } catch (UncheckedIOException e) {
            throw e;
          } catch (RuntimeException | StackOverflowError e) {
            throw TrialFailure.of(
                point.job(), source, number, source.seed(seed, number), replay, e);
          }
        }
      }
    }
  }
}
