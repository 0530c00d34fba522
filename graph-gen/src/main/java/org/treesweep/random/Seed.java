package org.treesweep.random;

import java.io.Serializable;
import java.util.HexFormat;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * The seed of a stream of random numbers. A seed is derived from another by what the stream is for
 * and by the work item's own parameters. It is never derived from a partition, a thread, the clock
 * or a position in a list, so results do not depend on how the work is split.
 */
public record Seed(long value) implements Serializable {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  /** An independent seed for a purpose or a parameter's value. */
  public Seed with(String text) {
    long state = mix(value, ~text.length());
    for (int i = 0; i < text.length(); i++) {
      state = mix(state, text.charAt(i));
    }
    return new Seed(state);
  }

  /** An independent seed for a number, such as a trial's. */
  public Seed with(long number) {
    return new Seed(mix(value, number));
  }

  /** A new generator at the start of this seed's stream. */
  public UniformRandomProvider random() {
    return new XoRoShiRo128PlusPlus(mix(value, 1), mix(value, 2));
  }

  /** Sixteen hexadecimal digits. */
  public String hex() {
    return HexFormat.of().toHexDigits(value);
  }

  private static long mix(long state, long input) {
    return scramble(scramble(state + GOLDEN_RATIO) + input);
  }

  /** Stafford's variant 13 of the MurmurHash3 finalizer, as in SplitMix64. */
  private static long scramble(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
