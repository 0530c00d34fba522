package org.treesweep.graph.internal;

/** Sorts links by their ends, in time that is linear in the nodes and links. */
public final class LinkOrder {
  private LinkOrder() {}

  /** The links by lower end and then by higher end. Parallel links keep their order. */
  public static int[] byEnds(int nodes, int[] links, int[] low, int[] high) {
    return countingSort(nodes, countingSort(nodes, links, high), low);
  }

  private static int[] countingSort(int nodes, int[] links, int[] end) {
    int[] start = new int[nodes + 1];
    for (int link : links) {
      start[end[link] + 1]++;
    }
    for (int node = 0; node < nodes; node++) {
      start[node + 1] += start[node];
    }
    int[] sorted = new int[links.length];
    for (int link : links) {
      sorted[start[end[link]]++] = link;
    }
    return sorted;
  }
}
