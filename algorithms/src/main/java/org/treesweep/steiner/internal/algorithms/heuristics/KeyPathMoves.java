package org.treesweep.steiner.internal.algorithms.heuristics;

import java.util.Arrays;
import org.treesweep.graph.DisjointSets;
import org.treesweep.graph.Topology;
import org.treesweep.steiner.internal.algorithms.IntList;
import org.treesweep.steiner.internal.algorithms.RadixSort;
import org.treesweep.steiner.internal.algorithms.SteinerInstance;
import org.treesweep.steiner.internal.algorithms.Voronoi;

/**
 * Key-path exchange and key-node elimination over a whole tree in O(m log n), after Uchoa and
 * Werneck. A key node is a terminal or a fork, and a key path joins two of them.
 *
 * <p>Both moves cut a piece out and join the remaining parts by shortest paths. Those run over
 * bridges between the Voronoi regions of the tree's nodes. The tree is worked through from its
 * leaves, with a heap of the bridges that leave each subtree, and only the regions of the piece's
 * own nodes are searched again.
 */
final class KeyPathMoves {
  /** The part of a tree node that the present move cuts out. */
  private static final int CUT_OUT = -1;

  private final SteinerInstance instance;
  private final Topology graph;
  private final long[] weight;
  private final RootedMst tree;
  private final boolean[] isChosen;
  private final VoronoiRepair regions;

  /**
   * The heaps of bridges. An item is twice a bridge's number, plus one if it leads out of the
   * region of the bridge's high end.
   */
  private final SkewHeaps heaps;

  private final int[] heapOf;

  /** Nodes whose link to the parent an accepted move has removed. */
  private final boolean[] isDetached;

  /** Nodes that an accepted move relies on. */
  private final boolean[] isPinned;

  /**
   * The present move cuts out the subtree of {@code top}, except for the subtrees of the nodes in
   * {@code kept}.
   */
  private final IntList kept = new IntList();

  private final IntList piece = new IntList();
  private final IntList bridges = new IntList();
  private int top;
  private long pieceWeight;
  private boolean isChanged;

  private KeyPathMoves(
      SteinerInstance instance, long[] weight, RootedMst tree, boolean[] isChosen) {
    this.instance = instance;
    this.weight = weight;
    this.tree = tree;
    this.isChosen = isChosen;
    graph = instance.graph;
    Voronoi voronoi = new Voronoi(graph, weight, tree.nodes);
    regions = new VoronoiRepair(graph, weight, voronoi);
    heaps = new SkewHeaps(2 * graph.links());
    heapOf = new int[graph.nodes()];
    isDetached = new boolean[graph.nodes()];
    isPinned = new boolean[graph.nodes()];
    Arrays.fill(heapOf, SkewHeaps.EMPTY);
    for (int link = 0; link < graph.links(); link++) {
      if (voronoi.isBridge(link)) {
        int low = voronoi.base[graph.low(link)];
        int high = voronoi.base[graph.high(link)];
        heapOf[low] = heaps.add(heapOf[low], 2 * link, voronoi.span(link));
        heapOf[high] = heaps.add(heapOf[high], 2 * link + 1, voronoi.span(link));
      }
    }
  }

  /** Changes the chosen nodes by moves that gain and do not conflict; tells whether any did. */
  static boolean choose(
      SteinerInstance instance, long[] weight, RootedMst tree, boolean[] isChosen) {
    KeyPathMoves moves = new KeyPathMoves(instance, weight, tree, isChosen);
    for (int place = tree.nodes.length - 1; place > 0; place--) {
      moves.visit(tree.nodes[place]);
    }
    return moves.isChanged;
  }

  private void visit(int node) {
    if (!isKey(node)) {
      return;
    }
    kept.clear();
    piece.clear();
    pieceWeight = 0;
    int end = tree.place[node] + tree.size[node];
    for (int child = tree.place[node] + 1; child < end; child += tree.size[tree.nodes[child]]) {
      int below = child;
      while (!isKey(tree.nodes[below])) {
        below++;
      }
      kept.add(tree.nodes[below]);
      cutPathAbove(tree.nodes[below]);
    }
    int inner = piece.size();
    if (!instance.isTerminal[node]) {
      piece.add(node);
      cutPathAbove(node);
      reconnect();
    }
    for (int i = 0; i < kept.size() + inner; i++) {
      int below = i < inner ? piece.get(i) : kept.get(i - inner);
      heapOf[node] = heaps.merge(heapOf[node], heapOf[below]);
    }
    kept.clear();
    piece.clear();
    pieceWeight = 0;
    kept.add(node);
    cutPathAbove(node);
    reconnect();
  }

