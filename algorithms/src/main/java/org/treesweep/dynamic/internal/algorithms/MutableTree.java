package org.treesweep.dynamic.internal.algorithms;

import java.util.Arrays;
import org.treesweep.graph.Topology;

/**
 * The nodes and links of a rooted tree that grows and shrinks at its leaves. A change takes
 * constant time and allocates nothing, and a pass over the tree never touches the rest of the
 * network.
 */
final class MutableTree {
  static final int NONE = -1;

  private final Topology topology;

  /** The tree's nodes in no order, packed for the search of an attachment point. */
  private final int[] nodes;

  private final int[] position;

  /** The same nodes as a linked list, parents before their children. */
  private final int[] after;

  private final int[] before;
  private final int[] parent;
  private final int[] link;
  private final int[] children;
  private int size;
  private int root = NONE;
  private int last = NONE;
  private long cost;

  MutableTree(Topology topology) {
    this.topology = topology;
    int count = topology.nodes();
    nodes = new int[count];
    position = new int[count];
    after = new int[count];
    before = new int[count];
    parent = new int[count];
    link = new int[count];
    children = new int[count];
    Arrays.fill(position, NONE);
  }

  /** The number of nodes of the network, on the tree or not. */
  int capacity() {
    return nodes.length;
  }

  int size() {
    return size;
  }

  /** One of the tree's nodes, for an index below {@link #size}. */
  int node(int index) {
    return nodes[index];
  }

  boolean contains(int node) {
    return position[node] != NONE;
  }

  int root() {
    return root;
  }

  /**
   * The last node of the linked list, which starts at the root and has parents before their
   * children.
   */
  int last() {
    return last;
  }

  int after(int node) {
    return after[node];
  }

  int before(int node) {
    return before[node];
  }

  int parent(int node) {
    return parent[node];
  }

  /** The delay of the link to the node's parent. */
  long delay(int node) {
    return topology.delay(link[node]);
  }

  /** Whether the node has exactly one link. */
  boolean isLeaf(int node) {
    return children[node] == (node == root ? 1 : 0);
  }

  long cost() {
    return cost;
  }

  int[] links() {
    return Arrays.stream(nodes, 0, size)
        .filter(n -> n != root)
        .map(n -> link[n])
        .sorted()
        .toArray();
  }

  /** Starts an empty tree. */
  void plant(int node) {
    root = node;
    append(node);
  }

  void add(int node, int toParent, int byLink) {
    parent[node] = toParent;
    link[node] = byLink;
    children[toParent]++;
    cost += topology.cost(byLink);
    after[last] = node;
    append(node);
  }

  /** Removes a leaf, which may be the root, and returns its neighbour. */
  int remove(int leaf) {
    int moved = nodes[--size];
    nodes[position[leaf]] = moved;
    position[moved] = position[leaf];
    position[leaf] = NONE;
    if (leaf == root) {
      root = after[leaf];
      children[leaf] = 0;
      cost -= topology.cost(link[root]);
      return root;
    }
    after[before[leaf]] = after[leaf];
    if (leaf == last) {
      last = before[leaf];
    } else {
      before[after[leaf]] = before[leaf];
    }
    children[parent[leaf]]--;
    cost -= topology.cost(link[leaf]);
    return parent[leaf];
  }

  private void append(int node) {
    position[node] = size;
    nodes[size++] = node;
    before[node] = last;
    after[node] = NONE;
    last = node;
  }
}
