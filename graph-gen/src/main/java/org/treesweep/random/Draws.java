package org.treesweep.random;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws random samples and shuffles from a seeded stream. */
public final class Draws {
  private Draws() {}

  /** {@code count} different numbers from {@code 0..bound-1}, in random order. */
  public static int[] distinct(UniformRandomProvider random, int bound, int count) {
    int[] all = new int[bound];
    Arrays.setAll(all, i -> i);
    shuffleFront(random, all, count);
    return Arrays.copyOf(all, count);
  }

  /** Puts {@code values} in random order. */
  public static void shuffle(UniformRandomProvider random, int[] values) {
    shuffleFront(random, values, values.length - 1);
  }

  private static void shuffleFront(UniformRandomProvider random, int[] values, int count) {
    for (int i = 0; i < count; i++) {
      int j = i + random.nextInt(values.length - i);
      int chosen = values[j];
      values[j] = values[i];
      values[i] = chosen;
    }
  }
}
