package org.treesweep.jobs.spark.internal;

import java.util.Arrays;

/** How often each of some values occurs, in a hash table with open addressing. */
public final class Histogram {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  /** Each value is followed by its count, which is 0 in a free place. */
  private double[] table = new double[4];

  private int size;

  /** Counts a value, which is neither NaN nor a negative zero, and tells whether it is new. */
  public boolean add(double value) {
    int at = find(value);
    if (table[at + 1]++ > 0) {
      return false;
    }
    table[at] = value;
    if (4 * ++size > table.length) {
      grow();
    }
    return true;
  }

  /** The values as a run of a {@link Tally}. */
  public double[] run() {
    double[] values = new double[size];
    int count = 0;
    for (int at = 0; at < table.length; at += 2) {
      if (table[at + 1] > 0) {
        values[count++] = table[at];
      }
    }
    Arrays.sort(values);
    double[] run = new double[2 * size];
    for (int i = 0; i < size; i++) {
      System.arraycopy(table, find(values[i]), run, 2 * i, 2);
    }
    return run;
  }

  private int find(double value) {
    long hash = Double.doubleToRawLongBits(value) * GOLDEN_RATIO;
    int at = (int) (hash >>> (Long.numberOfLeadingZeros(table.length) + 1)) & ~1;
    while (table[at] != value && table[at + 1] > 0) {
      at = (at + 2) & (table.length - 1);
    }
    return at;
  }

  private void grow() {
    double[] old = table;
    table = new double[2 * old.length];
    for (int at = 0; at < old.length; at += 2) {
      if (old[at + 1] > 0) {
        System.arraycopy(old, at, table, find(old[at]), 2);
      }
    }
  }
}
