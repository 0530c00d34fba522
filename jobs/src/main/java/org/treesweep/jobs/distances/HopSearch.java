package org.treesweep.jobs.distances;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.treesweep.graph.Topology;
import org.treesweep.routing.Distances;
import org.treesweep.routing.HopPlanes;

/**
 * Breadth-first search from every node at once. Each array has a row of bits for each node, with a
 * bit for each source.
 *
 * @param planes the {@link HopPlanes} found so far, so that a step copies bits and not numbers
 * @param unreached how many (node, source) pairs have no hop count yet
 */
record HopSearch(
    int nodes, int level, long[] seen, long[] frontier, long[][] planes, long unreached)
    implements AllPairsSearch {
  static HopSearch start(Topology graph) {
    int nodes = graph.nodes();
    int words = HopPlanes.words(nodes);
    long[] self = new long[Math.multiplyExact(nodes, words)];
    long[] near = new long[self.length];
    for (int node = 0; node < nodes; node++) {
      self[node * words + node / Long.SIZE] = 1L << node;
      for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
        near[node * words + graph.head(arc) / Long.SIZE] |= 1L << graph.head(arc);
      }
    }
    return new HopSearch(
        nodes,
        1,
        or(self, near),
        near,
        new long[][] {near},
        (long) nodes * (nodes - 1) - 2L * graph.links());
  }

  @Override
  public long bytes() {
    return Long.BYTES * (4L + seen.length) * (3 + planes.length);
  }

  @Override
  public boolean isDone() {
    return unreached == 0;
  }

  @Override
  public long @Nullable [] news(int node) {
    long[] news = DistanceUpdate.blank(DelayPacking.NONE, HopPlanes.words(nodes), 0);
    long any = 0;
    for (int word = DistanceUpdate.SOURCES; word < news.length; word++) {
      news[word] = frontier[node * HopPlanes.words(nodes) + word - DistanceUpdate.SOURCES];
      any |= news[word];
    }
    return any == 0 ? null : news;
  }

  @Override
  public AllPairsSearch hear(long[][] inbox, int first) {
    int words = HopPlanes.words(nodes);
    long[] arrived = new long[seen.length];
    long reached = 0;
    for (int node = 0; node < nodes; node++) {
      long[] news = inbox[first + node];
      for (int word = 0; news != null && word < words; word++) {
        arrived[node * words + word] =
            news[DistanceUpdate.SOURCES + word] & ~seen[node * words + word];
        reached += Long.bitCount(arrived[node * words + word]);
      }
    }
    if (reached == 0) {
      throw new IllegalStateException(
          "A superstep reached nothing, although the graph is connected");
    }
    int hops = level + 1;
    long[][] next = Arrays.copyOf(planes, Integer.SIZE - Integer.numberOfLeadingZeros(hops));
    for (int bit = 0; bit < next.length; bit++) {
      if ((hops >> bit & 1) == 1) {
        next[bit] = bit < planes.length ? or(planes[bit], arrived) : arrived;
      }
    }
    return new HopSearch(nodes, hops, or(seen, arrived), arrived, next, unreached - reached);
  }

  @Override
  public Distances distances(Topology graph) {
    return HopPlanes.distances(graph, planes);
  }

  private static long[] or(long[] a, long[] b) {
    long[] both = new long[a.length];
    for (int i = 0; i < both.length; i++) {
      both[i] = a[i] | b[i];
    }
    return both;
  }
}
