package org.treesweep.steiner.internal.algorithms.reductions;

import java.util.Arrays;
import org.treesweep.graph.Topology;
import org.treesweep.steiner.internal.algorithms.SteinerInstance;

/**
 * Contracts links that some best tree holds. Take a set of nodes with one terminal in it, and a
 * path from that terminal to another over the set's cheapest way out. If the path is no longer than
 * the second cheapest way out, it can replace whichever other one a tree takes.
 *
 * <p>The sets tried are a terminal alone (the nearest vertex test) and its Voronoi region (the
 * short links test). A set that an earlier contraction touched waits for the next round.
 */
final class InclusionRules {
  private InclusionRules() {}

  static SteinerInstance apply(SteinerInstance instance) {
    Topology graph = instance.graph;
    NearestTerminals near = new NearestTerminals(instance);
    int[] base = near.regions.base;
    Exits ofNode = new Exits(instance);
    Exits ofRegion = new Exits(instance);
    for (int link = 0; link < graph.links(); link++) {
      ofNode.add(graph.low(link), link);
      ofNode.add(graph.high(link), link);
      if (near.regions.isBridge(link)) {
        ofRegion.add(base[graph.low(link)], link);
        ofRegion.add(base[graph.high(link)], link);
      }
    }
    InstanceEditor edits = new InstanceEditor(instance);
    boolean[] isNodeTouched = new boolean[graph.nodes()];
    boolean[] isRegionTouched = new boolean[graph.nodes()];
    for (int terminal : instance.terminals) {
      int link = ofNode.cheapest[terminal];
      long onward = near.distanceAvoiding(graph.opposite(link, terminal), terminal);
      if (isNodeTouched[terminal] || onward > ofNode.secondCost[terminal] - instance.cost[link]) {
        link = ofRegion.cheapest[terminal];
        if (isRegionTouched[terminal] || near.regions.span(link) > ofRegion.secondCost[terminal]) {
          continue;
        }
      }
      edits.include(link);
      for (int end : new int[] {graph.low(link), graph.high(link)}) {
        isNodeTouched[end] = true;
        isRegionTouched[base[end]] = true;
      }
    }
    return edits.apply().orElseThrow();
  }

  /** For each set of nodes, the two cheapest links that leave it. */
  private static final class Exits {
    final int[] cheapest;
    final long[] secondCost;
    private final long[] cost;

    Exits(SteinerInstance instance) {
      cost = instance.cost;
      cheapest = new int[instance.graph.nodes()];
      secondCost = new long[cheapest.length];
      Arrays.fill(cheapest, -1);
      Arrays.fill(secondCost, Long.MAX_VALUE);
    }

    void add(int set, int link) {
      int known = cheapest[set];
      if (known < 0 || cost[link] < cost[known]) {
        cheapest[set] = link;
      }
      if (known >= 0) {
        secondCost[set] = Math.min(secondCost[set], Math.max(cost[link], cost[known]));
      }
    }
  }
}
