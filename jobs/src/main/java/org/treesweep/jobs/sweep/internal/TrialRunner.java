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
 * Makes the topologies of some slices, and runs their jobs once they are routed.
 *
 * @param layouts the columns of each table, by its name
 * @param replay the start of the command that replays a trial that fails
 */
record TrialRunner(Seed seed, List<Slice> slices, Map<String, ColumnLayout> layouts, String replay)
    implements Serializable {
  /** Each topology with the graphs that its jobs need routed. */
  Iterator<RoutingTask.Unrouted<TrialTopology>> graphs(Configuration hadoop) {
    Plugins plugins = new Plugins();
    return Lazy.concat(
        slices.size(),
        index -> {
          Set<Table> tables = slices.get(index).tables();
          return Lazy.map(
              subjects(index, plugins, hadoop),
              subject ->
                  new RoutingTask.Unrouted<>(
                      subject,
                      subject.topology() == null
                          ? List.of()
                          : Network.graphs(subject.topology(), tables)));
        });
  }

  /** Runs every job, and returns the seconds spent on each slice. */
  double[] run(Iterator<RoutingTask.Routed<TrialTopology>> routed, RowSink output) {
    Plugins plugins = new Plugins();
    double[] seconds = new double[slices.size()];
    Runners runners = null;
    long clock = System.nanoTime();
    while (routed.hasNext()) {
      RoutingTask.Routed<TrialTopology> item = routed.next();
      if (runners == null || runners.index != item.key().slice()) {
        long before = System.nanoTime();
        runners = new Runners(item.key().slice(), plugins, output);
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

  private Iterator<TrialTopology> subjects(int index, Plugins plugins, Configuration hadoop) {
    Slice slice = slices.get(index);
    if (slice.source() instanceof Source.Generated generated) {
      Generator.Model model = generated.model(plugins);
      return Lazy.map(
          IntStream.range(slice.from(), slice.to()).iterator(),
          trial -> {
            Seed ofTrial = generated.seed(seed, trial);
            try {
              return new TrialTopology(
                  index, trial, trial + 1, ofTrial.hex(), model.generate(ofTrial));
            } catch (BadInputException e) {
              throw new BadInputException(
                  "experiments."
                      + slice.jobs().get(0).experiment()
                      + ".topology."
                      + e.getMessage());
            }
          });
    }
    return List.of(
            slice.source() instanceof Source.Real real
                ? new TrialTopology(index, slice.from(), slice.to(), real.id(), real.read(hadoop))
                : new TrialTopology(index, slice.from(), slice.to(), null, null))
        .iterator();
  }

  /** One slice's jobs, ready to run. */
  private final class Runners {
    final int index;
    final Source source;
    final Set<Table> tables;
    final List<TopologyWriter> writers = new ArrayList<>();
    final List<StudyWriter<?>> points = new ArrayList<>();

    Runners(int index, Plugins plugins, RowSink output) {
      this.index = index;
      source = slices.get(index).source();
      tables = slices.get(index).tables();
      for (Job job : slices.get(index).jobs()) {
        if (job instanceof Job.Run run) {
          points.add(
              new StudyWriter<>(run, source, plugins.study(run.study()), plugins, layouts, output));
        } else if (job instanceof Job.Describe describe) {
          writers.add(new TopologyWriter(describe, source, plugins, layouts, output));
        }
      }
    }

    void run(TrialTopology subject, List<Distances> distances) {
      Network network =
          subject.topology() == null ? null : Network.of(subject.topology(), tables, distances);
      for (int number = subject.from(); number < subject.to(); number++) {
        Trial trial = new Trial(network, source.seed(seed, number));
        for (TopologyWriter writer : writers) {
          writer.write(Objects.requireNonNull(subject.id()), number, trial.network());
        }
        for (StudyWriter<?> point : points) {
          try {
            point.run(subject, number, trial);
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
