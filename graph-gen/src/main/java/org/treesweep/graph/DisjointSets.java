package org.treesweep.graph;

import java.util.Arrays;

/** A union-find structure: a partition of {@code 0..size-1} into sets that can be joined. */
public final class DisjointSets {
  /** A member's parent, or minus the size of the set that it represents. */
  private final int[] parent;

  private int count;

  public DisjointSets(int size) {
    parent = new int[size];
    Arrays.fill(parent, -1);
    count = size;
  }

  /** The member that represents the set of {@code member}. */
  public int find(int member) {
    int at = member;
    while (parent[at] >= 0) {
      int up = parent[at];
      if (parent[up] >= 0) {
        parent[at] = parent[up];
      }
      at = up;
    }
    return at;
  }

  /** Joins two members' sets, and tells whether they were apart. */
  public boolean union(int a, int b) {
    int first = find(a);
    int second = find(b);
    if (first == second) {
      return false;
    }
    int larger = parent[first] <= parent[second] ? first : second;
    int smaller = first + second - larger;
    parent[larger] += parent[smaller];
    parent[smaller] = larger;
    count--;
    return true;
  }

  /** The number of sets. */
  public int count() {
    return count;
  }
}
