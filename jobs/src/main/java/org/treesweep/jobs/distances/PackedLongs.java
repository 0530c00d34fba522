package org.treesweep.jobs.distances;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.treesweep.routing.HopPlanes;

/**
 * Packs a message for the shuffle, whose files cost more than this packing does. The longs go
 * without their zeros, and in four bytes each if all of them fit.
 *
 * <p>The bytes hold the number of longs and the size of one. Each group of 64 follows as a mask,
 * with a bit for each long that is not 0, and then those longs.
 */
final class PackedLongs {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int HEADER = 2 * Integer.BYTES;

  private PackedLongs() {}

  /** Packs the first {@code length} words. */
  static byte[] pack(long[] words, int length) {
    long any = 0;
    long count = 0;
    for (int i = 0; i < length; i++) {
      any |= words[i];
      count += isKept(words[i]);
    }
    int size = any >>> Integer.SIZE == 0 ? Integer.BYTES : Long.BYTES;
    // Every word is written as a long, which the next one overwrites in part or in full.
    byte[] packed =
        new byte
            [Math.toIntExact(HEADER + (HopPlanes.words(length) + 1L) * Long.BYTES + count * size)];
    INTS.set(packed, 0, length);
    INTS.set(packed, Integer.BYTES, size);
    for (int first = 0, at = HEADER; first < length; first += Long.SIZE) {
      at = packGroup(words, first, Math.min(length, first + Long.SIZE), size, packed, at);
    }
    return packed;
  }

  private static int packGroup(
      long[] words, int first, int end, int size, byte[] packed, int start) {
    long mask = 0;
    int at = start + Long.BYTES;
    for (int i = first; i < end; i++) {
      long isKept = isKept(words[i]);
      LONGS.set(packed, at, words[i]);
      at += (int) -isKept & size;
      mask |= isKept << i;
    }
    LONGS.set(packed, start, mask);
    return at;
  }

  /** 1 unless the word is 0. It takes no branch, which the processor would often guess wrong. */
  private static long isKept(long word) {
    return (word | -word) >>> (Long.SIZE - 1);
  }

  static long[] unpack(byte[] packed) {
    long[] words = new long[(int) INTS.get(packed, 0)];
    int size = (int) INTS.get(packed, Integer.BYTES);
    for (int first = 0, at = HEADER; first < words.length; first += Long.SIZE) {
      at = unpackGroup(packed, at, size, words, first);
    }
    return words;
  }

  private static int unpackGroup(byte[] packed, int start, int size, long[] words, int first) {
    long bits = -1L >>> (Long.SIZE - size * Byte.SIZE);
    int at = start + Long.BYTES;
    for (long mask = (long) LONGS.get(packed, start); mask != 0; mask &= mask - 1, at += size) {
      words[first + Long.numberOfTrailingZeros(mask)] = (long) LONGS.get(packed, at) & bits;
    }
    return at;
  }
}
