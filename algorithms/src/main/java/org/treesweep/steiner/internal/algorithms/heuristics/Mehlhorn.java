package org.treesweep.steiner.internal.algorithms.heuristics;

import java.util.BitSet;
import org.treesweep.graph.Topology;
import org.treesweep.steiner.internal.algorithms.Voronoi;
import org.treesweep.steiner.internal.algorithms.WeightArrays;

/**
 * Mehlhorn's form of {@link Kmb}: only links between two terminals' Voronoi regions can serve the
 * spanning tree of the terminals. Within 2 (1 - 1/k) of the optimum for k terminals; O(m log n).
 *
 * <p>Paths inside a region form a tree, so their union needs no second spanning tree.
 */
public final class Mehlhorn implements TableFreeAlgorithm {

  @Override
  public int[] links(Topology topology, int[] terminals) {
    Voronoi regions = new Voronoi(topology, WeightArrays.costs(topology), terminals);
    BitSet links = new BitSet(topology.links());
    for (int bridge : regions.spanningBridges()) {
      links.set(bridge);
      for (int end : new int[] {topology.low(bridge), topology.high(bridge)}) {
        int node = end;
        while (regions.link[node] != Voronoi.NONE && !links.get(regions.link[node])) {
          links.set(regions.link[node]);
          node = topology.opposite(regions.link[node], node);
        }
      }
    }
    return links.stream().toArray();
  }
}
