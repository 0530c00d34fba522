package org.treesweep.rendezvous;

import java.util.BitSet;
import org.treesweep.graph.Topology;
import org.treesweep.routing.RouteTree;
import org.treesweep.routing.Routes;

/**
 * The Broadcast Matrix of Font and Mlynek, "Choosing the Set of Rendezvous Points in Shared Trees
 * Minimizing Traffic Concentration", III-A. It has a row for each candidate and a column for each
 * link: the number of nodes with hosts whose route to the candidate crosses the link, times the
 * link's cost. The two factors are kept apart, so that no product overflows.
 */
public final class BroadcastMatrix {
  private final Topology topology;
  private final BitSet candidates = new BitSet();

  /** By node. The row of a node that is no candidate is null. */
  private final int[][] crossings;

  /** The matrix for these nodes with hosts and these candidates. A repeated node counts once. */
  BroadcastMatrix(Routes routes, int[] hosts, int[] candidates) {
    if (hosts.length == 0 || candidates.length == 0) {
      throw new IllegalArgumentException("An RP set needs a node with hosts and a candidate");
    }
    topology = routes.topology();
    crossings = new int[topology.nodes()][];
    for (int candidate : candidates) {
      this.candidates.set(candidate);
      crossings[candidate] = broadcast(routes.toward(candidate), hosts);
    }
  }

  public Topology topology() {
    return topology;
  }

  /** The candidates, ascending. */
  public int[] candidates() {
    return candidates.stream().toArray();
  }

  /** The mean of the rows of some different candidates. */
  public LinkLoads loads(int[] set) {
    long[] sums = new long[topology.links()];
    for (int node : set) {
      for (int link = 0; link < sums.length; link++) {
        sums[link] += crossings[node][link];
      }
    }
    return new LinkLoads(topology, sums, set.length);
  }

  /** The rows without the costs, by node. Not a copy. */
  int[][] crossings() {
    return crossings;
  }

  /**
   * A candidate's row: counts the hosts below each link of its route tree. A node is done once all
   * of its children are.
   */
  private int[] broadcast(RouteTree tree, int[] hosts) {
    int[] below = new int[topology.nodes()];
    for (int host : hosts) {
      below[host] = 1;
    }
    // The root is its own child, and so is never done.
    int[] waiting = new int[below.length];
    for (int node = 0; node < below.length; node++) {
      waiting[tree.next(node)]++;
    }
    int[] row = new int[topology.links()];
    for (int start = 0; start < below.length; start++) {
      for (int node = start; waiting[node] == 0; node = tree.next(node)) {
        row[tree.link(node)] = below[node];
        below[tree.next(node)] += below[node];
        waiting[tree.next(node)]--;
        waiting[node] = -1;
      }
    }
    return row;
  }
}
