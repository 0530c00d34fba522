package org.treesweep.steiner.internal.algorithms.reductions;

import java.util.Arrays;
import org.treesweep.graph.NodeHeap;
import org.treesweep.graph.Topology;
import org.treesweep.steiner.internal.algorithms.SteinerInstance;
import org.treesweep.steiner.internal.algorithms.Voronoi;

/**
 * For each node a few near terminals, nearest first, with the lengths of paths to them that pass no
 * other terminal. A terminal has only itself.
 */
final class NearestTerminals {
  static final int RANKS = 3;

  /** The distance at a rank that a node has no terminal for. */
  static final long FAR = Long.MAX_VALUE;

  final Voronoi regions;
  final int[][] terminal = new int[RANKS][];
  final long[][] distance = new long[RANKS][];

  private final SteinerInstance instance;
  private final NodeHeap queue;

  NearestTerminals(SteinerInstance instance) {
    this.instance = instance;
    int nodes = instance.graph.nodes();
    queue = new NodeHeap(nodes);
    regions = new Voronoi(instance.graph, instance.cost, instance.terminals);
    terminal[0] = regions.base;
    distance[0] = regions.distance;
    for (int rank = 1; rank < RANKS; rank++) {
      terminal[rank] = new int[nodes];
      distance[rank] = new long[nodes];
      Arrays.fill(terminal[rank], -1);
      Arrays.fill(distance[rank], FAR);
      for (int known = 0; known < rank; known++) {
        for (int node = 0; node < nodes; node++) {
          passOn(node, known, rank);
        }
      }
      while (!queue.isEmpty()) {
        passOn(queue.poll(), rank, rank);
      }
    }
  }

  /** The length of a path from a node to some terminal other than {@code except}, or FAR. */
  long distanceAvoiding(int node, int except) {
    return distance[terminal[0][node] == except ? 1 : 0][node];
  }

  private void passOn(int node, int known, int rank) {
    if (distance[known][node] == FAR) {
      return;
    }
    Topology graph = instance.graph;
    int offered = terminal[known][node];
    long[] best = distance[rank];
    for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
      int next = graph.head(arc);
      long through = distance[known][node] + instance.cost[graph.link(arc)];
      if (through < best[next] && !instance.isTerminal[next] && isNew(offered, next, rank)) {
        best[next] = through;
        terminal[rank][next] = offered;
        queue.offer(next, through);
      }
    }
  }

  private boolean isNew(int offered, int node, int rank) {
    for (int earlier = 0; earlier < rank; earlier++) {
      if (terminal[earlier][node] == offered) {
        return false;
      }
    }
    return true;
  }
}
