package org.treesweep.steiner.internal.algorithms.heuristics;

import org.apache.commons.rng.UniformRandomProvider;
import org.treesweep.steiner.internal.algorithms.SteinerInstance;
import org.treesweep.steiner.internal.algorithms.WorkBudget;

/**
 * The local search for Steiner trees: builds a tree and improves it by moves. The instance has two
 * or more terminals, and the weights are positive.
 */
public record TreeLocalSearch(SteinerInstance instance, WorkBudget budget) {
  /** The shortest path heuristic from a random terminal. */
  public int[] grow(long[] weight, UniformRandomProvider random) {
    budget.sweep(instance.graph, 6);
    int start = instance.terminals[random.nextInt(instance.terminals.length)];
    return Sph.grow(instance.graph, weight, instance.terminals, start);
  }

  /** A tree that no insertion, key-path exchange or key-node elimination makes cheaper. */
  public int[] improve(int[] links) {
    return improve(links, instance.cost, Integer.MAX_VALUE);
  }

  /** At most so many rounds of all moves, under other weights than the costs. */
  public int[] improve(int[] links, long[] weight, int rounds) {
    RootedMst tree = span(weight, instance.nodesOf(links));
    int failures = 0;
    for (long pass = 0; pass < 2L * rounds && failures < 2 && !budget.isSpent(); pass++) {
      boolean[] isChosen = instance.nodesOf(tree.links);
      budget.sweep(instance.graph, pass % 2 == 0 ? 3 : 14);
      boolean isChanged =
          pass % 2 == 0
              ? NodeInsertion.choose(instance.graph, weight, tree, isChosen)
              : KeyPathMoves.choose(instance, weight, tree, isChosen);
      RootedMst next = isChanged ? span(weight, isChosen) : tree;
      if (next.weight < tree.weight) {
        tree = next;
        failures = 0;
      } else {
        failures++;
      }
    }
    return tree.links;
  }

  private RootedMst span(long[] weight, boolean[] isChosen) {
    budget.sweep(instance.graph, 3);
    return new RootedMst(instance, weight, isChosen);
  }
}
