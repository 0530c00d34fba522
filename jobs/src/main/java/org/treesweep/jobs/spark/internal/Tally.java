package org.treesweep.jobs.spark.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Counts how often each key occurs, in bounded memory: an external merge sort. A key is a few
 * doubles, ordered as by {@link Arrays#compare}. A <em>run</em> holds keys in ascending order, each
 * followed by its count.
 */
public final class Tally implements AutoCloseable {
  private static final int RUNS_AT_ONCE = 16;

  private final int keyWidth;

  /** The runs that wait for a merge, by how many merges they have been through. */
  private final List<List<Iterable<double[]>>> levels = new ArrayList<>();

  public Tally(int keyWidth) {
    this.keyWidth = keyWidth;
  }

  public void add(double[] run) {
    if (run.length > 0) {
      add(List.of(run), 0);
    }
  }

  public boolean isEmpty() {
    return levels.isEmpty();
  }

  /** The one run of all that was added, in blocks. It can be read often, until this is closed. */
  public Iterable<double[]> whole() {
    List<Iterable<double[]>> runs = levels.stream().flatMap(List::stream).toList();
    Spool whole = merge(runs);
    levels.clear();
    add(whole, 0);
    return whole;
  }

  @Override
  public void close() {
    levels.forEach(Tally::close);
  }

  private static void close(List<Iterable<double[]>> runs) {
    for (Iterable<double[]> run : runs) {
      if (run instanceof Spool spool) {
        spool.close();
      }
    }
  }

  private void add(Iterable<double[]> run, int level) {
    if (level == levels.size()) {
      levels.add(new ArrayList<>());
    }
    List<Iterable<double[]>> waiting = levels.get(level);
    waiting.add(run);
    if (waiting.size() == RUNS_AT_ONCE) {
      Spool merged = merge(waiting);
      waiting.clear();
      add(merged, level + 1);
    }
  }

  /** Merges runs, and closes them. */
  private Spool merge(List<Iterable<double[]>> runs) {
    PriorityQueue<Cursor> queue =
        new PriorityQueue<>(Math.max(1, runs.size()), (a, b) -> a.compareTo(b.block, b.at));
    runs.stream().map(Cursor::new).filter(Cursor::advance).forEach(queue::add);
    Spool merged = new Spool(keyWidth + 1);
    double[] current = new double[keyWidth + 1];
    try {
      while (!queue.isEmpty()) {
        Cursor least = queue.remove();
        if (current[keyWidth] > 0 && least.compareTo(current, 0) != 0) {
          merged.add(current);
          current[keyWidth] = 0;
        }
        System.arraycopy(least.block, least.at, current, 0, keyWidth);
        current[keyWidth] += least.block[least.at + keyWidth];
        if (least.advance()) {
          queue.add(least);
        }
      }
      if (current[keyWidth] > 0) {
        merged.add(current);
      }
    } catch (RuntimeException e) {
      merged.close();
      throw e;
    }
    close(runs);
    return merged;
  }

  /** A place in a run, at first before its start. */
  private final class Cursor {
    final Iterator<double[]> blocks;
    double[] block = {};
    int at;

    Cursor(Iterable<double[]> run) {
      blocks = run.iterator();
    }

    /** Goes to the next key, and tells whether there is one. */
    boolean advance() {
      at += keyWidth + 1;
      if (at >= block.length && blocks.hasNext()) {
        block = blocks.next();
        at = 0;
      }
      return at < block.length;
    }

    int compareTo(double[] other, int start) {
      int order = 0;
      for (int i = 0; order == 0 && i < keyWidth; i++) {
        order = Double.compare(block[at + i], other[start + i]);
      }
      return order;
    }
  }
}
