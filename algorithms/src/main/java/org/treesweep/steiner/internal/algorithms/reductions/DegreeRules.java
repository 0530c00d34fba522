package org.treesweep.steiner.internal.algorithms.reductions;

import java.util.Arrays;
import org.treesweep.graph.Topology;
import org.treesweep.steiner.internal.algorithms.SteinerInstance;

/** Reductions at nodes with one or two links, in linear time. */
final class DegreeRules {
  private final Topology graph;
  private final InstanceEditor edits;
  private final int[] degree;
  private int terminals;

  private DegreeRules(SteinerInstance instance) {
    graph = instance.graph;
    edits = new InstanceEditor(instance);
    degree = new int[graph.nodes()];
    Arrays.setAll(degree, graph::degree);
    terminals = instance.terminals.length;
  }

  static SteinerInstance apply(SteinerInstance instance) {
    DegreeRules rules = new DegreeRules(instance);
    for (int node = 0; node < instance.graph.nodes(); node++) {
      rules.peel(node);
    }
    for (int node = 0; node < instance.graph.nodes(); node++) {
      if (!rules.isPassage(node)) {
        rules.bypassChainsFrom(node);
      }
    }
    return rules.edits.apply().orElseThrow();
  }

  /** A leaf's link is in every tree if the leaf is one of several terminals, and else in none. */
  private void peel(int start) {
    int leaf = start;
    while (degree[leaf] == 1 && (terminals > 1 || !edits.isTerminal(leaf))) {
      int link = linkAt(leaf, -1);
      int next = graph.opposite(link, leaf);
      if (edits.isTerminal(leaf)) {
        terminals -= edits.isTerminal(next) ? 1 : 0;
        edits.contract(link);
        edits.makeTerminal(next);
      } else {
        edits.delete(link);
      }
      degree[leaf] = 0;
      degree[next]--;
      leaf = next;
    }
  }

  /**
   * A passage is a node with two links that is no terminal. A tree holds both links or neither, so
   * a chain of passages becomes one link.
   */
  private void bypassChainsFrom(int start) {
    for (int arc = graph.firstArc(start); arc < graph.endArc(start); arc++) {
      int link = graph.link(arc);
      int node = graph.head(arc);
      while (!edits.isDeleted(link) && isPassage(node)) {
        int next = linkAt(node, link);
        edits.extend(link, node, next);
        node = graph.opposite(next, node);
      }
    }
  }

  private boolean isPassage(int node) {
    return degree[node] == 2 && !edits.isTerminal(node);
  }

  private int linkAt(int node, int except) {
    int arc = graph.firstArc(node);
    while (edits.isDeleted(graph.link(arc)) || graph.link(arc) == except) {
      arc++;
    }
    return graph.link(arc);
  }
}
