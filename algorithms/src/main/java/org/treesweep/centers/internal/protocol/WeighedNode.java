package org.treesweep.centers.internal.protocol;

/** A node with the weight that it reported. The lighter comes first; of equals, the lower node. */
record WeighedNode(int node, long weight) implements Comparable<WeighedNode> {
  /** The weight of a node that does not want to be a center, and only stands in as one. */
  static final long UNWILLING = Long.MAX_VALUE;

  boolean isWilling() {
    return weight != UNWILLING;
  }

  @Override
  public int compareTo(WeighedNode other) {
    return weight != other.weight
        ? Long.compare(weight, other.weight)
        : Integer.compare(node, other.node);
  }
}
