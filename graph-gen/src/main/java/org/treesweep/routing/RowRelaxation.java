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

  private final Topology topology;
  private final int[][] rows;
  private final int[] before;

  /** The number of the visit in which each row last changed, and of its own last visit. */
  private final long[] changedAt;

  private final long[] visitedAt;
  private long visits;

  private RowRelaxation(Topology topology) {
    this.topology = topology;
    int nodes = topology.nodes();
    before = new int[nodes];
    Arrays.fill(before, FAR);
    rows = new int[nodes][];
    changedAt = new long[nodes];
    visitedAt = new long[nodes];
    for (int node = 0; node < nodes; node++) {
      rows[node] = before.clone();
      rows[node][node] = 0;
      changedAt[node] = topology.degree(node) > 1 ? 0 : -1;
    }
  }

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
    RowRelaxation table = new RowRelaxation(topology);
    table.relaxLeaves(true);
    int[] order = breadthFirstOrder(topology);
    boolean isChanged = true;
    for (boolean isUp = true; isChanged; isUp = !isUp) {
      isChanged = table.sweep(order, isUp);
    }
    table.relaxLeaves(false);
    return table.rows;
  }

  private boolean sweep(int[] order, boolean isUp) {
    boolean isChanged = false;
    for (int i = 0; i < order.length; i++) {
      int node = order[isUp ? order.length - 1 - i : i];
      isChanged |= topology.degree(node) > 1 && visit(node);
    }
    return isChanged;
  }

  /** Relaxes a node's row against its neighbours' news, and tells whether it changed. */
  private boolean visit(int node) {
    int[] row = rows[node];
    boolean isRelaxed = false;
    for (int arc = topology.firstArc(node); arc < topology.endArc(node); arc++) {
      int neighbour = topology.head(arc);
      long step =
          changedAt[neighbour] < visitedAt[node]
              ? Topology.NO_WAY
              : topology.delayFrom(topology.link(arc), neighbour);
      if (step != Topology.NO_WAY) {
        if (!isRelaxed) {
          System.arraycopy(row, 0, before, 0, row.length);
          isRelaxed = true;
        }
        relax(row, rows[neighbour], (int) step);
      }
    }
    visitedAt[node] = ++visits;
    if (isRelaxed && !Arrays.equals(row, before)) {
      changedAt[node] = visits;
      return true;
    }
    return false;
  }

  /** Relaxes the one link of each leaf, either away from the leaf or toward it. */
  private void relaxLeaves(boolean isAway) {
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
