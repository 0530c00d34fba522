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
 * Cuts pending work into chunks, and a chunk into tasks of equal estimated cost.
 *
 * <p>No formula knows what a study costs, so the first chunk takes a few trials of every source and
 * measures them. Later chunks take as much as fits their time and their memory.
 */
final class Scheduler {
  private static final double LEAST_CHUNK_SECONDS = 20;
  private static final double MOST_CHUNK_SECONDS = 600;

  /** A long run is cut into about this many chunks, which bounds both lost work and files. */
  private static final int CHUNKS = 30;

  private static final int MOST_PROBES_PER_CORE = 500;

  private final Engine engine;
  private final List<Queue> queues;

  /** A source's slices, which are taken in order, so that finished trials always start at 0. */
  private static final class Queue {
    final Deque<Slice> slices;

    /** Measured core-seconds for one job on one trial; NaN until then. */
    double rate = Double.NaN;

    Queue(List<Slice> slices) {
      this.slices = new ArrayDeque<>(slices);
    }

    double seconds(Slice slice) {
      Shape shape = slice.source().shape();
      return (Double.isNaN(rate) ? 1e-4 + 1e-8 * shape.nodes() * shape.links() : rate)
          * slice.size()
          * slice.jobs().size();
    }
  }

  Scheduler(List<List<Slice>> pending, Engine engine) {
    this.engine = engine;
    queues = pending.stream().map(Queue::new).toList();
  }

  boolean hasNext() {
    return queues.stream().anyMatch(queue -> !queue.slices.isEmpty());
  }

  /** The estimated core-seconds of all that has not been taken. */
  double secondsLeft() {
    return queues.stream()
        .mapToDouble(queue -> queue.slices.stream().mapToDouble(queue::seconds).sum())
        .sum();
  }

  /** Into how many tasks all that has not been taken could be split. */
  long tasksLeft() {
    return queues.stream().flatMap(queue -> queue.slices.stream()).mapToLong(Slice::size).sum();
  }

  /**
   * Takes the next chunk, and returns each task's slices.
   *
   * @param longestSeconds a wish for a shorter chunk than usual, and for fewer probes in proportion
   */
  List<List<Slice>> next(Capacity capacity, long batchBytes, double longestSeconds) {
    double longest = Math.min(MOST_CHUNK_SECONDS, Math.max(LEAST_CHUNK_SECONDS, longestSeconds));
    List<Queue> open = queues.stream().filter(queue -> !queue.slices.isEmpty()).toList();
    List<Queue> unmeasured =
        open.stream()
            .filter(queue -> Double.isNaN(queue.rate))
            .limit((long) (longest / MOST_CHUNK_SECONDS * MOST_PROBES_PER_CORE * capacity.cores()))
            .toList();
    Filling chunk = new Filling(capacity, batchBytes);
    for (Queue queue : unmeasured) {
      int size = queue.slices.getFirst().size();
      int probe = Math.min(Math.max(capacity.cores(), size / 50), 100 * capacity.cores());
      chunk.take(queue, size <= 2 * probe ? size : probe);
    }
    double seconds =
        capacity.cores()
            * Math.min(
                longest, Math.max(LEAST_CHUNK_SECONDS, secondsLeft() / capacity.cores() / CHUNKS));
    for (int i = 0; unmeasured.isEmpty() && i < open.size(); i++) {
      Queue queue = open.get(i);
      boolean isWhole = true;
      while (isWhole && !queue.slices.isEmpty() && chunk.seconds < seconds) {
        Slice slice = queue.slices.getFirst();
        isWhole =
            chunk.take(
                queue,
                (int)
                    Math.max(
                        capacity.cores(),
                        slice.size() * (seconds - chunk.seconds) / queue.seconds(slice)));
      }
    }
    return chunk.tasks();
  }

