package org.treesweep.dynamic.internal.algorithms;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.treesweep.routing.Distances;

/**
 * The second term of a weight function, which says how badly a tree node is placed, whoever joins.
 * It is told of the tree's changes, so that it seldom has to be worked out afresh.
 */
abstract class NodePenalty {
  /** The term for every node of the tree, by node number. Valid until the tree changes. */
  abstract long[] values();

  /** The node has been added to the tree. */
  abstract void grafted(int node);

  /** The node is about to be removed from the tree. */
  void pruned(int node) {}

  void sourceJoined(int node) {}

  void sourceLeft(int node) {}

  static NodePenalty zero(Distances distances, MutableTree tree) {
    return fixed(tree, node -> 0);
  }

  /** A term that does not depend on the tree. It is worked out once for each node that it needs. */
  static NodePenalty fixed(MutableTree tree, IntToLongFunction term) {
    long[] values = new long[tree.capacity()];
    Arrays.fill(values, -1);
    return new NodePenalty() {
      @Override
      long[] values() {
        return values;
      }

      @Override
      void grafted(int node) {
        if (values[node] < 0) {
          values[node] = term.applyAsLong(node);
        }
      }
    };
  }
}
