package org.treesweep.steiner.internal.algorithms;

import java.util.Arrays;
import org.treesweep.graph.Topology;

/**
 * A Steiner problem that was derived from an original one. A tree of it, together with the links
 * that are fixed already, stands for a tree of the original. Never changed once it is made.
 */
public final class SteinerInstance {
  public final Topology graph;
  public final long[] cost;
  public final int[] terminals;
  public final boolean[] isTerminal;
  public final OriginalLinks[] origin;
  public final OriginalLinks fixed;
  public final long fixedCost;

  public SteinerInstance(
      Topology graph,
      int[] terminals,
      OriginalLinks[] origin,
      OriginalLinks fixed,
      long fixedCost) {
    this.graph = graph;
    this.terminals = terminals;
    this.origin = origin;
    this.fixed = fixed;
    this.fixedCost = fixedCost;
    cost = WeightArrays.costs(graph);
    isTerminal = new boolean[graph.nodes()];
    for (int terminal : terminals) {
      isTerminal[terminal] = true;
    }
  }

  /** An original problem: each link stands for itself. */
  public static SteinerInstance of(Topology graph, int[] terminals) {
    OriginalLinks[] origin = new OriginalLinks[graph.links()];
    Arrays.setAll(origin, OriginalLinks::of);
    return new SteinerInstance(graph, terminals, origin, OriginalLinks.NOTHING, 0);
  }

  /** The cost of the original's tree that a tree of this problem stands for. */
  public long totalCost(int[] tree) {
    return fixedCost + WeightArrays.sum(cost, tree);
  }

  /** Marks the terminals and the ends of some links. */
  public boolean[] nodesOf(int[] links) {
    boolean[] nodes = isTerminal.clone();
    for (int link : links) {
      nodes[graph.low(link)] = true;
      nodes[graph.high(link)] = true;
    }
    return nodes;
  }
}