  /** Learns from the core-seconds that a chunk's slices took. */
  void learn(List<Timed> measured) {
    Map<Source, double[]> totals = new HashMap<>();
    for (Timed each : measured) {
      double[] total = totals.computeIfAbsent(each.slice().source(), source -> new double[2]);
      total[0] += each.seconds();
      total[1] += (double) each.slice().size() * each.slice().jobs().size();
    }
    for (Queue queue : queues) {
      double[] total = queue.slices.isEmpty() ? null : totals.get(queue.slices.getFirst().source());
      if (total != null) {
        queue.rate = Math.max(1e-9, total[0] / total[1]);
      }
    }
  }

  /** A chunk being filled. */
  private final class Filling {
    final Capacity capacity;
    final List<Timed> taken = new ArrayList<>();
    long bytesLeft;

    /** GraphFrames' vertex ids must stay within 31 bits, however unevenly tasks fill. */
    long verticesLeft = Integer.MAX_VALUE / 4;

    double seconds;
    int tasks;

    Filling(Capacity capacity, long batchBytes) {
      this.capacity = capacity;
      bytesLeft = batchBytes;
      tasks = capacity.cores();
    }

    /** Takes up to {@code most} trials, and tells whether that was the whole slice. */
    boolean take(Queue queue, int most) {
      Slice slice = queue.slices.getFirst();
      long bytes = engine.bytesInBatch(slice.source().shape()) * slice.tableCount();
      long vertices = (long) slice.source().shape().nodes() * slice.tableCount();
      long room =
          bytes == 0
              ? Integer.MAX_VALUE
              : Math.max(
                  taken.isEmpty() ? 1 : 0, Math.min(bytesLeft / bytes, verticesLeft / vertices));
      // A real network is routed once by each task that has trials on it.
      boolean isShared = slice.source() instanceof Source.Real;
      int trials =
          (int)
              Math.min(
                  Math.min(most, slice.size()),
                  isShared && room >= capacity.cores() ? Integer.MAX_VALUE : room);
      if (trials == 0) {
        return false;
      }
      int copies = isShared ? Math.min(trials, capacity.cores()) : trials;
      bytesLeft -= bytes * copies;
      verticesLeft -= vertices * copies;
      tasks = Math.min(tasks, capacity.tasksFor(slice));
      Slice part = slice.between(slice.from(), slice.from() + trials);
      taken.add(new Timed(part, queue.seconds(part)));
      seconds += queue.seconds(part);
      queue.slices.removeFirst();
      if (trials < slice.size()) {
        queue.slices.addFirst(slice.between(part.to(), slice.to()));
      }
      return trials == slice.size();
    }

    /**
     * Large slices are dealt evenly, which needs no estimate; then the dearest piece goes first.
     */
    List<List<Slice>> tasks() {
      List<Timed> pieces = new ArrayList<>();
      for (Timed whole : taken) {
        Slice slice = whole.slice();
        long parts =
            Math.max(
                1,
                Math.min(
                    Math.min(slice.size(), tasks),
                    (long) Math.ceil(8 * tasks * whole.seconds() / seconds)));
        for (long i = 0; i < parts; i++) {
          Slice part =
              slice.between(
                  (int) (slice.from() + slice.size() * i / parts),
                  (int) (slice.from() + slice.size() * (i + 1) / parts));
          pieces.add(new Timed(part, whole.seconds() * part.size() / slice.size()));
        }
      }
      record Load(List<Slice> slices, double seconds) {}
      PriorityQueue<Load> loads = new PriorityQueue<>(Comparator.comparingDouble(Load::seconds));
      IntStream.range(0, Math.min(tasks, pieces.size()))
          .forEach(task -> loads.add(new Load(new ArrayList<>(), 0)));
      pieces.sort(Comparator.comparingDouble(Timed::seconds).reversed());
      for (Timed piece : pieces) {
        Load least = loads.remove();
        least.slices().add(piece.slice());
        loads.add(new Load(least.slices(), least.seconds() + piece.seconds()));
      }
      return loads.stream().map(Load::slices).toList();
    }
  }
}
