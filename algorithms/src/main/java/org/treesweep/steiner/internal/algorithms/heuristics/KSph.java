package org.treesweep.steiner.internal.algorithms.heuristics;

import java.util.Arrays;
import org.treesweep.graph.NodeHeap;
import org.treesweep.routing.Network;
import org.treesweep.routing.Routes;
import org.treesweep.steiner.Solution;
import org.treesweep.tree.Trace;

/**
 * The Kruskal-based shortest path heuristic (Bauer and Varma, 2): join the two nearest fragments
 * until one is left. Within twice the optimum. O(k t^2) at worst for k terminals and a tree of t
 * nodes, given the distances.
 */
public final class KSph implements CentralHeuristic {

  @Override
  public Solution connect(Network network, int[] terminals, Trace trace) {
    Routes routes = network.routesByCost();
    FragmentForest fragments = new FragmentForest(routes, terminals);
    Partners partners = new Partners(routes, fragments);
    while (fragments.count() > 1) {
      partners.joinNearest();
    }
    return fragments.pruned(network.topology());
  }

  /**
   * For each node u of the forest, its partner: the nearest node with a higher number in another
   * fragment, or the lowest of several. A partner that has since joined u's fragment is replaced
   * only when u is next in turn.
   */
  private static final class Partners {
    private final Routes routes;
    private final FragmentForest fragments;
    private final int[] partner;
    private final long[] distance;
    private final NodeHeap nearest;
    private int known;

    Partners(Routes routes, FragmentForest fragments) {
      this.routes = routes;
      this.fragments = fragments;
      partner = new int[routes.topology().nodes()];
      distance = new long[partner.length];
      nearest = new NodeHeap(partner.length);
      Arrays.fill(distance, Long.MAX_VALUE);
    }

    void joinNearest() {
      for (; known < fragments.size(); known++) {
        int arrival = fragments.node(known);
        for (int place = 0; place < known; place++) {
          int other = fragments.node(place);
          consider(Math.min(arrival, other), Math.max(arrival, other));
        }
      }
      while (!areApart(nearest.peek(), partner[nearest.peek()])) {
        int u = nearest.poll();
        distance[u] = Long.MAX_VALUE;
        for (int place = 0; place < known; place++) {
          if (fragments.node(place) > u) {
            consider(u, fragments.node(place));
          }
        }
      }
      fragments.addRoute(nearest.peek(), partner[nearest.peek()]);
    }

    private void consider(int u, int v) {
      long d = routes.distance(v, u);
      if ((d < distance[u] || (d == distance[u] && v < partner[u])) && areApart(u, v)) {
        distance[u] = d;
        partner[u] = v;
        nearest.offer(u, d);
      }
    }

    private boolean areApart(int u, int v) {
      return fragments.fragmentOf(u) != fragments.fragmentOf(v);
    }
  }
}
