package org.treesweep.routing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.treesweep.graph.Topology;

/**
 * Computes the least delays between all pairs of nodes, in the manner of Bellman and Ford. Each
 * node's whole row of distances is relaxed against each neighbour's row until no row changes. The
 * inner loop has no branch, so the JIT vectorises it.
 *
 * <p>The sweeps go up and down a breadth-first order of the nodes, which settles most paths in a
 * few passes. A sweep skips a neighbour whose row has not changed since it was last used. No path
 * leads through a leaf, so the leaves stay out of the sweeps.
 */
final class RowRelaxation {
  /**
   * Stands for infinity. It is above every distance, yet a link's delay can be added to it without
   * overflow.
   */
  private static final int FAR = 1 << 30;

  private RowRelaxation() {}

  /** Whether every distance and delay is below {@link #FAR}. */
  static boolean fits(Topology topology) {
    if (Distances.longestPossible(topology) < FAR) {
      return true;
    }
    if (!topology.isSymmetric()) {
      return false;
    }
    return IntStream.range(0, topology.links()).allMatch(link -> topology.delay(link) < FAR)
        && Arrays.stream(Dijkstra.delays(topology, 0)).allMatch(delay -> delay < FAR / 2);
  }

  static int[][] delays(Topology topology) {
    int nodes = topology.nodes();
    int[] unknown = new int[nodes];
    Arrays.fill(unknown, FAR);
    int[][] rows = new int[nodes][];
    for (int node = 0; node < nodes; node++) {
      rows[node] = unknown.clone();
      rows[node][node] = 0;
    }
    relaxLeaves(topology, rows, true);
    int[] order =
        Arrays.stream(breadthFirstOrder(topology))
            .filter(node -> topology.degree(node) > 1)
            .toArray();
    int[] before = new int[nodes];
    long[] changedAt = new long[nodes];
    Arrays.setAll(changedAt, node -> topology.degree(node) > 1 ? 0 : -1);
    long[] visitedAt = new long[nodes];
    long clock = 0;
    boolean changed = true;
    for (int sweep = 0; changed; sweep++) {
      changed = false;
      for (int i = 0; i < order.length; i++) {
        int node = order[sweep % 2 == 0 ? order.length - 1 - i : i];
        int[] row = rows[node];
        boolean relaxed = false;
        for (int arc = topology.firstArc(node); arc < topology.endArc(node); arc++) {
          long step = topology.delayFrom(topology.link(arc), topology.head(arc));
          if (changedAt[topology.head(arc)] >= visitedAt[node] && step != Topology.NO_WAY) {
            if (!relaxed) {
              System.arraycopy(row, 0, before, 0, nodes);
              relaxed = true;
            }
            relax(row, rows[topology.head(arc)], (int) step);
          }
        }
        visitedAt[node] = ++clock;
        if (relaxed && !Arrays.equals(row, before)) {
          changedAt[node] = clock;
          changed = true;
        }
      }
    }
    relaxLeaves(topology, rows, false);
    return rows;
  }

  /** Relaxes the one link of each leaf, either away from the leaf or toward it. */
  private static void relaxLeaves(Topology topology, int[][] rows, boolean isAway) {
    for (int leaf = 0; leaf < rows.length; leaf++) {
      if (topology.degree(leaf) == 1) {
        int arc = topology.firstArc(leaf);
        int from = isAway ? leaf : topology.head(arc);
        long step = topology.delayFrom(topology.link(arc), from);
        if (step != Topology.NO_WAY) {
          relax(rows[isAway ? topology.head(arc) : leaf], rows[from], (int) step);
        }
      }
    }
  }

  private static void relax(int[] row, int[] neighbour, int delay) {
    for (int i = 0; i < row.length; i++) {
      int gain = neighbour[i] + delay - row[i];
      row[i] += gain & (gain >> 31);
    }
  }

  private static int[] breadthFirstOrder(Topology topology) {
    int[] order = new int[topology.nodes()];
    boolean[] seen = new boolean[topology.nodes()];
    seen[0] = true;
    int size = 1;
    for (int i = 0; i < size; i++) {
      for (int arc = topology.firstArc(order[i]); arc < topology.endArc(order[i]); arc++) {
        if (!seen[topology.head(arc)]) {
          seen[topology.head(arc)] = true;
          order[size++] = topology.head(arc);
        }
      }
    }
    return order;
  }

  /** Whether a table has a pair of nodes that one-way links leave without a path. */
  static boolean hasGap(int[][] rows) {
    for (int[] row : rows) {
      for (int delay : row) {
        if (delay == FAR) {
          return true;
        }
      }
    }
    return false;
  }
}
