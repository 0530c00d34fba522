package org.treesweep.steiner.internal.algorithms.heuristics;

import java.util.Set;
import org.treesweep.graph.Topology;
import org.treesweep.routing.Network;
import org.treesweep.routing.Table;
import org.treesweep.steiner.Solution;
import org.treesweep.steiner.SteinerAlgorithm;
import org.treesweep.tree.MulticastTree;
import org.treesweep.tree.Trace;

/**
 * A Steiner algorithm that searches the topology itself, and so also runs on networks too large for
 * a table of distances.
 */
public interface TableFreeAlgorithm extends SteinerAlgorithm {
  /** The links of a tree over two or more terminals, whose leaves are all terminals. */
  int[] links(Topology topology, int[] terminals);

  @Override
  default Solution connect(Network network, int[] terminals, Trace trace) {
    Topology topology = network.topology();
    return Solution.of(MulticastTree.of(topology, terminals, links(topology, terminals)));
  }

  @Override
  default Set<Table> tables() {
    return Set.of();
  }
}
