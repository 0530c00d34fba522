package org.treesweep.dynamic.internal.algorithms;

import org.treesweep.dynamic.DynamicTree;
import org.treesweep.tree.Delays;

/**
 * Measures the delays between the sources and the receivers of a changing tree. That takes one pass
 * over the tree, since a link lies on the path of each pair that it separates.
 */
final class PairDelays {
  private static final long NOBODY = Long.MIN_VALUE / 4;

  private final MutableTree tree;

  /** 1 for a node in the role, else 0. */
  private final int[] sends;

  private final int[] receives;

  /** How many of each role a node's subtree holds, and how far below it the deepest is. */
  private final int[] sourcesBelow;

  private final int[] receiversBelow;
  private final long[] deepestSource;
  private final long[] deepestReceiver;
  private int sources;
  private int receivers;
  private int both;
  private long max;
  private double average;

  PairDelays(MutableTree tree) {
    this.tree = tree;
    int nodes = tree.capacity();
    sends = new int[nodes];
    receives = new int[nodes];
    sourcesBelow = new int[nodes];
    receiversBelow = new int[nodes];
    deepestSource = new long[nodes];
    deepestReceiver = new long[nodes];
  }

  void add(int node, DynamicTree.Role role) {
    sends[node] = role == DynamicTree.Role.RECEIVER ? 0 : 1;
    receives[node] = role == DynamicTree.Role.SOURCE ? 0 : 1;
    sources += sends[node];
    receivers += receives[node];
    both += sends[node] & receives[node];
  }

  void remove(int node) {
    sources -= sends[node];
    receivers -= receives[node];
    both -= sends[node] & receives[node];
    sends[node] = 0;
    receives[node] = 0;
  }

  boolean isSource(int node) {
    return sends[node] != 0;
  }

  boolean hasRole(int node) {
    return (sends[node] | receives[node]) != 0;
  }

  /** The delays from the sources to the receivers, along the tree as it stands. */
  private void measure() {
    for (int i = 0, size = tree.size(); i < size; i++) {
      int node = tree.node(i);
      sourcesBelow[node] = sends[node];
      receiversBelow[node] = receives[node];
      deepestSource[node] = (1 - sends[node]) * NOBODY;
      deepestReceiver[node] = (1 - receives[node]) * NOBODY;
    }
    long longest = 0;
    double sum = 0;
    for (int node = tree.last(), root = tree.root(); node != root; node = tree.before(node)) {
      int parent = tree.parent(node);
      long delay = tree.delay(node);
      long from = sourcesBelow[node];
      long to = receiversBelow[node];
      sum += (double) delay * (double) (from * (receivers - to) + to * (sources - from));
      sourcesBelow[parent] += sourcesBelow[node];
      receiversBelow[parent] += receiversBelow[node];
      long source = deepestSource[node] + delay;
      long receiver = deepestReceiver[node] + delay;
      longest =
          greater(
              longest, greater(source + deepestReceiver[parent], receiver + deepestSource[parent]));
      deepestSource[parent] = greater(deepestSource[parent], source);
      deepestReceiver[parent] = greater(deepestReceiver[parent], receiver);
    }
    long pairs = (long) sources * receivers - both;
    max = longest;
    average = pairs == 0 ? 0 : sum / pairs;
  }

  /** Small enough to be inlined, so that measuring allocates nothing. */
  Delays delays() {
    measure();
    return new Delays(max, average);
  }

  /** {@link Math#max} on longs compiles to a branch, which these values would mispredict. */
  private static long greater(long a, long b) {
    long excess = a - b;
    return a - (excess & (excess >> 63));
  }
}
