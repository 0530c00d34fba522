package org.treesweep.steiner.internal.algorithms.heuristics;

import java.util.BitSet;
import org.treesweep.graph.Topology;
import org.treesweep.steiner.internal.algorithms.WeightArrays;

/**
 * Kou, Markowsky and Berman: a minimum spanning tree of the terminals' distances, with routes for
 * its edges; then a minimum spanning tree of those routes, pruned. Within 2 (1 - 1/k) of the
 * optimum for k terminals.
 *
 * <p>Prim's method finds the first tree with one spreading search and no table, in the time of
 * {@link Sph}.
 */
public final class Kmb implements TableFreeAlgorithm {

  @Override
  public int[] links(Topology topology, int[] terminals) {
    IncrementalDijkstra search =
        new IncrementalDijkstra(topology, WeightArrays.costs(topology), terminals, terminals[0]);
    BitSet links = new BitSet(topology.links());
    for (int joined = 1; joined < terminals.length; joined++) {
      int terminal = search.takeNearest();
      int node = terminal;
      while (node != search.sourceOf(terminal)) {
        int arc = search.nextArc(node);
        links.set(topology.link(arc));
        node = topology.head(arc);
      }
      search.addSource(terminal);
    }
    return PrunedMst.among(topology, terminals, links.stream().toArray());
  }
}
