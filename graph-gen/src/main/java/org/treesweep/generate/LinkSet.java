package org.treesweep.generate;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.treesweep.graph.DisjointSets;
import org.treesweep.graph.Positions;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;

/** The links that a generator has drawn so far, with the components that they form. */
final class LinkSet {
  private final DisjointSets components;

  /**
   * The links of each lower end form a linked list. This is its head, and {@link #earlier} holds
   * each link's successor. An entry is a link's index plus 1, so that 0 ends a list.
   */
  private final int[] latest;

  private int[] earlier;
  private int[] low;
  private int[] high;
  private int size;

  LinkSet(int nodes) {
    components = new DisjointSets(nodes);
    latest = new int[nodes];
    earlier = new int[2 * nodes];
    low = new int[2 * nodes];
    high = new int[2 * nodes];
  }

  /** A uniformly random node other than {@code node}. */
  static int other(UniformRandomProvider random, int nodes, int node) {
    int other = random.nextInt(nodes - 1);
    return other < node ? other : other + 1;
  }

  int size() {
    return size;
  }

  int low(int index) {
    return low[index];
  }

  int high(int index) {
    return high[index];
  }

  boolean isConnected() {
    return components.count() == 1;
  }

  boolean areApart(int u, int v) {
    return components.find(u) != components.find(v);
  }

  boolean contains(int u, int v) {
    for (int at = latest[Math.min(u, v)]; at > 0; at = earlier[at - 1]) {
      if (high[at - 1] == Math.max(u, v)) {
        return true;
      }
    }
    return false;
  }

  /** Adds a link that is not there yet. */
  void add(int u, int v) {
    if (size == low.length) {
      earlier = Arrays.copyOf(earlier, 2 * size);
      low = Arrays.copyOf(low, 2 * size);
      high = Arrays.copyOf(high, 2 * size);
    }
    low[size] = Math.min(u, v);
    high[size] = Math.max(u, v);
    earlier[size] = latest[Math.min(u, v)];
    latest[Math.min(u, v)] = ++size;
    components.union(u, v);
  }

  /** Links uniformly random pairs from different components until one component is left. */
  void joinAtRandom(UniformRandomProvider random) {
    while (!isConnected()) {
      int u = random.nextInt(latest.length);
      int v = other(random, latest.length, u);
      if (areApart(u, v)) {
        add(u, v);
      }
    }
  }

  Topology toTopology(Positions positions, LinkWeighting weights) {
    TopologyBuilder builder = weights.builder(positions);
    for (int i = 0; i < size; i++) {
      builder.link(low[i], high[i], weights.of(positions.euclidean(low[i], high[i])));
    }
    return builder.build();
  }
}
