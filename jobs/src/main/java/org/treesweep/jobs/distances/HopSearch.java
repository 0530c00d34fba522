package org.treesweep.jobs.distances;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treesweep.graph.Topology;
import org.treesweep.routing.Distances;
import org.treesweep.routing.HopPlanes;

/**
 * Breadth-first search from every node at once. A node's row has a bit for each source that has not
 * reached it yet, and a source stays unseen only if no neighbour has seen it either. A message has
 * a bit for each source that is seen for the first time.
 *
 * @param level the number of hops that the search has gone
 * @param unseen for each vertex, the first word of all its rows, then the second word, and so on
 * @param planes for each bit of the hop counts in Gray's code, that bit in the shape of {@code
 *     unseen}. In this code a step changes a single plane, so it copies no other.
 */
record HopSearch(
    GraphStack.Kind kind, int level, long[][] unseen, long[][][] planes, boolean isDone)
    implements AllPairsSearch {

  /** The state in which each node knows its own links, as a router does before any message. */
  static HopSearch start(GraphStack stack) {
    int width = stack.kind().width();
    long[][] others = new long[stack.vertices()][Math.multiplyExact(stack.rows(), width)];
    long[][] far = new long[stack.vertices()][others[0].length];
    int number = 0;
    boolean isDone = true;
    for (Topology graph : stack.graphs()) {
      for (int node = 0; node < graph.nodes(); node++, number++) {
        int vertex = GraphStack.vertex(number);
        startRow(graph, node, others[vertex], far[vertex], GraphStack.row(number), stack.rows());
        isDone &= graph.degree(node) == graph.nodes() - 1;
      }
    }
    return new HopSearch(stack.kind(), 1, far, new long[][][] {others}, isDone);
  }

  /**
   * Sets the bits of all other nodes in one row, and of those that are no neighbours in another.
   */
  private static void startRow(
      Topology graph, int node, long[] others, long[] far, int row, int rows) {
    for (int at = row, left = graph.nodes(); left > 0; at += rows, left -= Long.SIZE) {
      long all = left >= Long.SIZE ? -1L : (1L << left) - 1;
      others[at] = all;
      far[at] = all;
    }
    others[node / Long.SIZE * rows + row] ^= 1L << node;
    far[node / Long.SIZE * rows + row] ^= 1L << node;
    for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
      far[graph.head(arc) / Long.SIZE * rows + row] ^= 1L << graph.head(arc);
    }
  }

  @Override
  public byte @Nullable [] message(int receiver, List<Crossing> crossings) {
    long[] before = unseen[receiver];
    long[] bits = before.clone();
    for (int at = 0; at < bits.length; at += bits.length / kind.width()) {
      for (Crossing crossing : crossings) {
        cross(unseen[crossing.sender()], crossing.bundle(), crossing.from(), bits, at);
      }
    }
    return flip(bits, before) == 0 ? null : PackedLongs.pack(bits, bits.length);
  }

  private static void cross(long[] news, LinkBundle bundle, int from, long[] unseen, int at) {
    int[] senders = bundle.rows(from);
    int[] receivers = bundle.rows(1 - from);
    for (int link = 0; link < senders.length; link++) {
      unseen[at + receivers[link]] &= news[at + senders[link]];
    }
  }

  @Override
  public long bytes() {
    return (long) Long.BYTES * unseen.length * (4 + unseen[0].length) * (1 + planes.length);
  }

  @Override
  public AllPairsSearch hear(long[][] inbox) {
    int bit = Integer.numberOfTrailingZeros(level + 1);
    long[][][] nextPlanes = Arrays.copyOf(planes, Math.max(planes.length, bit + 1));
    nextPlanes[bit] = new long[unseen.length][];
    long[][] next = new long[unseen.length][];
    long pending = 0;
    boolean isStuck = true;
    for (int vertex = 0; vertex < unseen.length; vertex++) {
      long[] before = unseen[vertex];
      nextPlanes[bit][vertex] = bit < planes.length ? xor(planes[bit][vertex], before) : before;
      // The message was unpacked for this task alone, so it can become the state.
      next[vertex] = inbox[vertex] == null ? new long[before.length] : inbox[vertex];
      pending |= flip(next[vertex], before);
      isStuck &= inbox[vertex] == null;
    }
    if (isStuck) {
      throw new IllegalStateException(
          "A superstep reached nothing, although the graphs are connected");
    }
    return new HopSearch(kind, level + 1, next, nextPlanes, pending == 0);
  }

  @Override
  public Distances distances(Topology graph, int first) {
    int width = kind.width();
    long[][] binary = new long[planes.length][Math.multiplyExact(graph.nodes(), width)];
    int used = 0;
    // A bit of a binary number is the parity of that bit and the higher ones of its Gray code.
    for (int bit = planes.length - 1; bit >= 0; bit--) {
      long[] higher = binary[Math.min(bit + 1, planes.length - 1)];
      if (decode(planes[bit], first, graph.nodes(), higher, binary[bit]) != 0) {
        used = Math.max(used, bit + 1);
      }
    }
    Distances hops = HopPlanes.distances(graph, Arrays.copyOf(binary, used));
    return graph.uniformDelay() == 1 ? hops : times(hops, graph.uniformDelay());
  }

  /** Gathers a graph's rows of a plane, each XOR the higher plane's. Returns the OR of them all. */
  private long decode(long[][] plane, int first, int nodes, long[] higher, long[] binary) {
    int width = kind.width();
    int rows = plane[0].length / width;
    long any = 0;
    for (int word = 0; word < width; word++) {
      for (int node = 0; node < nodes; node++) {
        int number = first + node;
        long gray = plane[GraphStack.vertex(number)][word * rows + GraphStack.row(number)];
        binary[node * width + word] = gray ^ higher[node * width + word];
        any |= gray;
      }
    }
    return any;
  }

  private static Distances times(Distances hops, long delay) {
    int nodes = hops.topology().nodes();
    long[][] rows = new long[nodes][nodes];
    for (int to = 0; to < nodes; to++) {
      for (int from = 0; from < nodes; from++) {
        rows[to][from] = hops.between(from, to) * delay;
      }
    }
    return Distances.of(hops.topology(), rows);
  }

  /** Flips the bits that the mask has, and returns the OR of the result. */
  private static long flip(long[] bits, long[] mask) {
    long any = 0;
    for (int i = 0; i < bits.length; i++) {
      bits[i] ^= mask[i];
      any |= bits[i];
    }
    return any;
  }

  private static long[] xor(long[] a, long[] b) {
    long[] result = a.clone();
    flip(result, b);
    return result;
  }
}
