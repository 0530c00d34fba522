package org.treesweep.steiner.internal.algorithms;

import java.util.Arrays;
import org.treesweep.graph.DisjointSets;
import org.treesweep.graph.NodeHeap;
import org.treesweep.graph.Topology;

/**
 * The Voronoi regions of some sources: each node's nearest source, called its base, and a shortest
 * path to it. O(m log n).
 */
public final class Voronoi {
  public static final int NONE = -1;

  public final int[] base;
  public final long[] distance;

  /** The first link of the path to the base; {@link #NONE} at a source. */
  public final int[] link;

  private final Topology topology;
  private final long[] weight;

  public Voronoi(Topology topology, long[] weight, int[] sources) {
    this.topology = topology;
    this.weight = weight;
    base = new int[topology.nodes()];
    distance = new long[base.length];
    link = new int[base.length];
    Arrays.fill(distance, Long.MAX_VALUE);
    for (int source : sources) {
      base[source] = source;
      distance[source] = 0;
      link[source] = NONE;
    }
    NodeHeap queue = new NodeHeap(base.length);
    for (int source : sources) {
      relax(source, queue);
    }
    while (!queue.isEmpty()) {
      relax(queue.poll(), queue);
    }
  }

  /** Whether a link's ends have different bases. */
  public boolean isBridge(int candidate) {
    return base[topology.low(candidate)] != base[topology.high(candidate)];
  }

  /** The length of the path from base to base over a bridge. */
  public long span(int bridge) {
    return distance[topology.low(bridge)] + weight[bridge] + distance[topology.high(bridge)];
  }

  /** The bridges whose paths form a minimum spanning tree of the sources, shortest first. */
  public int[] spanningBridges() {
    IntList bridges = new IntList();
    for (int candidate = 0; candidate < topology.links(); candidate++) {
      if (isBridge(candidate)) {
        bridges.add(candidate);
      }
    }
    DisjointSets sets = new DisjointSets(base.length);
    IntList chosen = new IntList();
    for (int bridge : RadixSort.byKey(bridges.toArray(), this::span)) {
      if (sets.union(base[topology.low(bridge)], base[topology.high(bridge)])) {
        chosen.add(bridge);
      }
    }
    return chosen.toArray();
  }

  private void relax(int node, NodeHeap queue) {
    for (int arc = topology.firstArc(node); arc < topology.endArc(node); arc++) {
      int next = topology.head(arc);
      long through = distance[node] + weight[topology.link(arc)];
      if (through < distance[next]) {
        distance[next] = through;
        base[next] = base[node];
        link[next] = topology.link(arc);
        queue.offer(next, through);
      }
    }
  }
}
