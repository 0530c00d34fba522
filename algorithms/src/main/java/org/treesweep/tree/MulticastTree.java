package org.treesweep.tree;

import java.util.Arrays;
import java.util.BitSet;
import org.treesweep.graph.Topology;
import org.treesweep.tree.internal.WrongAnswer;

/**
 * A multicast tree: links of a topology that have been checked to form one tree over some
 * terminals. Immutable.
 */
public final class MulticastTree {
  private static final long NONE = Long.MIN_VALUE / 4;

  private final Topology topology;
  private final int[] links;

  /** The tree's nodes, ascending. The arrays below hold and take indexes into it. */
  private final int[] nodes;

  /** Every node but the root, children before their parents. */
  private final int[] upward;

  private final int[] parent;
  private final int[] parentLink;

  private MulticastTree(Topology topology, int[] terminals, int[] links) {
    this.topology = topology;
    this.links = links;
    nodes = nodesOf(topology, terminals, links);
    upward = new int[links.length];
    parent = new int[nodes.length];
    parentLink = new int[nodes.length];
    if (nodes.length != links.length + 1 || peelLeaves() != links.length) {
      // The slower check can tell what is wrong.
      WrongAnswer.checkTree(topology, terminals, links);
      throw new WrongAnswer(
          links.length
              + " links on "
              + nodes.length
              + " nodes do not form one tree over the terminals");
    }
  }

  /** The tree of these links. Fails unless they form one tree that holds every terminal. */
  public static MulticastTree of(Topology topology, int[] terminals, int[] links) {
    WrongAnswer.checkLinks(topology, links);
    int[] sorted = links.clone();
    Arrays.sort(sorted);
    return new MulticastTree(topology, terminals, sorted);
  }

  /** The links, ascending. */
  public int[] links() {
    return links.clone();
  }

  /** The nodes, ascending. */
  public int[] nodes() {
    return nodes.clone();
  }

  public long cost() {
    long cost = 0;
    for (int link : links) {
      cost += topology.cost(link);
    }
    return cost;
  }

  /** The delays along the tree, in one pass over it. Each list names a node at most once. */
  public Delays delays(int[] sources, int[] receivers) {
    Below from = new Below(sources);
    Below to = new Below(receivers);
    long pairs = (long) sources.length * receivers.length;
    for (int node = 0; node < nodes.length; node++) {
      pairs -= from.count[node] * to.count[node];
    }
    long max = 0;
    double sum = 0;
    for (int child : upward) {
      int up = parent[child];
      long delay = topology.delay(parentLink[child]);
      sum +=
          (double) delay
              * (from.count[child] * (receivers.length - to.count[child])
                  + to.count[child] * (sources.length - from.count[child]));
      max =
          Math.max(
              max,
              delay
                  + Math.max(
                      from.deepest[child] + to.deepest[up], to.deepest[child] + from.deepest[up]));
      from.lift(child, up, delay);
      to.lift(child, up, delay);
    }
    return new Delays(max, pairs == 0 ? 0 : sum / pairs);
  }

  /** For each node, how many marked nodes lie in its subtree, and how far the deepest is. */
  private final class Below {
    final long[] count = new long[nodes.length];
    final long[] deepest = new long[nodes.length];

    Below(int[] marked) {
      Arrays.fill(deepest, NONE);
      for (int node : marked) {
        count[index(node)] = 1;
        deepest[index(node)] = 0;
      }
    }

    void lift(int child, int up, long delay) {
      count[up] += count[child];
      deepest[up] = Math.max(deepest[up], deepest[child] + delay);
    }
  }

  /**
   * Roots the tree by removing leaves one by one, and returns how many it removed. Each node keeps
   * the exclusive-or of its remaining links, which for a leaf is its one link.
   */
  private int peelLeaves() {
    int[] degree = new int[nodes.length];
    for (int link : links) {
      int low = index(topology.low(link));
      int high = index(topology.high(link));
      degree[low]++;
      degree[high]++;
      parentLink[low] ^= link;
      parentLink[high] ^= link;
    }
    int peeled = 0;
    for (int start = 0; start < nodes.length; start++) {
      for (int leaf = start; degree[leaf] == 1; leaf = parent[leaf]) {
        parent[leaf] = index(topology.opposite(parentLink[leaf], nodes[leaf]));
        degree[leaf] = 0;
        degree[parent[leaf]]--;
        parentLink[parent[leaf]] ^= parentLink[leaf];
        upward[peeled++] = leaf;
      }
    }
    return peeled;
  }

  private int index(int node) {
    return Arrays.binarySearch(nodes, node);
  }

  private static int[] nodesOf(Topology topology, int[] terminals, int[] links) {
    BitSet present = new BitSet(topology.nodes());
    for (int terminal : terminals) {
      present.set(terminal);
    }
    for (int link : links) {
      present.set(topology.low(link));
      present.set(topology.high(link));
    }
    return present.stream().toArray();
  }
}
