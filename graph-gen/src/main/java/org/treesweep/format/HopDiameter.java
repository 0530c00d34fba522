package org.treesweep.format;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.treesweep.graph.Topology;

/**
 * Computes the exact hop diameter of a topology, in memory that is linear in its size.
 *
 * <p>A node is <em>open</em> while it could still be an end of a shortest path that is longer than
 * the longest one found so far. Both ends of such a path are open. So a search closes a node if the
 * node's distance from the source, plus the source's distance to the farthest open node, is no more
 * than that longest path.
 *
 * <p>A few single searches (the eccentricity bounds of Takes and Kosters) find a central node, from
 * which this rule is applied again and again (the fringe rule of Crescenzi and others). The other
 * searches are made 64 at a time, from the outermost open nodes or from the nodes with the most
 * open neighbours. At worst, where all nodes are alike, about half of them are searched from.
 */
public final class HopDiameter {
  private static final int SINGLE_SEARCHES = 24;

  private final Topology topology;

  /** A lower bound on each node's eccentricity. */
  private final int[] lower;

  /** An upper bound on each node's distance to any open node. */
  private final int[] upper;

  private int diameter;

  private HopDiameter(Topology topology) {
    this.topology = topology;
    lower = new int[topology.nodes()];
    upper = new int[topology.nodes()];
    Arrays.fill(upper, Integer.MAX_VALUE);
  }

  /** The most links on any path of fewest links. */
  public static int of(Topology topology) {
    boolean isRing = IntStream.range(0, topology.nodes()).allMatch(n -> topology.degree(n) == 2);
    return isRing ? topology.nodes() / 2 : new HopDiameter(topology).compute();
  }

  private int compute() {
    int[] depth = bound();
    int[] open = stillOpen(IntStream.range(0, depth.length).toArray(), depth);
    boolean coveringPays = true;
    for (int round = 0; open.length > 0; round++) {
      boolean covers = round % 2 == 1 && (coveringPays || round % 16 == 15);
      int[] sources = highest(covers ? openNeighbours(open) : outerness(open, depth));
      int[] reach = search(sources);
      for (int i = 0; i < sources.length; i++) {
        closeAround(sources[i], reach[i]);
      }
      int before = open.length;
      open = stillOpen(open, depth);
      coveringPays = covers ? before - open.length > Long.SIZE : coveringPays;
    }
    return diameter;
  }

  /**
   * Applies the fringe rule with the depths from the central node, and returns the nodes that stay
   * open.
   */
  private int[] stillOpen(int[] nodes, int[] depth) {
    int[] open = IntStream.of(nodes).filter(node -> upper[node] > diameter).toArray();
    int deepest = IntStream.of(open).map(node -> depth[node]).max().orElse(0);
    for (int node : open) {
      upper[node] = Math.min(upper[node], depth[node] + deepest);
    }
    return IntStream.of(open).filter(node -> upper[node] > diameter).toArray();
  }

  private int[] outerness(int[] open, int[] depth) {
    int[] score = new int[topology.nodes()];
    for (int node : open) {
      score[node] = depth[node] + 1;
    }
    return score;
  }

  private int[] openNeighbours(int[] open) {
    int[] score = new int[topology.nodes()];
    for (int node : open) {
      for (int arc = topology.firstArc(node); arc < topology.endArc(node); arc++) {
        // A search closes nothing if its source is known to be a whole diameter from some node.
        score[topology.head(arc)] += lower[topology.head(arc)] < diameter ? 1 : 0;
      }
    }
    return score;
  }

  /** Up to 64 nodes with the highest scores above zero. */
  private static int[] highest(int[] score) {
    PriorityQueue<Integer> best = new PriorityQueue<>(Comparator.comparingInt(node -> score[node]));
    int least = 0;
    for (int node = 0; node < score.length; node++) {
      if (score[node] > least) {
        best.add(node);
        least = best.size() > Long.SIZE ? score[best.remove()] : least;
      }
    }
    return best.stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * Lowers the upper bounds around a source, out to the distance at which that still closes a node.
   */
  private void closeAround(int source, int reach) {
    lower[source] = Math.max(lower[source], reach);
    upper[source] = Math.min(upper[source], reach);
    Deque<Integer> queue = new ArrayDeque<>(List.of(source));
    while (!queue.isEmpty() && upper[queue.element()] < diameter) {
      int node = queue.remove();
      for (int arc = topology.firstArc(node); arc < topology.endArc(node); arc++) {
        if (upper[topology.head(arc)] > upper[node] + 1) {
          upper[topology.head(arc)] = upper[node] + 1;
          queue.add(topology.head(arc));
        }
      }
    }
  }

  /**
   * Sets the first bounds by single searches, from central and outer nodes in turn. Returns the
   * depths from the most central node found.
   */
  private int[] bound() {
    int[] central = new int[0];
    int radius = Integer.MAX_VALUE;
    boolean[] searched = new boolean[lower.length];
    for (int round = 0; round < Math.min(SINGLE_SEARCHES, lower.length); round++) {
      int source = -1;
      long best = Long.MIN_VALUE;
      for (int node = 0; node < lower.length; node++) {
        long rank =
            round % 2 == 0
                ? ((long) -lower[node] << 32) + topology.degree(node)
                : ((long) upper[node] << 32) + lower[node];
        if (!searched[node] && rank > best) {
          best = rank;
          source = node;
        }
      }
      searched[source] = true;
      int[] depth = depths(source);
      int eccentricity = IntStream.of(depth).max().orElseThrow();
      diameter = Math.max(diameter, eccentricity);
      if (eccentricity < radius) {
        radius = eccentricity;
        central = depth;
      }
      boolean isOpen = false;
      for (int node = 0; node < lower.length; node++) {
        lower[node] = Math.max(lower[node], Math.max(depth[node], eccentricity - depth[node]));
        upper[node] = Math.min(upper[node], eccentricity + depth[node]);
        isOpen |= upper[node] > diameter;
      }
      if (!isOpen) {
        break;
      }
    }
    return central;
  }

  private int[] depths(int source) {
    int[] depth = new int[topology.nodes()];
    Arrays.fill(depth, -1);
    int[] queue = new int[topology.nodes()];
    depth[source] = 0;
    queue[0] = source;
    for (int first = 0, end = 1; first < end; first++) {
      for (int arc = topology.firstArc(queue[first]); arc < topology.endArc(queue[first]); arc++) {
        if (depth[topology.head(arc)] < 0) {
          depth[topology.head(arc)] = depth[queue[first]] + 1;
          queue[end++] = topology.head(arc);
        }
      }
    }
    return depth;
  }

  /**
   * Searches from up to 64 sources and updates the diameter. Returns each source's distance to the
   * farthest open node.
   */
  private int[] search(int[] sources) {
    int[] reach = new int[sources.length];
    MultiSourceBfs search = new MultiSourceBfs(topology, sources);
    int hops = 0;
    do {
      diameter = Math.max(diameter, hops);
      for (long bits = search.searchesAt(node -> upper[node] > diameter);
          bits != 0;
          bits &= bits - 1) {
        reach[Long.numberOfTrailingZeros(bits)] = hops;
      }
      hops++;
    } while (search.advance());
    return reach;
  }
}
