package org.treesweep.steiner.internal.algorithms;

import java.util.Arrays;
import org.treesweep.graph.Topology;

/** Removes the branches of a forest that hold no terminal, in linear time. */
public final class Pruning {
  private Pruning() {}

  public static int[] prune(Topology topology, int[] terminals, int[] links) {
    int[] degree = new int[topology.nodes()];
    // The exclusive-or of a node's links, which for a leaf is its one link.
    int[] last = new int[topology.nodes()];
    for (int link : links) {
      degree[topology.low(link)]++;
      degree[topology.high(link)]++;
      last[topology.low(link)] ^= link;
      last[topology.high(link)] ^= link;
    }
    for (int terminal : terminals) {
      degree[terminal] += 2;
    }
    for (int start = 0; start < degree.length; start++) {
      int leaf = start;
      while (degree[leaf] == 1) {
        int link = last[leaf];
        degree[leaf] = 0;
        leaf = topology.opposite(link, leaf);
        degree[leaf]--;
        last[leaf] ^= link;
      }
    }
    return Arrays.stream(links)
        .filter(link -> degree[topology.low(link)] > 0 && degree[topology.high(link)] > 0)
        .toArray();
  }
}
