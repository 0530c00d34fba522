package org.treesweep.steiner.internal.algorithms;

import java.util.Set;
import org.treesweep.graph.Topology;
import org.treesweep.routing.Network;
import org.treesweep.routing.Table;
import org.treesweep.steiner.Solution;
import org.treesweep.steiner.SteinerAlgorithm;
import org.treesweep.tree.Trace;

/** An algorithm that searches the topology itself, and so runs where no table of distances fits. */
public interface TableFreeAlgorithm extends SteinerAlgorithm {
  Solution connect(Topology topology, int[] terminals);

  @Override
  default Solution connect(Network network, int[] terminals, Trace trace) {
    return connect(network.topology(), terminals);
  }

  @Override
  default Set<Table> tables() {
    return Set.of();
  }
}
