package org.treesweep.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.treesweep.graph.Topology;

/**
 * Computes the hop counts between all pairs of nodes. It searches breadth first from 64 sources at
 * once, with one bit of a word for each.
 */
final class AllPairsBfs {
  private AllPairsBfs() {}

  /** The hop counts as {@link HopPlanes}. */
  static long[][] planes(Topology topology) {
    int nodes = topology.nodes();
    int words = HopPlanes.words(nodes);
    List<long[]> planes = new ArrayList<>();
    long[] unseen = new long[nodes];
    long[] frontier = new long[nodes];
    long[] reached = new long[nodes];
    for (int word = 0; word < words; word++) {
      int sources = Math.min(Long.SIZE, nodes - word * Long.SIZE);
      Arrays.fill(unseen, -1L >>> (Long.SIZE - sources));
      Arrays.fill(frontier, 0);
      Arrays.fill(reached, 0);
      for (int bit = 0; bit < sources; bit++) {
        frontier[word * Long.SIZE + bit] = 1L << bit;
        unseen[word * Long.SIZE + bit] ^= 1L << bit;
      }
      boolean isDone = false;
      for (int level = 1; !isDone; level++) {
        expand(topology, frontier, reached);
        isDone = advance(reached, unseen, frontier);
        if (level >> planes.size() > 0) {
          planes.add(new long[Math.multiplyExact(nodes, words)]);
        }
        for (int bits = level; bits != 0; bits &= bits - 1) {
          mark(planes.get(Integer.numberOfTrailingZeros(bits)), frontier, word, words);
        }
      }
    }
    return planes.toArray(long[][]::new);
  }

  /**
   * Passes each node's frontier bits to its neighbours. A loop over links, unlike one over nodes,
   * has no branch that the processor could mispredict.
   */
  private static void expand(Topology topology, long[] frontier, long[] reached) {
    for (int link = 0; link < topology.links(); link++) {
      int low = topology.low(link);
      int high = topology.high(link);
      reached[low] |= frontier[high];
      reached[high] |= frontier[low];
    }
  }

  /**
   * Makes the newly reached nodes the frontier, and tells whether every search has seen every node.
   */
  private static boolean advance(long[] reached, long[] unseen, long[] frontier) {
    long pending = 0;
    for (int node = 0; node < reached.length; node++) {
      frontier[node] = reached[node] & unseen[node];
      unseen[node] &= ~reached[node];
      pending |= unseen[node];
    }
    return pending == 0;
  }

  private static void mark(long[] plane, long[] frontier, int word, int words) {
    for (int node = 0; node < frontier.length; node++) {
      plane[node * words + word] |= frontier[node];
    }
  }
}
