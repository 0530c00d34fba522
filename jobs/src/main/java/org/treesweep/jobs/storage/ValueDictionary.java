package org.treesweep.jobs.storage;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Gives the different values of a column codes from 1, in the order in which they come. It is asked
 * for several values of every row, and a {@link java.util.HashMap} takes several times as long.
 */
final class ValueDictionary {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  /** By code, the bits of each number or flag, or the hash of each text and the text. */
  private long[] keys = new long[2];

  private @Nullable String[] texts = new String[2];

  /** The codes by the hash of their keys, with 0 in a free place. Most places are free. */
  private char[] places = new char[8];

  private int size;

  int size() {
    return size;
  }

  long key(int code) {
    return keys[code];
  }

  /** The code of a value, or 0 if it has none yet. */
  int find(@Nullable String text, long key) {
    int at = start(key);
    while (places[at] != 0
        && (keys[places[at]] != key || (text != null && !text.equals(texts[places[at]])))) {
      at = (at + 1) & (places.length - 1);
    }
    return places[at];
  }

  /** Gives a new value the next code. */
  int add(@Nullable String text, long key) {
    if (++size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      texts = Arrays.copyOf(texts, 2 * size);
      places = new char[2 * places.length];
      for (int code = 1; code < size; code++) {
        place(code);
      }
    }
    keys[size] = key;
    texts[size] = text;
    place(size);
    return size;
  }

  private int start(long key) {
    return (int) ((key * GOLDEN_RATIO) >>> (Long.numberOfLeadingZeros(places.length) + 1));
  }

  private void place(int code) {
    int at = start(keys[code]);
    while (places[at] != 0) {
      at = (at + 1) & (places.length - 1);
    }
    places[at] = (char) code;
  }
}
