package org.treesweep.format;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.treesweep.graph.Topology;

/** Breadth-first searches from up to 64 nodes at once, each a bit of a word, one hop at a time. */
final class MultiSourceBfs {
  /** Past this share of the nodes, it is cheaper that every node asks its neighbours. */
  private static final int WIDE = 6;

  private final Topology topology;
  private final long all;
  private final long[] seen;
  private long[] here;
  private long[] arriving;
  private int[] front;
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
    front = Arrays.copyOf(sources, topology.nodes());
    next = new int[topology.nodes()];
    size = sources.length;
  }

  /** The searches whose front holds one of these nodes. */
  long searchesAt(IntPredicate nodes) {
    long bits = 0;
    for (int i = 0; i < size; i++) {
      bits |= nodes.test(front[i]) ? here[front[i]] : 0;
    }
    return bits;
  }

  /** Goes one hop further, and tells whether any search reached a new node. */
  boolean advance() {
    int reached = size > seen.length / WIDE ? pull() : push();
    for (int i = 0; i < size; i++) {
      here[front[i]] = 0;
    }
    long[] empty = here;
    here = arriving;
    arriving = empty;
    int[] spare = front;
    front = next;
    next = spare;
    size = reached;
    return size > 0;
  }

  private int push() {
    int reached = 0;
    for (int i = 0; i < size; i++) {
      for (int arc = topology.firstArc(front[i]); arc < topology.endArc(front[i]); arc++) {
        reached = arrive(topology.head(arc), here[front[i]], reached);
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

  /** Lets some searches reach a node, and returns how many nodes the next front then has. */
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
