package org.treesweep.steiner.internal.algorithms.exact;

import java.math.BigInteger;
import java.util.Arrays;
import org.treesweep.graph.NodeHeap;
import org.treesweep.graph.Topology;
import org.treesweep.steiner.internal.algorithms.IntList;
import org.treesweep.steiner.internal.algorithms.SteinerInstance;

/**
 * The dynamic program of Dreyfus and Wagner, in the form of Erickson, Monma and Veinott: the best
 * tree for every node together with every subset of the terminals but one. O(3^k n + 2^k m log n)
 * time and O(2^k n) space for k terminals. Costs are positive.
 */
final class DreyfusWagner {
  /** 64 MB of table. */
  private static final long MOST_ENTRIES = 1 << 23;

  private static final long UNREACHED = Long.MAX_VALUE / 4;

  private final SteinerInstance instance;
  private final Topology graph;
  private final long[][] best;

  private DreyfusWagner(SteinerInstance instance) {
    this.instance = instance;
    graph = instance.graph;
    best = new long[1 << (instance.terminals.length - 1)][];
  }

  /** The work that {@link #solve} takes; Long.MAX_VALUE if its table would be too large. */
  static long steps(SteinerInstance instance) {
    int others = instance.terminals.length - 1;
    long nodes = instance.graph.nodes();
    if (others >= Integer.SIZE || nodes << others > MOST_ENTRIES) {
      return Long.MAX_VALUE;
    }
    long splits = BigInteger.valueOf(3).pow(others).longValueExact() / 2;
    return splits * (nodes / 8 + 1) + ((6 * nodes + 2L * instance.graph.links()) << others);
  }

  /** The links of a best tree for two or more terminals. */
  static int[] solve(SteinerInstance instance) {
    DreyfusWagner program = new DreyfusWagner(instance);
    NodeHeap queue = new NodeHeap(instance.graph.nodes());
    for (int subset = 1; subset < program.best.length; subset++) {
      program.best[subset] = program.forks(subset);
      program.extend(program.best[subset], queue);
    }
    IntList links = new IntList();
    int root = instance.terminals[instance.terminals.length - 1];
    program.collect(program.best.length - 1, root, links);
    return links.toArray();
  }

  /** For each node, the best tree in which the subset splits at that node. */
  private long[] forks(int subset) {
    long[] row = new long[graph.nodes()];
    Arrays.fill(row, UNREACHED);
    int rest = subset & (subset - 1);
    if (rest == 0) {
      row[instance.terminals[Integer.numberOfTrailingZeros(subset)]] = 0;
    }
    for (int part = rest; part != 0; part = (part - 1) & rest) {
      long[] one = best[part];
      long[] other = best[subset ^ part];
      for (int node = 0; node < row.length; node++) {
        // The lesser of two, without a branch, so that the compiler can vectorise the loop.
        long gain = one[node] + other[node] - row[node];
        row[node] += gain & (gain >> (Long.SIZE - 1));
      }
    }
    return row;
  }

  private void extend(long[] row, NodeHeap queue) {
    for (int node = 0; node < row.length; node++) {
      relax(node, row, queue);
    }
    while (!queue.isEmpty()) {
      relax(queue.poll(), row, queue);
    }
  }

  private void relax(int node, long[] row, NodeHeap queue) {
    for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
      long through = row[node] + instance.cost[graph.link(arc)];
      if (through < row[graph.head(arc)]) {
        row[graph.head(arc)] = through;
        queue.offer(graph.head(arc), through);
      }
    }
  }

  private void collect(int subset, int start, IntList links) {
    long[] row = best[subset];
    int node = start;
    for (int arc = arcToward(row, node); arc >= 0; arc = arcToward(row, node)) {
      links.add(graph.link(arc));
      node = graph.head(arc);
    }
    int rest = subset & (subset - 1);
    for (int part = rest; part != 0; part = (part - 1) & rest) {
      if (best[part][node] + best[subset ^ part][node] == row[node]) {
        collect(part, node, links);
        collect(subset ^ part, node, links);
        return;
      }
    }
  }

  private int arcToward(long[] row, int node) {
    for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
      if (row[graph.head(arc)] + instance.cost[graph.link(arc)] == row[node]) {
        return arc;
      }
    }
    return -1;
  }
}
