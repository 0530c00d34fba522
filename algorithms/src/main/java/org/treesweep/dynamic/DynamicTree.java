package org.treesweep.dynamic;

import org.treesweep.tree.Delays;
import org.treesweep.tree.Outcome;

/**
 * One multicast tree that follows a changing group. A node's requests alternate between a join, in
 * one of the three roles, and a leave. The group never becomes empty.
 */
public interface DynamicTree {
  /** Whether a member receives, sends, or does both. */
  enum Role {
    RECEIVER,
    SOURCE,
    BOTH
  }

  void join(int node, Role role);

  /** Ends the member's roles. */
  void leave(int node);

  int linkCount();

  /** The links' total cost, in the topology's fixed-point unit. */
  long cost();

  /** The delays from the sources to the receivers, along the tree. */
  Delays delays();

  /** The tree as it stands. */
  Outcome outcome();
}
