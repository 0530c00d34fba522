package org.treesweep.steiner.internal.algorithms.heuristics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.treesweep.routing.Network;
import org.treesweep.routing.Routes;
import org.treesweep.steiner.Solution;
import org.treesweep.tree.Trace;

/**
 * Rayward-Smith's average distance heuristic (Bauer and Varma, 2): join the most central node to
 * its two nearest fragments until one is left. Within twice the optimum. O(n k^2 log k) at worst
 * for k terminals, given the distances.
 */
public final class Adh implements CentralHeuristic {

  @Override
  public Solution connect(Network network, int[] terminals, Trace trace) {
    Routes routes = network.routesByCost();
    FragmentForest fragments = new FragmentForest(routes, terminals);
    Reach[] reaches = {};
    int known = 0;
    while (fragments.count() > 1) {
      Map<Integer, Reach> byFragment = new LinkedHashMap<>();
      for (Reach reach : reaches) {
        byFragment.merge(fragments.fragmentOf(reach.end[0]), reach, Reach::absorb);
      }
      for (; known < fragments.size(); known++) {
        int node = fragments.node(known);
        byFragment.merge(fragments.fragmentOf(node), new Reach(routes, node), Reach::absorb);
      }
      reaches = byFragment.values().toArray(new Reach[0]);
      int center = mostCentral(reaches, routes.topology().nodes());
      Arrays.sort(
          reaches,
          Comparator.<Reach>comparingLong(reach -> reach.distance[center])
              .thenComparingInt(reach -> reach.end[center]));
      fragments.addRoute(center, reaches[0].end[center]);
      fragments.addRoute(center, reaches[1].end[center]);
    }
    return fragments.pruned(network.topology());
  }

  /**
   * The node of least average distance: the sum of its distances to its r nearest fragments over r
   * - 1, for the best r from 2 up.
   */
  private static int mostCentral(Reach[] reaches, int nodes) {
    int best = 0;
    long bestSum = Long.MAX_VALUE;
    long bestDivisor = 1;
    long[] near = new long[reaches.length];
    for (int node = 0; node < nodes; node++) {
      // A node's least quotient is at least each distance in it, so larger ones cannot win.
      long limit = bestSum / bestDivisor;
      int count = 0;
      for (Reach reach : reaches) {
        if (reach.distance[node] <= limit) {
          near[count++] = reach.distance[node];
        }
      }
      Arrays.sort(near, 0, count);
      long sum = near[0];
      for (int divisor = 1; divisor < count; divisor++) {
        sum += near[divisor];
        if (isProductLess(sum, bestDivisor, bestSum, divisor)) {
          best = node;
          bestSum = sum;
          bestDivisor = divisor;
        }
      }
    }
    return best;
  }

  /** Whether a * b is less than c * d, compared in 128 bits. */
  private static boolean isProductLess(long a, long b, long c, long d) {
    int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
    return high < 0 || (high == 0 && Long.compareUnsigned(a * b, c * d) < 0);
  }

  /** Every node's distance to one fragment, and the lowest node of the fragment that is so near. */
  private static final class Reach {
    final long[] distance;
    final int[] end;

    Reach(Routes routes, int member) {
      distance = new long[routes.topology().nodes()];
      end = new int[distance.length];
      Arrays.setAll(distance, node -> routes.distance(node, member));
      Arrays.fill(end, member);
    }

    Reach absorb(Reach other) {
      for (int node = 0; node < end.length; node++) {
        if (other.distance[node] < distance[node]
            || (other.distance[node] == distance[node] && other.end[node] < end[node])) {
          distance[node] = other.distance[node];
          end[node] = other.end[node];
        }
      }
      return this;
    }
  }
}
