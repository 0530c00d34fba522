package org.treesweep.dynamic.internal.algorithms;

/**
 * The penalty of SOPT and MDT: each tree node's distance, along the tree, to the farthest of some
 * marked nodes. It is 0 while none is marked.
 *
 * <p>The farthest marked node is always one of the two that lie farthest apart (Wall's lemma, in
 * section 2.2). So only a change to that pair calls for a new pass over the tree.
 */
abstract class EccentricityPenalty extends NodePenalty {
  private static final long NO_MARK = Long.MIN_VALUE / 2;

  private final MutableTree tree;
  private final boolean[] isMarked;
  private final long[] farthest;

  /** The two greatest distances to marks in a node's subtree, by different branches. */
  private final long[] deepest;

  private final long[] second;
  private long diameter;
  private boolean isStale = true;

  private EccentricityPenalty(MutableTree tree) {
    this.tree = tree;
    isMarked = new boolean[tree.capacity()];
    farthest = new long[tree.capacity()];
    deepest = new long[tree.capacity()];
    second = new long[tree.capacity()];
  }

  /** The distance to the farthest source: the maximum in (A3). */
  static NodePenalty source(MutableTree tree) {
    return new EccentricityPenalty(tree) {
      @Override
      void sourceJoined(int node) {
        mark(node);
      }

      @Override
      void sourceLeft(int node) {
        unmark(node);
      }
    };
  }

  /**
   * The distance to the farthest leaf: the maximum in (A5). No node is farther than the farthest
   * leaf, so all nodes can be marked.
   */
  static NodePenalty leaf(MutableTree tree) {
    return new EccentricityPenalty(tree) {
      @Override
      void grafted(int node) {
        super.grafted(node);
        mark(node);
      }

      @Override
      void pruned(int node) {
        unmark(node);
      }
    };
  }

  @Override
  void grafted(int node) {
    if (!isStale) {
      farthest[node] = farthest[tree.parent(node)] + tree.delay(node);
    }
  }

  @Override
  final long[] values() {
    if (isStale) {
      lookDown();
      lookUp();
    }
    return farthest;
  }

  final void mark(int node) {
    isMarked[node] = true;
    isStale |= farthest[node] > diameter;
  }

  final void unmark(int node) {
    isMarked[node] = false;
    isStale |= farthest[node] >= diameter;
  }

  private void lookDown() {
    for (int i = 0; i < tree.size(); i++) {
      int node = tree.node(i);
      deepest[node] = isMarked[node] ? 0 : NO_MARK;
      second[node] = NO_MARK;
    }
    for (int node = tree.last(); node != tree.root(); node = tree.before(node)) {
      int parent = tree.parent(node);
      long through = deepest[node] + tree.delay(node);
      second[parent] = Math.max(second[parent], Math.min(through, deepest[parent]));
      deepest[parent] = Math.max(through, deepest[parent]);
    }
  }

  /** Adds the path through its parent to each node's two greatest distances. */
  private void lookUp() {
    int root = tree.root();
    farthest[root] = Math.max(0, deepest[root]);
    diameter = isMarked[root] ? farthest[root] : 0;
    for (int node = tree.after(root); node != MutableTree.NONE; node = tree.after(node)) {
      int parent = tree.parent(node);
      long delay = tree.delay(node);
      long up = delay + (deepest[node] + delay == deepest[parent] ? second : deepest)[parent];
      second[node] = Math.max(second[node], Math.min(up, deepest[node]));
      deepest[node] = Math.max(up, deepest[node]);
      farthest[node] = Math.max(0, deepest[node]);
      diameter = Math.max(diameter, isMarked[node] ? farthest[node] : 0);
    }
    // Without a mark, a grafted node is not its link's delay farther than its parent.
    isStale = deepest[root] < 0;
  }
}
