package org.treesweep.steiner.internal.protocol;

import org.treesweep.simulation.Router;

/**
 * The baseline of Bauer and Varma: a distributed minimum spanning tree, pruned by messages. Every
 * node takes part. It sends at most 5 N log2 N + 2 E messages for the tree, and 2 N to prune it.
 */
public final class Ghs implements SteinerProtocol<GhsMessage> {
  @Override
  public SteinerProgram<GhsMessage> program(Router<GhsMessage> router, int[] group) {
    return new GhsNode(router, group);
  }
}
