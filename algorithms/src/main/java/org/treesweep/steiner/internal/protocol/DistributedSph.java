package org.treesweep.steiner.internal.protocol;

import java.util.Arrays;
import org.treesweep.routing.Network;
import org.treesweep.steiner.Solution;
import org.treesweep.steiner.SteinerAlgorithm;
import org.treesweep.tree.Trace;

/**
 * Distributed K-SPH and SPH (Bauer and Varma, 2.1). Fragments, at first single members, merge
 * pairwise along shortest paths; only members and nodes near the tree take part.
 */
public record DistributedSph(MergeRules rules) implements SteinerAlgorithm {
  @Override
  public Kind kind() {
    return Kind.DISTRIBUTED;
  }

  @Override
  public Solution connect(Network network, int[] terminals, Trace trace) {
    int[] group = Arrays.stream(terminals).sorted().toArray();
    int[] starters =
        rules.growth() == MergeRules.Growth.FROM_SOURCE ? new int[] {terminals[0]} : group;
    return SteinerSimulation.<SphMessage, FragmentNode>run(
        network, group, starters, router -> new FragmentNode(router, group, rules), trace);
  }
}
