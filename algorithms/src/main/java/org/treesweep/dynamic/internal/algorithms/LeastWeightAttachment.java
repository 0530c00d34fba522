package org.treesweep.dynamic.internal.algorithms;

import java.math.BigDecimal;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.treesweep.graph.Topology;
import org.treesweep.routing.Distances;

/**
 * Picks the tree node a at which a joining node v attaches: the one with the least weight W(a, v) =
 * near * scale * d(v, a) + far * penalty(a). Every formula of the paper takes this form once its
 * fractions are multiplied out, so weights are compared exactly, in whole numbers.
 */
final class LeastWeightAttachment implements IntUnaryOperator {
  private final Distances distances;
  private final MutableTree tree;
  private final long near;
  private final long far;
  private final int scale;
  private final NodePenalty penalty;

  /** The low bits of a packed weight, which hold the node and so break ties. */
  private final int nodeBits;

  private final boolean fitsInLong;

  /**
   * Takes the two coefficients as exact decimals.
   *
   * @param scale 1, or the node count if the penalty is a sum over all nodes
   */
  LeastWeightAttachment(
      Distances distances,
      MutableTree tree,
      BigDecimal near,
      BigDecimal far,
      int scale,
      NodePenalty penalty) {
    this.distances = distances;
    this.tree = tree;
    this.scale = scale;
    this.penalty = penalty;
    int decimals = Math.max(0, Math.max(near.scale(), far.scale()));
    this.near = near.movePointRight(decimals).longValueExact();
    this.far = far.movePointRight(decimals).longValueExact();
    Topology topology = distances.topology();
    nodeBits = Integer.SIZE - Integer.numberOfLeadingZeros(topology.nodes());
    long longestPath = 1 + IntStream.range(0, topology.links()).mapToLong(topology::delay).sum();
    fitsInLong =
        Math.scalb((double) (this.near + this.far) * scale * longestPath, nodeBits) < 0x1p62;
  }

  /** The tree node of least weight; of equals, the lowest. */
  @Override
  public int applyAsInt(int joiner) {
    return fitsInLong ? lightestPacked(joiner) : lightestWide(joiner);
  }

  private int lightestPacked(int joiner) {
    long[] penalties = penalty.values();
    long perDistance = (near * scale) << nodeBits;
    long perPenalty = far << nodeBits;
    long least = Long.MAX_VALUE;
    for (int i = 0, size = tree.size(); i < size; i++) {
      int node = tree.node(i);
      long weight = perDistance * distances.between(node, joiner) + perPenalty * penalties[node];
      least = Math.min(least, weight | node);
    }
    return (int) (least & ((1L << nodeBits) - 1));
  }

  private int lightestWide(int joiner) {
    long[] penalties = penalty.values();
    int best = tree.node(0);
    for (int i = 1; i < tree.size(); i++) {
      int node = tree.node(i);
      long farther = scale * (distances.between(node, joiner) - distances.between(best, joiner));
      int order = compareProducts(near, farther, far, penalties[best] - penalties[node]);
      if (order < 0 || (order == 0 && node < best)) {
        best = node;
      }
    }
    return best;
  }

  /** Compares a * b with c * d in 128 bits. */
  private static int compareProducts(long a, long b, long c, long d) {
    int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
    return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
  }
}
