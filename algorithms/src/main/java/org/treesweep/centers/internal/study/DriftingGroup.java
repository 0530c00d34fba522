package org.treesweep.centers.internal.study;

import java.util.BitSet;
import org.treesweep.group.EventSource;
import org.treesweep.group.Membership;
import org.treesweep.random.Seed;

/**
 * A group that changes by the random events of section IV-D, and how far it has moved from its
 * first members.
 */
final class DriftingGroup {
  private final Membership group;
  private final EventSource events;
  private final BitSet original = new BitSet();
  private final int originalSize;

  /** How many of the first members are members now. */
  private int common;

  /** A group that hovers about its first size: gamma is that size over the node count. */
  DriftingGroup(int nodes, int[] members, Seed seed) {
    group = new Membership(nodes);
    for (int member : members) {
      group.toggle(member);
      original.set(member);
    }
    originalSize = members.length;
    common = originalSize;
    events = EventSource.hovering(group, (double) originalSize / nodes, seed);
  }

  /** Applies the next event, and returns the node that joined or left. */
  int next() {
    int node = events.next();
    if (original.get(node)) {
      common += group.contains(node) ? 1 : -1;
    }
    return node;
  }

  int size() {
    return group.size();
  }

  /** The paper's delta: 1 - |G0 and Gi| / max(|G0|, |Gi|). */
  double delta() {
    return (double) (larger() - common) / larger();
  }

  /** Whether delta is at least so many millionths, compared in integers. */
  boolean hasChangedBy(int millionths) {
    return 1_000_000L * (larger() - common) >= (long) millionths * larger();
  }

  private int larger() {
    return Math.max(originalSize, group.size());
  }
}
