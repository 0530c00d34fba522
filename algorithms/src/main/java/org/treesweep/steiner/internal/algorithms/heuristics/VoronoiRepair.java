package org.treesweep.steiner.internal.algorithms.heuristics;

import java.util.Arrays;
import org.treesweep.graph.NodeHeap;
import org.treesweep.graph.Topology;
import org.treesweep.steiner.internal.algorithms.IntList;
import org.treesweep.steiner.internal.algorithms.Voronoi;

/** Voronoi regions from which a few sources can be removed, and then put back. */
final class VoronoiRepair {
  private final Topology graph;
  private final long[] weight;
  private final Voronoi whole;
  private final int[] base;
  private final long[] distance;
  private final int[] link;

  /** Links each region's nodes into a list that starts at its source and ends in -1. */
  private final int[] nextInRegion;

  private final IntList orphans = new IntList();
  private final NodeHeap queue;

  VoronoiRepair(Topology graph, long[] weight, Voronoi whole) {
    this.graph = graph;
    this.weight = weight;
    this.whole = whole;
    base = whole.base.clone();
    distance = whole.distance.clone();
    link = whole.link.clone();
    queue = new NodeHeap(graph.nodes());
    nextInRegion = new int[graph.nodes()];
    Arrays.fill(nextInRegion, -1);
    for (int node = 0; node < base.length; node++) {
      if (base[node] != node) {
        nextInRegion[node] = nextInRegion[base[node]];
        nextInRegion[base[node]] = node;
      }
    }
  }

  int base(int node) {
    return base[node];
  }

  int towardBase(int node) {
    return graph.opposite(link[node], node);
  }

  /** The length from base to base over a link; at least the radius if an end has no base. */
  long span(int bridge) {
    return distance[graph.low(bridge)] + weight[bridge] + distance[graph.high(bridge)];
  }

  /**
   * Gives the nodes of some sources' regions to the other sources, where those are nearer than
   * {@code radius}, and adds the links that may have become bridges to a list.
   */
  void remove(IntList sources, long radius, IntList bridges) {
    for (int i = 0; i < sources.size(); i++) {
      for (int node = sources.get(i); node >= 0; node = nextInRegion[node]) {
        orphans.add(node);
        distance[node] = radius;
      }
    }
    for (int i = 0; i < orphans.size(); i++) {
      int node = orphans.get(i);
      for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
        relax(graph.head(arc), graph.link(arc), node);
      }
    }
    while (!queue.isEmpty()) {
      int node = queue.poll();
      for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
        int next = graph.head(arc);
        relax(node, graph.link(arc), next);
        if (base[next] != base[node] && span(graph.link(arc)) < radius) {
          bridges.add(graph.link(arc));
        }
      }
    }
  }

  void restore() {
    while (!orphans.isEmpty()) {
      int node = orphans.removeLast();
      base[node] = whole.base[node];
      distance[node] = whole.distance[node];
      link[node] = whole.link[node];
    }
  }

  private void relax(int from, int over, int to) {
    long through = distance[from] + weight[over];
    if (through < distance[to]) {
      distance[to] = through;
      base[to] = base[from];
      link[to] = over;
      queue.offer(to, through);
    }
  }
}
