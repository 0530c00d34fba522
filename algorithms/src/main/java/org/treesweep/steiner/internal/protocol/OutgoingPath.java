package org.treesweep.steiner.internal.protocol;

import org.treesweep.simulation.Router;

/**
 * A shortest path from a node of one fragment, the head, to a node outside it, the tail.
 *
 * <p>Paths compare the same from both ends, so fragments cannot prefer each other in a circle. Hops
 * are compared before the ends. Otherwise a path could win although links of weight zero put
 * another fragment on it, and it would be blocked for ever.
 */
record OutgoingPath(long distance, int hops, int head, int tail)
    implements Comparable<OutgoingPath> {
  static OutgoingPath from(Router<?> head, int tail) {
    return new OutgoingPath(head.table().distance(tail), head.table().hops(tail), head.id(), tail);
  }

  OutgoingPath orNearer(OutgoingPath other) {
    return compareTo(other) <= 0 ? this : other;
  }

  @Override
  public int compareTo(OutgoingPath other) {
    if (distance != other.distance) {
      return Long.compare(distance, other.distance);
    }
    if (hops != other.hops) {
      return Integer.compare(hops, other.hops);
    }
    int byLowerEnd = Integer.compare(Math.min(head, tail), Math.min(other.head, other.tail));
    return byLowerEnd != 0
        ? byLowerEnd
        : Integer.compare(Math.max(head, tail), Math.max(other.head, other.tail));
  }
}
