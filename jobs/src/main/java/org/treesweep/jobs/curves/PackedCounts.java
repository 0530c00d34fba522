package org.treesweep.jobs.curves;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.treesweep.jobs.results.Summary;

/**
 * Tallies of how often each value of a metric occurs, packed into plain arrays, which Spark moves
 * fastest. A tally holds the values in ascending order, each followed by its count. A pile is an
 * array of tallies that have not been merged yet.
 */
final class PackedCounts {
  private PackedCounts() {}

  /** The tally of some values, which this sorts. */
  static double[] of(double[] values) {
    Arrays.sort(values);
    double[] tally = new double[2 * values.length];
    int size = 0;
    for (double value : values) {
      size = count(tally, size, value, 1);
    }
    return Arrays.copyOf(tally, size);
  }

  /**
   * Puts one pile of tallies on another. Each tally of a pile is over twice as long as the next, so
   * a long one is not copied again for every short one that arrives.
   */
  static double[][] pile(double[][] below, double[][] above) {
    double[][] pile = Arrays.copyOf(below, below.length + above.length);
    int height = below.length;
    for (double[] tally : above) {
      double[] top = tally;
      while (height > 0 && pile[height - 1].length <= 2L * top.length) {
        top = merge(pile[--height], top);
      }
      pile[height++] = top;
    }
    return Arrays.copyOf(pile, height);
  }

  /** The one tally of all that a pile holds. */
  static double[] whole(double[][] pile) {
    return Arrays.stream(pile).reduce(PackedCounts::merge).orElseThrow();
  }

  private static double[] merge(double[] a, double[] b) {
    double[] both = new double[a.length + b.length];
    int size = 0;
    int i = 0;
    int j = 0;
    while (i < a.length || j < b.length) {
      if (j == b.length || (i < a.length && a[i] <= b[j])) {
        size = count(both, size, a[i], a[i + 1]);
        i += 2;
      } else {
        size = count(both, size, b[j], b[j + 1]);
        j += 2;
      }
    }
    return Arrays.copyOf(both, size);
  }

  /** The statistics of a tally that is not empty. */
  static Summary summary(double[] tally) {
    return Summary.of(
        IntStream.range(0, tally.length / 2).mapToDouble(i -> tally[2 * i]).toArray(),
        IntStream.range(0, tally.length / 2).mapToLong(i -> (long) tally[2 * i + 1]).toArray());
  }

  /** Adds a value at the end of a tally that has this size, and returns the new size. */
  private static int count(double[] tally, int size, double value, double times) {
    if (size > 0 && tally[size - 2] == value) {
      tally[size - 1] += times;
      return size;
    }
    // Adding zero turns a negative zero into the plain one, whichever came first.
    tally[size] = value + 0.0;
    tally[size + 1] = times;
    return size + 2;
  }
}
