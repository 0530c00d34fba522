package org.treesweep.steiner.internal.protocol;

import java.util.ArrayList;
import java.util.List;

/**
 * A node's own record of the fragment that it belongs to, and of its links in that fragment's tree.
 */
final class FragmentMembership {
  /** The index and the home of a node outside every fragment. */
  static final int NOWHERE = -1;

  private final List<Branch> branches = new ArrayList<>();
  private int home = NOWHERE;
  private int index = NOWHERE;

  /**
   * A link of the tree.
   *
   * @param size how many members the fragment had once this link was added, so that older links
   *     have smaller sizes
   */
  record Branch(int neighbour, int size) {}

  /** Joins the fragment of a member, for good. */
  void settle(int member) {
    home = member;
    index = member;
  }

  /**
   * A member of this node's fragment. Fragments only grow, so this stays true while the index lags
   * behind a merge or runs ahead of one.
   */
  int home() {
    return home;
  }

  /** The fragment's index as last announced here: whom to send requests to. */
  int index() {
    return index;
  }

  void announce(int value) {
    index = value;
  }

  void link(int neighbour, Fragment merged) {
    branches.add(new Branch(neighbour, merged.size()));
  }

  List<Branch> branches() {
    return branches;
  }
}
