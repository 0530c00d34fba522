package org.treesweep.steiner.internal.algorithms.reductions;

import java.util.Arrays;
import org.treesweep.graph.NodeHeap;
import org.treesweep.graph.Topology;
import org.treesweep.steiner.internal.algorithms.BottleneckIndex;
import org.treesweep.steiner.internal.algorithms.SteinerInstance;

/**
 * Deletes links that a best tree can do without: Duin and Volgenant's bottleneck Steiner distance.
 * Cut a walk between a link's ends into stretches at its terminals. If no stretch is longer than
 * the link, one of them can replace it in any tree.
 *
 * <p>Ties must not let two links be deleted in favour of each other. Think of the best tree with
 * the least sum of squared costs, and then the fewest links that are not a whole stretch. A tied
 * stretch of several links would lower the first, and one of a single link the second. So a tie
 * deletes any link that is not itself a stretch.
 */
final class ExclusionRules {
  /** How many arcs the search for detours looks at, for each link of the node it starts from. */
  private static final int DETOUR_EFFORT = 12;

  private ExclusionRules() {}

  /** Tries walks through the ends' nearest terminals and the spanning tree of all terminals. */
  static SteinerInstance viaTerminals(SteinerInstance instance) {
    Topology graph = instance.graph;
    NearestTerminals near = new NearestTerminals(instance);
    int[] base = near.regions.base;
    int[] bridges = near.regions.spanningBridges();
    BottleneckIndex tree =
        new BottleneckIndex(
            graph.nodes(), bridges, link -> base[graph.low(link)], link -> base[graph.high(link)]);
    long[] spans = Arrays.stream(bridges).mapToLong(near.regions::span).toArray();
    boolean[] isStretch = wholeStretches(instance, near, bridges);
    InstanceEditor edits = new InstanceEditor(instance);
    for (int link = 0; link < graph.links(); link++) {
      long limit = instance.cost[link] - (isStretch[link] ? 1 : 0);
      if (hasWalk(near, tree, spans, graph.low(link), graph.high(link), limit)) {
        edits.delete(link);
      }
    }
    return edits.apply().orElseThrow();
  }

  /** Tries paths of several links close by, as a single stretch. */
  static SteinerInstance viaDetours(SteinerInstance instance) {
    Topology graph = instance.graph;
    InstanceEditor edits = new InstanceEditor(instance);
    long[] distance = new long[graph.nodes()];
    int[] reachedFrom = new int[graph.nodes()];
    int[] directLink = new int[graph.nodes()];
    Arrays.fill(reachedFrom, -1);
    NodeHeap queue = new NodeHeap(graph.nodes());
    for (int start = 0; start < graph.nodes(); start++) {
      long radius = 0;
      for (int arc = graph.firstArc(start); arc < graph.endArc(start); arc++) {
        int next = graph.head(arc);
        directLink[next] = graph.link(arc);
        reachedFrom[next] = start;
        distance[next] = instance.cost[graph.link(arc)];
        radius = Math.max(radius, distance[next]);
        queue.offer(next, distance[next]);
      }
      int effort = DETOUR_EFFORT * graph.degree(start);
      while (!queue.isEmpty() && effort > 0) {
        int node = queue.poll();
        int end = Math.min(graph.endArc(node), graph.firstArc(node) + effort);
        effort -= graph.degree(node);
        for (int arc = graph.firstArc(node); arc < end; arc++) {
          int next = graph.head(arc);
          long through = distance[node] + instance.cost[graph.link(arc)];
          boolean isFirst = reachedFrom[next] != start;
          if (next == start || through > (isFirst ? radius : distance[next])) {
            continue;
          }
          if (!isFirst && directLink[next] >= 0) {
            edits.delete(directLink[next]);
          }
          directLink[next] = -1;
          reachedFrom[next] = start;
          distance[next] = through;
          queue.offer(next, through);
        }
      }
      queue.clear();
    }
    return edits.apply().orElseThrow();
  }

  private static boolean hasWalk(
      NearestTerminals near, BottleneckIndex tree, long[] spans, int u, int v, long limit) {
    for (int i = 0; i < NearestTerminals.RANKS && near.distance[i][u] <= limit; i++) {
      for (int j = 0; j < NearestTerminals.RANKS && near.distance[j][v] <= limit; j++) {
        int first = near.terminal[i][u];
        int last = near.terminal[j][v];
        if (first == last || spans[tree.between(first, last)] <= limit) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean[] wholeStretches(
      SteinerInstance instance, NearestTerminals near, int[] bridges) {
    Topology graph = instance.graph;
    boolean[] isStretch = new boolean[graph.links()];
    for (int bridge : bridges) {
      isStretch[bridge] = near.regions.span(bridge) == instance.cost[bridge];
    }
    for (int terminal : instance.terminals) {
      for (int arc = graph.firstArc(terminal); arc < graph.endArc(terminal); arc++) {
        for (int rank = 0; rank < NearestTerminals.RANKS; rank++) {
          isStretch[graph.link(arc)] |= near.terminal[rank][graph.head(arc)] == terminal;
        }
      }
    }
    return isStretch;
  }
}
