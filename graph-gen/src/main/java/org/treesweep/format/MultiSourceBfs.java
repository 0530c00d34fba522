package org.treesweep.format;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.treesweep.graph.Topology;

/**
 * Breadth-first searches from up to 64 sources at once, advanced one hop at a time. Each node has a
 * word with a bit for each search.
 */
final class MultiSourceBfs {
  /**
   * Once the frontier holds more than one node in this many, it is cheaper that every node looks at
   * its neighbours than that the frontier tells them.
   */
  private static final int WIDE = 6;

  private final Topology topology;
  private final long all;
  private final long[] seen;
  private long[] here;
  private long[] arriving;
  private int[] frontier;
  private int[] next;
  private int size;

  MultiSourceBfs(Topology topology, int[] sources) {
    this.topology = topology;
    all = -1L >>> (Long.SIZE - sources.length);
    seen = new long[topology.nodes()];
    for (int i = 0; i < sources.length; i++) {
      seen[sources[i]] = 1L << i;
    }
    here = seen.clone();
    arriving = new long[topology.nodes()];
    frontier = Arrays.copyOf(sources, topology.nodes());
    next = new int[topology.nodes()];
    size = sources.length;
  }

  /** The searches, as bits, whose frontier holds a node that passes the test. */
  long searchesAt(IntPredicate nodes) {
    long bits = 0;
    for (int i = 0; i < size; i++) {
      bits |= nodes.test(frontier[i]) ? here[frontier[i]] : 0;
    }
    return bits;
  }

  /** Goes one hop further, and tells whether any search reached a new node. */
  boolean advance() {
    int reached = size > seen.length / WIDE ? pull() : push();
    for (int i = 0; i < size; i++) {
      here[frontier[i]] = 0;
    }
    long[] empty = here;
    here = arriving;
    arriving = empty;
    int[] spare = frontier;
    frontier = next;
    next = spare;
    size = reached;
    return size > 0;
  }

  private int push() {
    int reached = 0;
    for (int i = 0; i < size; i++) {
      for (int arc = topology.firstArc(frontier[i]); arc < topology.endArc(frontier[i]); arc++) {
        reached = arrive(topology.head(arc), here[frontier[i]], reached);
      }
    }
    return reached;
  }

  private int pull() {
    int reached = 0;
    for (int node = 0; node < seen.length; node++) {
      if (seen[node] != all) {
        long bits = 0;
        for (int arc = topology.firstArc(node); arc < topology.endArc(node); arc++) {
          bits |= here[topology.head(arc)];
        }
        reached = arrive(node, bits, reached);
      }
    }
    return reached;
  }

  /** Lets some searches reach a node, and returns the new size of the next frontier. */
  private int arrive(int node, long bits, int reached) {
    long fresh = bits & ~seen[node];
    if (fresh == 0) {
      return reached;
    }
    boolean isFirst = arriving[node] == 0;
    arriving[node] |= fresh;
    seen[node] |= fresh;
    if (isFirst) {
      next[reached] = node;
    }
    return isFirst ? reached + 1 : reached;
  }
}
