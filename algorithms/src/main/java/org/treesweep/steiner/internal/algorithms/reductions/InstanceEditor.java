package org.treesweep.steiner.internal.algorithms.reductions;

import java.util.BitSet;
import java.util.Optional;
import org.treesweep.graph.DisjointSets;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;
import org.treesweep.steiner.internal.algorithms.IntList;
import org.treesweep.steiner.internal.algorithms.OriginalLinks;
import org.treesweep.steiner.internal.algorithms.SteinerInstance;

/**
 * Collects changes to a {@link SteinerInstance}, and then makes the changed instance all at once.
 */
public final class InstanceEditor {
  private final SteinerInstance instance;
  private final int[] from;
  private final int[] to;
  private final long[] cost;
  private final OriginalLinks[] origin;
  private final boolean[] isDeleted;
  private final boolean[] isTerminal;
  private final DisjointSets merged;
  private OriginalLinks fixed;
  private long fixedCost;
  private boolean isChanged;

  public InstanceEditor(SteinerInstance instance) {
    this.instance = instance;
    from = new int[instance.graph.links()];
    to = new int[from.length];
    for (int link = 0; link < from.length; link++) {
      from[link] = instance.graph.low(link);
      to[link] = instance.graph.high(link);
    }
    cost = instance.cost.clone();
    origin = instance.origin.clone();
    isDeleted = new boolean[from.length];
    isTerminal = instance.isTerminal.clone();
    merged = new DisjointSets(instance.graph.nodes());
    fixed = instance.fixed;
    fixedCost = instance.fixedCost;
  }

  public boolean isDeleted(int link) {
    return isDeleted[link];
  }

  public boolean isTerminal(int node) {
    return isTerminal[node];
  }

  public void delete(int link) {
    isDeleted[link] = true;
    isChanged = true;
  }

  public void deleteNode(int node) {
    for (int arc = instance.graph.firstArc(node); arc < instance.graph.endArc(node); arc++) {
      delete(instance.graph.link(arc));
    }
  }

  public void makeTerminal(int node) {
    isTerminal[node] = true;
    isChanged = true;
  }

  /** Pays for a link, and makes its ends one node. */
  public void contract(int link) {
    if (merged.union(from[link], to[link])) {
      fixed = fixed.and(origin[link]);
      fixedCost += cost[link];
    }
    delete(link);
  }

  /** Contracts a link that some best tree holds, so that its ends must be reached. */
  public void include(int link) {
    contract(link);
    makeTerminal(from[link]);
  }

  /** Lengthens {@code link} by {@code next}, which it meets at {@code node}. */
  public void extend(int link, int node, int next) {
    from[link] += to[link] - node;
    to[link] = from[next] + to[next] - node;
    cost[link] += cost[next];
    origin[link] = origin[link].and(origin[next]);
    delete(next);
  }

  /** The part of the changed problem that holds its terminals; empty if they have come apart. */
  public Optional<SteinerInstance> apply() {
    if (!isChanged) {
      return Optional.of(instance);
    }
    int[] name = new int[isTerminal.length];
    int nodes = rename(name);
    BitSet terminals = new BitSet(nodes);
    for (int node = 0; node < name.length; node++) {
      if (isTerminal[node]) {
        if (name[node] < 0) {
          return Optional.empty();
        }
        terminals.set(name[node]);
      }
    }
    IntList kept = new IntList();
    TopologyBuilder builder = Topology.builder(nodes);
    for (int link = 0; link < from.length; link++) {
      if (!isDeleted[link] && name[from[link]] != name[to[link]]) {
        builder.link(name[from[link]], name[to[link]], cost[link]);
        kept.add(link);
      }
    }
    Topology graph = builder.build();
    OriginalLinks[] origins = new OriginalLinks[graph.links()];
    for (int i = 0; i < kept.size(); i++) {
      int link = kept.get(i);
      int renamed = graph.linkBetween(name[from[link]], name[to[link]]);
      if (graph.cost(renamed) == cost[link]) {
        origins[renamed] = origin[link];
      }
    }
    return Optional.of(
        new SteinerInstance(graph, terminals.stream().toArray(), origins, fixed, fixedCost));
  }

  /** Numbers the merged nodes that the first terminal reaches, and gives the others -1. */
  private int rename(int[] name) {
    DisjointSets components = new DisjointSets(name.length);
    for (int link = 0; link < from.length; link++) {
      if (!isDeleted[link]) {
        components.union(merged.find(from[link]), merged.find(to[link]));
      }
    }
    int home = components.find(merged.find(instance.terminals[0]));
    int count = 0;
    for (int node = 0; node < name.length; node++) {
      name[node] = merged.find(node) == node && components.find(node) == home ? count++ : -1;
    }
    for (int node = 0; node < name.length; node++) {
      name[node] = name[merged.find(node)];
    }
    return count;
  }
}
