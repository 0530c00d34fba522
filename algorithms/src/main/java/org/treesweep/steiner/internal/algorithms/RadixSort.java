package org.treesweep.steiner.internal.algorithms;

import java.util.function.IntToLongFunction;

/** Sorts items by long keys, without boxing. */
public final class RadixSort {
  private static final int FEW = 48;
  private static final int DIGIT_BITS = 8;
  private static final int DIGITS = 1 << DIGIT_BITS;

  private RadixSort() {}

  /** The items by ascending key, which is not negative; equal ones keep their order. */
  public static int[] byKey(int[] items, IntToLongFunction key) {
    int[] sorted = items.clone();
    long[] keys = new long[items.length];
    long bits = 0;
    for (int i = 0; i < items.length; i++) {
      keys[i] = key.applyAsLong(items[i]);
      bits |= keys[i];
    }
    if (items.length <= FEW) {
      return insertionSort(sorted, keys);
    }
    int[] spare = new int[items.length];
    long[] spareKeys = new long[items.length];
    for (int shift = 0; shift < Long.SIZE && bits >>> shift != 0; shift += DIGIT_BITS) {
      int[] start = new int[DIGITS + 1];
      for (long value : keys) {
        start[digit(value, shift) + 1]++;
      }
      for (int digit = 0; digit < DIGITS; digit++) {
        start[digit + 1] += start[digit];
      }
      for (int i = 0; i < keys.length; i++) {
        int place = start[digit(keys[i], shift)]++;
        spare[place] = sorted[i];
        spareKeys[place] = keys[i];
      }
      System.arraycopy(spare, 0, sorted, 0, sorted.length);
      System.arraycopy(spareKeys, 0, keys, 0, keys.length);
    }
    return sorted;
  }

  private static int[] insertionSort(int[] items, long[] keys) {
    for (int i = 1; i < items.length; i++) {
      int item = items[i];
      long key = keys[i];
      int at = i;
      for (; at > 0 && keys[at - 1] > key; at--) {
        items[at] = items[at - 1];
        keys[at] = keys[at - 1];
      }
      items[at] = item;
      keys[at] = key;
    }
    return items;
  }

  private static int digit(long key, int shift) {
    return (int) (key >>> shift) & (DIGITS - 1);
  }
}
