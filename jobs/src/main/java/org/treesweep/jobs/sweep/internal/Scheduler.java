package org.treesweep.jobs.sweep.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.treesweep.graph.Shape;
import org.treesweep.jobs.distances.Engine;
import org.treesweep.jobs.topologies.Source;

/**
 * Cuts pending work into batches, and a batch into tasks of equal estimated cost.
 *
 * <p>No formula knows what a study costs, so the first batch takes a few trials of every source and
 * measures them. Later batches take as much as fits their memory and the time of a chunk.
 */
final class Scheduler {
  private static final double LEAST_CHUNK_SECONDS = 20;
  private static final double MOST_CHUNK_SECONDS = 600;

  /** A long run is cut into about this many chunks, which bounds both lost work and files. */
  private static final int CHUNKS = 30;

  /**
   * A batch of GraphFrames costs its supersteps however little it holds, and the first timings are
   * of cold code and far too high. So a rest of up to this many chunks goes into one batch.
   */
  private static final int CHUNKS_IN_LAST_BATCH = 4;

  private static final int MOST_PROBES_PER_CORE = 500;

  private final Engine engine;
  private final List<Queue> queues;

  /** A source's ranges, which are taken in order, so that finished trials always start at 0. */
  private static final class Queue {
    final Deque<TrialRange> ranges;

    /** Measured core-seconds for one job on one trial; NaN until then. */
    double rate = Double.NaN;

    Queue(List<TrialRange> ranges) {
      this.ranges = new ArrayDeque<>(ranges);
    }

    double seconds(TrialRange range) {
      Shape shape = range.source().shape();
      return (Double.isNaN(rate) ? 1e-4 + 1e-8 * shape.nodes() * shape.links() : rate)
          * range.size()
          * range.jobs().size();
    }
  }

  Scheduler(List<List<TrialRange>> pending, Engine engine) {
    this.engine = engine;
    queues = pending.stream().map(Queue::new).toList();
  }

  boolean hasNext() {
    return queues.stream().anyMatch(queue -> !queue.ranges.isEmpty());
  }

  /** The estimated core-seconds of all that has not been taken. */
  double secondsLeft() {
    return queues.stream()
        .mapToDouble(queue -> queue.ranges.stream().mapToDouble(queue::seconds).sum())
        .sum();
  }

  /** Into how many tasks all that has not been taken could be split. */
  long tasksLeft() {
    return queues.stream()
        .flatMap(queue -> queue.ranges.stream())
        .mapToLong(TrialRange::size)
        .sum();
  }

  /** For how long a chunk should run, given a wish for a shorter one than usual. */
  double chunkSeconds(ClusterCapacity capacity, double longestSeconds) {
    return Math.min(
        withinLimits(longestSeconds), withinLimits(secondsLeft() / capacity.cores() / CHUNKS));
  }

  private static double withinLimits(double seconds) {
    return Math.min(MOST_CHUNK_SECONDS, Math.max(LEAST_CHUNK_SECONDS, seconds));
  }

  /**
   * Takes the next batch, and returns each task's ranges.
   *
   * @param longestSeconds a wish for a shorter chunk than usual, and for fewer probes in proportion
   */
  List<List<TrialRange>> next(ClusterCapacity capacity, long batchBytes, double longestSeconds) {
    double longest = withinLimits(longestSeconds);
    List<Queue> open = queues.stream().filter(queue -> !queue.ranges.isEmpty()).toList();
    List<Queue> unmeasured =
        open.stream()
            .filter(queue -> Double.isNaN(queue.rate))
            .limit((long) (longest / MOST_CHUNK_SECONDS * MOST_PROBES_PER_CORE * capacity.cores()))
            .toList();
    Filling batch = new Filling(capacity, batchBytes);
    for (Queue queue : unmeasured) {
      int size = queue.ranges.getFirst().size();
      int probe = Math.min(Math.max(capacity.cores(), size / 50), 100 * capacity.cores());
      batch.take(queue, size <= 2 * probe ? size : probe);
    }
    double usual = capacity.cores() * chunkSeconds(capacity, longestSeconds);
    boolean isLast = engine == Engine.GRAPHFRAMES && secondsLeft() <= CHUNKS_IN_LAST_BATCH * usual;
    double seconds = isLast ? Double.POSITIVE_INFINITY : usual;
    for (int i = 0; unmeasured.isEmpty() && i < open.size(); i++) {
      Queue queue = open.get(i);
      boolean isWhole = true;
      while (isWhole && !queue.ranges.isEmpty() && batch.seconds < seconds) {
        TrialRange range = queue.ranges.getFirst();
        isWhole =
            batch.take(
                queue,
                (int)
                    Math.max(
                        capacity.cores(),
                        range.size() * (seconds - batch.seconds) / queue.seconds(range)));
      }
    }
    return batch.tasks();
  }

