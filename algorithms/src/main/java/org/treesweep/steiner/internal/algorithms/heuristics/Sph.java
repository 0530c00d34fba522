package org.treesweep.steiner.internal.algorithms.heuristics;

import org.treesweep.graph.Topology;
import org.treesweep.steiner.internal.algorithms.IntList;
import org.treesweep.steiner.internal.algorithms.WeightArrays;

/**
 * The shortest path heuristic (Bauer and Varma, 2): start at the first terminal, and add the
 * nearest one until none is left. Within 2 (1 - 1/k) of the optimum for k terminals.
 *
 * <p>It reads no table. One search spreads from the tree, and goes on from each path that is added:
 * O(k m log n) at worst, and a few searches' time as a rule.
 */
public final class Sph implements CentralHeuristic, TableFreeAlgorithm {

  @Override
  public int[] links(Topology topology, int[] terminals) {
    return grow(topology, WeightArrays.costs(topology), terminals, terminals[0]);
  }

  /** The links of the tree that grows from the terminal {@code start}. */
  public static int[] grow(Topology topology, long[] weight, int[] terminals, int start) {
    IncrementalDijkstra search = new IncrementalDijkstra(topology, weight, terminals, start);
    boolean[] isOnTree = new boolean[topology.nodes()];
    isOnTree[start] = true;
    IntList links = new IntList();
    for (int joined = 1; joined < terminals.length; joined++) {
      int node = search.takeNearest();
      while (!isOnTree[node]) {
        int arc = search.nextArc(node);
        links.add(topology.link(arc));
        isOnTree[node] = true;
        search.addSource(node);
        node = topology.head(arc);
      }
    }
    return links.toArray();
  }
}
