package org.treesweep.steiner.internal.algorithms.exact;

import java.util.Arrays;
import java.util.BitSet;
import org.treesweep.graph.NodeHeap;
import org.treesweep.graph.Topology;
import org.treesweep.steiner.internal.algorithms.SteinerInstance;
import org.treesweep.steiner.internal.algorithms.WorkBudget;

/**
 * Wong's dual ascent: a lower bound from the directed cut relaxation.
 *
 * <p>Direct a tree away from a root terminal. It enters every set that holds a terminal but not the
 * root, so the cheapest arc into such a set can be added to the bound and taken off all arcs into
 * it. A tree then costs at least the bound plus its arcs' reduced costs. That holds after every
 * step, so the ascent may stop at any time.
 */
final class DualAscent {
  private static final long UNREACHED = Long.MAX_VALUE / 4;

  private final SteinerInstance instance;
  private final Topology graph;
  private final int root;

  /** The reduced cost of each arc, numbered by {@link #directed}. */
  private final long[] reduced;

  /** The root, and the terminals whose sets have yet to take in another of these. */
  private final boolean[] isActive;

  private final int[] memberOf;
  private final int[] members;

  /** The arcs into the present set, and the nodes that they come from. */
  private final int[] cut;

  private final int[] cutTail;
  private int cutSize;
  private int set;
  private long bound;

  DualAscent(SteinerInstance instance, int root, WorkBudget budget) {
    this.instance = instance;
    this.root = root;
    graph = instance.graph;
    reduced = new long[2 * graph.links()];
    for (int arc = 0; arc < reduced.length; arc++) {
      reduced[arc] = instance.cost[arc / 2];
    }
    isActive = instance.isTerminal.clone();
    memberOf = new int[graph.nodes()];
    members = new int[graph.nodes()];
    cut = new int[reduced.length];
    cutTail = new int[reduced.length];
    ascend(budget);
  }

  /** No tree of the original problem that the instance stands for costs less. */
  long bound() {
    return instance.fixedCost + bound;
  }

  /** Whether a link's reduced cost is zero in a direction. Good trees are made of such links. */
  boolean isTight(int link) {
    return reduced[2 * link] == 0 || reduced[2 * link + 1] == 0;
  }

  /** Marks links that no tree cheaper than {@code limit} holds, if all its leaves are terminals. */
  void markUseless(long limit, BitSet useless) {
    long slack = limit - bound();
    long[] fromRoot = distances(new int[] {root}, 0, slack);
    int[] leaves = Arrays.stream(instance.terminals).filter(node -> node != root).toArray();
    long[] toLeaf = distances(leaves, 1, slack);
    for (int link = 0; link < graph.links(); link++) {
      int low = graph.low(link);
      int high = graph.high(link);
      if ((high == root || fromRoot[low] + reduced[2 * link] + toLeaf[high] >= slack)
          && (low == root || fromRoot[high] + reduced[2 * link + 1] + toLeaf[low] >= slack)) {
        useless.set(link);
      }
    }
  }

  /** The number of a link in the direction from {@code tail} to {@code head}. */
  private static int directed(int link, int tail, int head) {
    return 2 * link + (tail < head ? 0 : 1);
  }

  /** Small cuts go first: they use up the least cost for the same gain. */
  private void ascend(WorkBudget budget) {
    NodeHeap waiting = new NodeHeap(graph.nodes());
    int[] lastSize = new int[graph.nodes()];
    for (int terminal : instance.terminals) {
      if (terminal != root) {
        lastSize[terminal] = graph.degree(terminal);
        waiting.offer(terminal, lastSize[terminal]);
      }
    }
    while (!waiting.isEmpty() && !budget.isSpent()) {
      int terminal = waiting.poll();
      long most = waiting.isEmpty() ? Long.MAX_VALUE : lastSize[waiting.peek()] * 5L / 4;
      if (raise(terminal, most, budget)) {
        lastSize[terminal] = cutSize;
        waiting.offer(terminal, cutSize);
      } else {
        isActive[terminal] = false;
      }
    }
  }

  /** Raises the set of a terminal while its cut is small. Tells whether it can be raised later. */
  private boolean raise(int terminal, long mostArcs, WorkBudget budget) {
    set++;
    cutSize = 0;
    memberOf[terminal] = set;
    members[0] = terminal;
    int size = 1;
    int scanned = 0;
    while (true) {
      long steps = 0;
      for (; scanned < size; scanned++) {
        int node = members[scanned];
        if (isActive[node] && node != terminal) {
          budget.spend(steps);
          return false;
        }
        steps += graph.degree(node);
        size = scan(node, size);
      }
      budget.spend(steps + cutSize / 2 + 4);
      long least = dropInnerArcs();
      if (cutSize > mostArcs || budget.isSpent()) {
        return true;
      }
      bound += least;
      for (int i = 0; i < cutSize; i++) {
        reduced[cut[i]] -= least;
        if (reduced[cut[i]] == 0 && memberOf[cutTail[i]] != set) {
          memberOf[cutTail[i]] = set;
          members[size++] = cutTail[i];
        }
      }
    }
  }

  /**
   * Adds to the set the nodes that reach a member at no reduced cost, and notes the other arcs into
   * that member.
   */
  private int scan(int node, int oldSize) {
    int size = oldSize;
    for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
      int tail = graph.head(arc);
      if (memberOf[tail] != set) {
        int inward = directed(graph.link(arc), tail, node);
        if (reduced[inward] == 0) {
          memberOf[tail] = set;
          members[size++] = tail;
        } else {
          cut[cutSize] = inward;
          cutTail[cutSize++] = tail;
        }
      }
    }
    return size;
  }

  /** Leaves in the cut only arcs from outside the set, and gives their least reduced cost. */
  private long dropInnerArcs() {
    long least = Long.MAX_VALUE;
    int kept = 0;
    for (int i = 0; i < cutSize; i++) {
      if (memberOf[cutTail[i]] != set) {
        least = Math.min(least, reduced[cut[i]]);
        cut[kept] = cut[i];
        cutTail[kept++] = cutTail[i];
      }
    }
    cutSize = kept;
    return least;
  }

  /**
   * The distances in reduced costs, up to a radius. They run along the arcs if {@code flip} is 0,
   * and against them if it is 1.
   */
  private long[] distances(int[] sources, int flip, long radius) {
    long[] distance = new long[graph.nodes()];
    Arrays.fill(distance, UNREACHED);
    NodeHeap queue = new NodeHeap(graph.nodes());
    for (int source : sources) {
      distance[source] = 0;
      queue.offer(source, 0);
    }
    while (!queue.isEmpty()) {
      int node = queue.poll();
      for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
        int next = graph.head(arc);
        long through = distance[node] + reduced[directed(graph.link(arc), node, next) ^ flip];
        if (through < distance[next] && through < radius && next != root) {
          distance[next] = through;
          queue.offer(next, through);
        }
      }
    }
    return distance;
  }
}
