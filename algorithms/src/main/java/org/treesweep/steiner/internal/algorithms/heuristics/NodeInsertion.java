package org.treesweep.steiner.internal.algorithms.heuristics;

import java.util.Arrays;
import org.treesweep.graph.Topology;
import org.treesweep.steiner.internal.algorithms.BottleneckIndex;
import org.treesweep.steiner.internal.algorithms.RadixSort;

/**
 * The insertion move of the local search: finds the nodes whose addition makes a tree's minimum
 * spanning tree lighter. O(m log n).
 */
final class NodeInsertion {
  private final Topology graph;
  private final long[] weight;
  private final RootedMst tree;
  private final int[] links;
  private final BottleneckIndex bottlenecks;

  /** The links, by rank, that an accepted node may replace. No other may count on them. */
  private final boolean[] isClaimed;

  /**
   * The spokes of one node: its arcs to the tree. Each has its head's place in the {@link
   * BottleneckIndex} in the high half, so that they sort by it.
   */
  private final long[] spokes;

  private NodeInsertion(Topology graph, long[] weight, RootedMst tree) {
    this.graph = graph;
    this.weight = weight;
    this.tree = tree;
    links = RadixSort.byKey(tree.links, link -> weight[link]);
    bottlenecks = new BottleneckIndex(graph.nodes(), links, graph::low, graph::high);
    isClaimed = new boolean[links.length];
    spokes = new long[tree.nodes.length];
  }

  /** Adds such nodes to the chosen ones, and tells whether there were any. */
  static boolean choose(Topology graph, long[] weight, RootedMst tree, boolean[] isChosen) {
    NodeInsertion insertions = new NodeInsertion(graph, weight, tree);
    boolean isChanged = false;
    for (int node = 0; node < graph.nodes(); node++) {
      if (!tree.holds(node) && insertions.accept(node)) {
        isChosen[node] = true;
        isChanged = true;
      }
    }
    return isChanged;
  }

  /**
   * Whether adding the node gains. Between its neighbours the tree acts as a path of bottlenecks,
   * and each spoke after the first closes one cycle, which loses its heaviest link.
   */
  private boolean accept(int node) {
    int count = 0;
    long lightest = Long.MAX_VALUE;
    for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
      if (tree.holds(graph.head(arc))) {
        spokes[count++] = (long) bottlenecks.place(graph.head(arc)) << Integer.SIZE | arc;
        lightest = Math.min(lightest, weight[graph.link(arc)]);
      }
    }
    if (count < 2) {
      return false;
    }
    Arrays.sort(spokes, 0, count);
    long toNode = spokeWeight(0);
    long gain = -toNode;
    for (int i = 1; i < count; i++) {
      int rank = rankBefore(i);
      long around = Math.max(toNode, isClaimed[rank] ? 0 : weight[links[rank]]);
      gain += Math.max(0, around - spokeWeight(i));
      toNode = Math.min(around, spokeWeight(i));
    }
    for (int i = 1; i < count && gain > 0; i++) {
      isClaimed[rankBefore(i)] |= weight[links[rankBefore(i)]] > lightest;
    }
    return gain > 0;
  }

  private long spokeWeight(int i) {
    return weight[graph.link((int) spokes[i])];
  }

  private int rankBefore(int i) {
    return bottlenecks.between(graph.head((int) spokes[i - 1]), graph.head((int) spokes[i]));
  }
}
