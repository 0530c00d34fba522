package org.treesweep.steiner.internal.algorithms.heuristics;

/** Heaps of numbered items that merge in amortised logarithmic time. A heap is its least item. */
final class SkewHeaps {
  static final int EMPTY = -1;

  private final long[] key;
  private final int[] left;
  private final int[] right;

  SkewHeaps(int items) {
    key = new long[items];
    left = new int[items];
    right = new int[items];
  }

  int add(int heap, int item, long itemKey) {
    key[item] = itemKey;
    left[item] = EMPTY;
    right[item] = EMPTY;
    return merge(heap, item);
  }

  int withoutLeast(int heap) {
    return merge(left[heap], right[heap]);
  }

  int merge(int a, int b) {
    if (a == EMPTY || b == EMPTY) {
      return Math.max(a, b);
    }
    int top = key[b] < key[a] ? b : a;
    int other = a + b - top;
    int at = top;
    while (other != EMPTY) {
      int next = right[at];
      right[at] = left[at];
      if (next == EMPTY || key[other] < key[next]) {
        left[at] = other;
        other = next;
      } else {
        left[at] = next;
      }
      at = left[at];
    }
    return top;
  }
}
