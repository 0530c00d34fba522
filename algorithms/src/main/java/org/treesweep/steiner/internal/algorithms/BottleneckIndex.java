package org.treesweep.steiner.internal.algorithms;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.treesweep.graph.DisjointSets;

/**
 * Finds the longest edge on the path between two nodes of a tree, in constant time.
 *
 * <p>The nodes are laid out in one row by joining the edges shortest first, and each time setting
 * the rows of the two parts end to end. The longest edge between two nodes is then the latest join
 * between their places in that row.
 */
public final class BottleneckIndex {
  private final int[] place;

  /** At [j][i], the latest of the 2^j joins that follow place i. */
  private final int[][] latest;

  /** A tree of one or more edges, given shortest first, over some of {@code 0..nodes-1}. */
  public BottleneckIndex(
      int nodes, int[] edges, IntUnaryOperator oneEnd, IntUnaryOperator otherEnd) {
    DisjointSets parts = new DisjointSets(nodes);
    int[] first = new int[nodes];
    Arrays.setAll(first, node -> node);
    int[] last = first.clone();
    int[] next = new int[nodes];
    int[] joinAfter = new int[nodes];
    int whole = 0;
    for (int rank = 0; rank < edges.length; rank++) {
      int left = parts.find(oneEnd.applyAsInt(edges[rank]));
      int right = parts.find(otherEnd.applyAsInt(edges[rank]));
      next[last[left]] = first[right];
      joinAfter[last[left]] = rank;
      parts.union(left, right);
      whole = parts.find(left);
      first[whole] = first[left];
      last[whole] = last[right];
    }
    place = new int[nodes];
    latest = new int[log2(edges.length) + 1][edges.length];
    int node = first[whole];
    for (int i = 0; i < edges.length; i++) {
      latest[0][i] = joinAfter[node];
      node = next[node];
      place[node] = i + 1;
    }
    for (int j = 1; j < latest.length; j++) {
      for (int i = 0; i + (1 << j) <= edges.length; i++) {
        latest[j][i] = Math.max(latest[j - 1][i], latest[j - 1][i + (1 << (j - 1))]);
      }
    }
  }

  /** A tree node's place in the row. */
  public int place(int node) {
    return place[node];
  }

  /** The index, among the edges, of the longest between two different tree nodes. */
  public int between(int a, int b) {
    int low = Math.min(place[a], place[b]);
    int high = Math.max(place[a], place[b]);
    int j = log2(high - low);
    return Math.max(latest[j][low], latest[j][high - (1 << j)]);
  }

  private static int log2(int value) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value);
  }
}
