package org.treesweep.jobs.distances;

import java.util.stream.IntStream;
import org.treesweep.graph.Topology;

/**
 * How delays are packed into an array of longs, each in a lane of 32 or 64 bits. Most of a
 * superstep's time goes into copying delays, so narrow lanes are used where they fit.
 */
enum DelayPacking {
  /** No delays: over unit links, the number of the superstep tells them. */
  NONE(0),
  /** One in each long. */
  WIDE(Long.SIZE),
  /** Two in each long. */
  NARROW(Integer.SIZE);

  private final int bits;
  private final int shift;
  private final long mask;

  DelayPacking(int bits) {
    this.bits = bits;
    shift = bits == Integer.SIZE ? 1 : 0;
    mask = shift == 0 ? Long.MAX_VALUE : -1L >>> Integer.SIZE;
  }

  /**
   * The lanes for a graph's delays. A search keeps only delays of paths without a cycle, and sends
   * them over one more link, so twice the sum of all links must fit.
   */
  static DelayPacking of(Topology graph) {
    return IntStream.range(0, graph.links()).mapToLong(graph::delay).sum() <= Integer.MAX_VALUE
        ? NARROW
        : WIDE;
  }

  static DelayPacking ofBits(int bits) {
    return bits == NONE.bits ? NONE : bits == WIDE.bits ? WIDE : NARROW;
  }

  int bits() {
    return bits;
  }

  /** Above every delay. */
  long far() {
    return mask;
  }

  /** How many longs hold so many delays. */
  int longs(int count) {
    return (count + shift) >> shift;
  }

  /** A long with the same delay in each lane. */
  long inEach(long delay) {
    return delay | delay << (shift * Integer.SIZE);
  }

  /** Delay number {@code index} of those that begin at {@code start}. */
  long get(long[] delays, int start, int index) {
    return delays[start + (index >> shift)] >>> offset(index) & mask;
  }

  /** Changes a delay by an amount that leaves it within its lane. */
  void add(long[] delays, int start, int index, long amount) {
    delays[start + (index >> shift)] += amount << offset(index);
  }

  private int offset(int index) {
    return (index & shift) * Integer.SIZE;
  }
}
