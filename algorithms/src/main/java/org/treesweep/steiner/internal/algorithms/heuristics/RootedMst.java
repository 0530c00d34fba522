package org.treesweep.steiner.internal.algorithms.heuristics;

import java.util.Arrays;
import org.treesweep.graph.NodeHeap;
import org.treesweep.graph.Topology;
import org.treesweep.steiner.internal.algorithms.IntList;
import org.treesweep.steiner.internal.algorithms.SteinerInstance;
import org.treesweep.steiner.internal.algorithms.WeightArrays;

/** The minimum spanning tree of some chosen nodes, pruned, and rooted at the first terminal. */
public final class RootedMst {
  public final int[] links;
  final long weight;

  /** The tree's nodes, depth first: a node is followed by all that hang below it. */
  final int[] nodes;

  final int[] parent;
  final int[] parentLink;

  /** How many nodes a node's subtree has; 0 for a node that is not on the tree. */
  final int[] size;

  /** A tree node's index in {@link #nodes}. */
  final int[] place;

  /** The chosen nodes hold the terminals, and links among them join those. */
  public RootedMst(SteinerInstance instance, long[] weights, boolean[] isChosen) {
    int count = instance.graph.nodes();
    parent = new int[count];
    parentLink = new int[count];
    size = new int[count];
    place = new int[count];
    int[] order = prim(instance.graph, weights, isChosen, instance.terminals[0]);
    for (int i = order.length - 1; i > 0; i--) {
      int node = order[i];
      if (size[node] > 0 || instance.isTerminal[node]) {
        size[node]++;
        place[node] = size[parent[node]] + 1;
        size[parent[node]] += size[node];
      }
    }
    nodes = new int[++size[order[0]]];
    links = new int[nodes.length - 1];
    nodes[0] = order[0];
    for (int i = 1; i < order.length; i++) {
      int node = order[i];
      if (size[node] > 0) {
        place[node] += place[parent[node]];
        nodes[place[node]] = node;
        links[place[node] - 1] = parentLink[node];
      }
    }
    weight = WeightArrays.sum(weights, links);
  }

  boolean holds(int node) {
    return size[node] > 0;
  }

  /** Whether a tree node is {@code top} or hangs below it. */
  boolean isUnder(int node, int top) {
    return place[node] >= place[top] && place[node] < place[top] + size[top];
  }

  /** Sets the parents, and gives the nodes with parents before their children. */
  private int[] prim(Topology graph, long[] weights, boolean[] isChosen, int root) {
    boolean[] isOpen = isChosen.clone();
    long[] cheapest = new long[graph.nodes()];
    Arrays.fill(cheapest, Long.MAX_VALUE);
    NodeHeap queue = new NodeHeap(graph.nodes());
    IntList order = new IntList();
    queue.offer(root, 0);
    while (!queue.isEmpty()) {
      int node = queue.poll();
      isOpen[node] = false;
      order.add(node);
      for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
        int next = graph.head(arc);
        if (isOpen[next] && weights[graph.link(arc)] < cheapest[next]) {
          cheapest[next] = weights[graph.link(arc)];
          parent[next] = node;
          parentLink[next] = graph.link(arc);
          queue.offer(next, cheapest[next]);
        }
      }
    }
    return order.toArray();
  }
}
