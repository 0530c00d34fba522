package org.treesweep.centers.internal.protocol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The n best centers that a protocol's round has heard of so far (section III), best first.
 * Immutable.
 */
record BestCenters(int room, List<WeighedNode> best) {
  static BestCenters empty(int room) {
    return new BestCenters(room, List.of());
  }

  /** This list with one more report. A repeat changes nothing, nor does an unwilling node. */
  BestCenters with(WeighedNode candidate) {
    int place = -Collections.binarySearch(best, candidate) - 1;
    if (place < 0 || place >= room || !candidate.isWilling()) {
      return this;
    }
    List<WeighedNode> longer = new ArrayList<>(best.subList(0, Math.min(best.size(), room - 1)));
    longer.add(place, candidate);
    return new BestCenters(room, longer);
  }

  /**
   * The nodes with the center first. Lighter nodes may follow it, since a climb can end on a
   * plateau and the threshold can keep the old center.
   */
  List<Integer> headedBy(int center) {
    List<Integer> nodes = new ArrayList<>();
    nodes.add(center);
    for (WeighedNode candidate : best) {
      if (candidate.node() != center && nodes.size() < room) {
        nodes.add(candidate.node());
      }
    }
    return nodes;
  }
}
