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

  /** A visit writes its row here, and swaps the two if they differ. */
  private int[] spare;

  /** The arcs of the visited node whose neighbours have news. */
  private final int[] news;

  /** The number of the visit in which each row last changed, and of its own last visit. */
  private final long[] changedAt;

  private final long[] visitedAt;
  private long visits;

  private RowRelaxation(Topology topology) {
    this.topology = topology;
    int nodes = topology.nodes();
    spare = new int[nodes];
    Arrays.fill(spare, FAR);
    news = new int[nodes];
    rows = new int[nodes][];
    changedAt = new long[nodes];
    visitedAt = new long[nodes];
    for (int node = 0; node < nodes; node++) {
      rows[node] = spare.clone();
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
    int[] order = innerNodes(topology);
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
      isChanged |= visit(order[isUp ? order.length - 1 - i : i]);
    }
    return isChanged;
  }

  /** Relaxes a node's row against its neighbours' news, and tells whether it changed. */
  private boolean visit(int node) {
    int count = 0;
    for (int arc = topology.firstArc(node); arc < topology.endArc(node); arc++) {
      // The sign of the difference stands in for a branch, which would often be mispredicted.
      news[count] = arc;
      count += 1 - (int) ((changedAt[topology.head(arc)] - visitedAt[node]) >>> (Long.SIZE - 1));
    }
    visitedAt[node] = ++visits;
    int[] row = rows[node];
    int[] relaxed = row;
    for (int i = 0; i < count; i++) {
      int neighbour = topology.head(news[i]);
      long step = topology.delayFrom(topology.link(news[i]), neighbour);
      if (step != Topology.NO_WAY) {
        relax(relaxed, rows[neighbour], (int) step, spare);
        relaxed = spare;
      }
    }
    if (Arrays.equals(row, relaxed)) {
      return false;
    }
    rows[node] = spare;
    spare = row;
    changedAt[node] = visits;
    return true;
  }

  /** Relaxes the one link of each leaf, either away from the leaf or toward it. */
  private void relaxLeaves(boolean isAway) {
    for (int leaf = 0; leaf < rows.length; leaf++) {
      if (topology.degree(leaf) == 1) {
        int arc = topology.firstArc(leaf);
        int from = isAway ? leaf : topology.head(arc);
        long step = topology.delayFrom(topology.link(arc), from);
        if (step != Topology.NO_WAY) {
          int[] row = rows[isAway ? topology.head(arc) : leaf];
          relax(row, rows[from], (int) step, row);
        }
      }
    }
  }

  /** Java 17 does not vectorise this loop if it calls {@link Math#min}. */
  private static void relax(int[] row, int[] neighbour, int delay, int[] result) {
    for (int i = 0; i < result.length; i++) {
      int gain = neighbour[i] + delay - row[i];
      result[i] = row[i] + (gain & (gain >> 31));
    }
  }

  /** The nodes that are no leaves, breadth first. */
  private static int[] innerNodes(Topology topology) {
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
    int inner = 0;
    for (int node : order) {
      if (topology.degree(node) > 1) {
        order[inner++] = node;
      }
    }
    return Arrays.copyOf(order, inner);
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
