package org.treesweep.centers.internal.algorithms;

/** The cost and the maximum delay of the tree about a center: the two criteria of section IV-C. */
public record CenterScore(int center, long cost, long maxDelay) {
  /**
   * Whether this tree is the better one: by cost, then by maximum delay, then by the lower center.
   */
  boolean beats(CenterScore other) {
    if (cost != other.cost) {
      return cost < other.cost;
    }
    return maxDelay != other.maxDelay ? maxDelay < other.maxDelay : center < other.center;
  }
}
