package org.treesweep.steiner.internal.algorithms.heuristics;

import java.util.stream.IntStream;
import org.treesweep.graph.DisjointSets;
import org.treesweep.graph.Topology;
import org.treesweep.steiner.internal.algorithms.IntList;
import org.treesweep.steiner.internal.algorithms.Pruning;
import org.treesweep.steiner.internal.algorithms.RadixSort;

/**
 * A minimum spanning tree, less its branches without terminals (Bauer and Varma, 1). Within s + 1
 * times the optimum, where s nodes are not terminals. Nearly linear time.
 */
public final class PrunedMst implements CentralHeuristic, TableFreeAlgorithm {

  @Override
  public int[] links(Topology topology, int[] terminals) {
    return among(topology, terminals, IntStream.range(0, topology.links()).toArray());
  }

  /** Kruskal's tree of some links, given in ascending order, and then pruned. */
  static int[] among(Topology topology, int[] terminals, int[] links) {
    DisjointSets sets = new DisjointSets(topology.nodes());
    IntList tree = new IntList();
    for (int link : RadixSort.byKey(links, topology::cost)) {
      if (sets.union(topology.low(link), topology.high(link))) {
        tree.add(link);
      }
    }
    return Pruning.prune(topology, terminals, tree.toArray());
  }
}
