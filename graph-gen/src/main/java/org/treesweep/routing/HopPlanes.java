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
    byte[][] rows = new byte[nodes][];
    byte[] row = new byte[words * Long.SIZE];
    for (int node = 0; node < nodes; node++) {
      Arrays.fill(row, (byte) 0);
      for (int bit = 0; bit < planes.length; bit++) {
        for (int word = 0; word < words; word++) {
          spread(planes[bit][node * words + word], bit, row, word * Long.SIZE);
        }
      }
      rows[node] = Arrays.copyOf(row, nodes);
    }
    return rows;
  }

  /** Sets one bit in 64 entries of a row, eight entries at a time. */
  private static void spread(long sources, int bit, byte[] row, int first) {
    for (int i = 0; i < Long.SIZE; i += Byte.SIZE) {
      long before = (long) EIGHT_BYTES.get(row, first + i);
      EIGHT_BYTES.set(row, first + i, before | BITS_AS_BYTES[(int) (sources >>> i) & 0xff] << bit);
    }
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