  private boolean isKey(int node) {
    return instance.isTerminal[node]
        || tree.size[tree.nodes[tree.place[node] + 1]] != tree.size[node] - 1;
  }

  private void cutPathAbove(int key) {
    top = key;
    pieceWeight += weight[tree.parentLink[top]];
    while (!isKey(tree.parent[top])) {
      top = tree.parent[top];
      piece.add(top);
      pieceWeight += weight[tree.parentLink[top]];
    }
  }

  /**
   * Joins the parts by Kruskal's method, and accepts the move if that is lighter than the piece.
   */
  private void reconnect() {
    bridges.clear();
    for (int i = 0; i < kept.size(); i++) {
      takeBridges(i);
    }
    regions.remove(piece, pieceWeight, bridges);
    int[] candidates = bridges.toArray();
    bridges.clear();
    for (int link : candidates) {
      if (regions.span(link) < pieceWeight && partAt(graph.low(link)) != partAt(graph.high(link))) {
        bridges.add(link);
      }
    }
    if (bridges.size() >= kept.size()) {
      DisjointSets parts = new DisjointSets(kept.size() + 1);
      IntList chosen = new IntList();
      long gain = pieceWeight;
      for (int link : RadixSort.byKey(bridges.toArray(), regions::span)) {
        if (gain > 0 && parts.union(partAt(graph.low(link)), partAt(graph.high(link)))) {
          chosen.add(link);
          gain -= regions.span(link);
        }
      }
      if (gain > 0 && parts.count() == 1 && isFree(chosen)) {
        accept(chosen);
      }
    }
    regions.restore();
  }

  /**
   * Collects a kept subtree's bridges to the other parts, shortest first, up to its first bridge to
   * the rest of the tree.
   */
  private void takeBridges(int part) {
    int node = kept.get(part);
    while (heapOf[node] != SkewHeaps.EMPTY) {
      int link = heapOf[node] / 2;
      int other = partAt(heapOf[node] % 2 == 0 ? graph.high(link) : graph.low(link));
      if (other != part && other != CUT_OUT) {
        bridges.add(link);
      }
      if (other == kept.size()) {
        return;
      }
      heapOf[node] = heaps.withoutLeast(heapOf[node]);
    }
  }

  /** The part of a node's base: a kept subtree's index, their count for the rest, or CUT_OUT. */
  private int partAt(int node) {
    int base = regions.base(node);
    if (!tree.isUnder(base, top)) {
      return kept.size();
    }
    int low = 0;
    int high = kept.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (tree.place[kept.get(middle)] <= tree.place[base]) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return tree.isUnder(base, kept.get(low)) ? low : CUT_OUT;
  }

  /**
   * Whether earlier moves have left the piece alone, and the tree paths that this one counts on.
   */
  private boolean isFree(IntList chosen) {
    for (int i = 0; i < piece.size(); i++) {
      if (isPinned[piece.get(i)]) {
        return false;
      }
    }
    for (int i = 0; i < chosen.size(); i++) {
      if (!isIntact(regions.base(graph.low(chosen.get(i))))
          || !isIntact(regions.base(graph.high(chosen.get(i))))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the tree path from a node to the piece's top is still there. */
  private boolean isIntact(int start) {
    int one = start;
    int other = top;
    while (one != other) {
      int deeper = tree.place[one] > tree.place[other] ? one : other;
      if (isDetached[deeper]) {
        return false;
      }
      other = one + other - deeper;
      one = tree.parent[deeper];
    }
    return true;
  }

  private void accept(IntList chosen) {
    for (int i = 0; i < piece.size(); i++) {
      isChosen[piece.get(i)] = false;
      isDetached[piece.get(i)] = true;
    }
    for (int i = 0; i < kept.size(); i++) {
      isDetached[kept.get(i)] = true;
    }
    for (int i = 0; i < chosen.size(); i++) {
      choosePathFrom(graph.low(chosen.get(i)));
      choosePathFrom(graph.high(chosen.get(i)));
    }
    isChanged = true;
  }

  private void choosePathFrom(int start) {
    int node = start;
    while (node != regions.base(node)) {
      isChosen[node] = true;
      node = regions.towardBase(node);
    }
    isPinned[node] = true;
  }
}
