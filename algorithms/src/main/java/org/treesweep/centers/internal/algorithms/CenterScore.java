package org.treesweep.centers.internal.algorithms;

/** The two criteria of section IV-C for the tree about a center. */
public record CenterScore(int center, long cost, long maxDelay) {
  /** Least cost, then least maximum delay, then the lowest node. */
  boolean beats(CenterScore other) {
    if (cost != other.cost) {
      return cost < other.cost;
    }
    return maxDelay != other.maxDelay ? maxDelay < other.maxDelay : center < other.center;
  }
}
