package org.treesweep.steiner.internal.protocol;

import java.util.Arrays;
import org.treesweep.routing.Network;
import org.treesweep.steiner.Solution;
import org.treesweep.steiner.SteinerAlgorithm;
import org.treesweep.tree.Trace;

/**
 * The baseline of Bauer and Varma: a distributed minimum spanning tree, pruned by messages. Every
 * node takes part. It sends at most 5 N log2 N + 2 E messages for the tree, and 2 N to prune it.
 */
public final class Ghs implements SteinerAlgorithm {
  @Override
  public Kind kind() {
    return Kind.DISTRIBUTED;
  }

  @Override
  public Solution connect(Network network, int[] terminals, Trace trace) {
    int[] group = Arrays.stream(terminals).sorted().toArray();
    return SteinerSimulation.<GhsMessage>run(
        network, group, group, router -> new GhsNode(router, group), trace);
  }
}