  /** Learns from the core-seconds that a batch's ranges took. */
  void learn(List<TimedRange> measured) {
    Map<Source, double[]> totals = new HashMap<>();
    for (TimedRange each : measured) {
      double[] total = totals.computeIfAbsent(each.range().source(), source -> new double[2]);
      total[0] += each.seconds();
      total[1] += (double) each.range().size() * each.range().jobs().size();
    }
    for (Queue queue : queues) {
      double[] total = queue.ranges.isEmpty() ? null : totals.get(queue.ranges.getFirst().source());
      if (total != null) {
        queue.rate = Math.max(1e-9, total[0] / total[1]);
      }
    }
  }

  /** A batch being filled. */
  private final class Filling {
    final ClusterCapacity capacity;
    final List<TimedRange> taken = new ArrayList<>();
    long bytesLeft;

    double seconds;
    int tasks;

    Filling(ClusterCapacity capacity, long batchBytes) {
      this.capacity = capacity;
      bytesLeft = batchBytes;
      tasks = capacity.cores();
    }

    /** Takes up to {@code most} trials, and tells whether that was the whole range. */
    boolean take(Queue queue, int most) {
      TrialRange range = queue.ranges.getFirst();
      long bytes = engine.bytesInBatch(range.source().shape()) * range.tableCount();

      long room =
          bytes == 0 ? Integer.MAX_VALUE : Math.max(taken.isEmpty() ? 1 : 0, bytesLeft / bytes);
      // A real network is routed once by each task that has trials on it.
      boolean isShared = range.source() instanceof Source.Real;
      int trials =
          (int)
              Math.min(
                  Math.min(most, range.size()),
                  isShared && room >= capacity.cores() ? Integer.MAX_VALUE : room);
      if (trials == 0) {
        return false;
      }
      int copies = isShared ? Math.min(trials, capacity.cores()) : trials;
      bytesLeft -= bytes * copies;

      tasks = Math.min(tasks, capacity.tasksFor(range));
      TrialRange part = range.between(range.from(), range.from() + trials);
      taken.add(new TimedRange(part, queue.seconds(part)));
      seconds += queue.seconds(part);
      queue.ranges.removeFirst();
      if (trials < range.size()) {
        queue.ranges.addFirst(range.between(part.to(), range.to()));
      }
      return trials == range.size();
    }

    /**
     * Splits each large range evenly, and gives the pieces, dearest first, to the task with the
     * least work.
     */
    List<List<TrialRange>> tasks() {
      List<TimedRange> pieces = new ArrayList<>();
      for (TimedRange whole : taken) {
        TrialRange range = whole.range();
        long parts =
            Math.max(
                1,
                Math.min(
                    Math.min(range.size(), tasks),
                    (long) Math.ceil(8 * tasks * whole.seconds() / seconds)));
        for (long i = 0; i < parts; i++) {
          TrialRange part =
              range.between(
                  (int) (range.from() + range.size() * i / parts),
                  (int) (range.from() + range.size() * (i + 1) / parts));
          pieces.add(new TimedRange(part, whole.seconds() * part.size() / range.size()));
        }
      }
      record Load(List<TrialRange> ranges, double seconds) {}
      PriorityQueue<Load> loads = new PriorityQueue<>(Comparator.comparingDouble(Load::seconds));
      IntStream.range(0, Math.min(tasks, pieces.size()))
          .forEach(task -> loads.add(new Load(new ArrayList<>(), 0)));
      pieces.sort(Comparator.comparingDouble(TimedRange::seconds).reversed());
      for (TimedRange piece : pieces) {
        Load least = loads.remove();
        least.ranges().add(piece.range());
        loads.add(new Load(least.ranges(), least.seconds() + piece.seconds()));
      }
      return loads.stream().map(Load::ranges).toList();
    }
  }
}
