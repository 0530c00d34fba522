package org.treesweep.routing;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.treesweep.graph.Topology;

/**
 * Turns the hop counts that a bit-parallel search finds into {@link Distances}. Such a search
 * stores them as bit planes: plane k holds bit k of every count. In a plane each node has a row of
 * {@link #words} longs, with a bit for each source.
 */
public final class HopPlanes {
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** For each value of a byte, a long whose eight bytes are that value's bits, each 0 or 1. */
  private static final long[] BITS_AS_BYTES =
      IntStream.range(0, 1 << Byte.SIZE).mapToLong(HopPlanes::bitsAsBytes).toArray();

  private static final int HALF = Byte.SIZE / 2;

  private HopPlanes() {}

  /** How many longs a node's row has in each plane. */
  public static int words(int nodes) {
    return (nodes + Long.SIZE - 1) / Long.SIZE;
  }

  /** The distances that these bit planes hold. */
  public static Distances distances(Topology topology, long[][] planes) {
    return planes.length <= Byte.SIZE
        ? Distances.of(topology, bytes(topology.nodes(), planes))
        : Distances.of(topology, ints(topology.nodes(), planes));
  }

  private static long bitsAsBytes(int bits) {
    return IntStream.range(0, Byte.SIZE).mapToLong(i -> (bits >> i & 1L) << (i * Byte.SIZE)).sum();
  }

  static int sum(byte[] row) {
    int sum = 0;
    for (byte hops : row) {
      sum += Byte.toUnsignedInt(hops);
    }
    return sum;
  }

  static int max(byte[] row) {
    int max = 0;
    for (byte hops : row) {
      max = Math.max(max, Byte.toUnsignedInt(hops));
    }
    return max;
  }

  private static byte[][] bytes(int nodes, long[][] planes) {
    int words = words(nodes);
    long[][] eight = Arrays.copyOf(planes, Byte.SIZE);
    Arrays.fill(eight, planes.length, Byte.SIZE, new long[Math.multiplyExact(nodes, words)]);
    byte[][] rows = new byte[nodes][];
    for (int node = 0; node < nodes; node++) {
      byte[] row = new byte[nodes];
      for (int word = 0; word < words; word++) {
        int at = node * words + word;
        add(eight[0][at], eight[1][at], eight[2][at], eight[3][at], 0, row, word * Long.SIZE);
        if (planes.length > HALF) {
          add(eight[4][at], eight[5][at], eight[6][at], eight[7][at], HALF, row, word * Long.SIZE);
        }
      }
      rows[node] = row;
    }
    return rows;
  }

  /** Adds four planes, the lowest for this bit, to up to 64 entries of a row, eight at a time. */
  private static void add(long a, long b, long c, long d, int bit, byte[] row, int first) {
    int count = Math.min(Long.SIZE, row.length - first);
    int i = 0;
    for (; i + Byte.SIZE <= count; i += Byte.SIZE) {
      long before = bit == 0 ? 0 : (long) EIGHT_BYTES.get(row, first + i);
      EIGHT_BYTES.set(row, first + i, before | halves(a, b, c, d, i) << bit);
    }
    if (i < count && i > 0) {
      // The last eight overlap those before them, whose bits are only set again.
      int last = count - Byte.SIZE;
      long before = bit == 0 ? 0 : (long) EIGHT_BYTES.get(row, first + last);
      EIGHT_BYTES.set(row, first + last, before | halves(a, b, c, d, last) << bit);
    } else {
      for (long rest = halves(a, b, c, d, i) << bit; i < count; rest >>>= Byte.SIZE) {
        row[first + i++] |= (byte) rest;
      }
    }
  }

  /**
   * Eight numbers of four bits, a byte each, from the bits of four planes that begin at {@code i}.
   */
  private static long halves(long a, long b, long c, long d, int i) {
    return BITS_AS_BYTES[(int) (a >>> i) & 0xff]
        | BITS_AS_BYTES[(int) (b >>> i) & 0xff] << 1
        | BITS_AS_BYTES[(int) (c >>> i) & 0xff] << 2
        | BITS_AS_BYTES[(int) (d >>> i) & 0xff] << 3;
  }

  private static int[][] ints(int nodes, long[][] planes) {
    int words = words(nodes);
    int[][] rows = new int[nodes][nodes];
    for (int bit = 0; bit < planes.length; bit++) {
      for (int i = 0; i < planes[bit].length; i++) {
        int[] row = rows[i / words];
        int first = i % words * Long.SIZE;
        for (long sources = planes[bit][i]; sources != 0; sources &= sources - 1) {
          row[first + Long.numberOfTrailingZeros(sources)] |= 1 << bit;
        }
      }
    }
    return rows;
  }
}
