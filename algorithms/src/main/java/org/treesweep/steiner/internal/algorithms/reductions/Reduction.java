package org.treesweep.steiner.internal.algorithms.reductions;

import java.util.List;
import org.treesweep.steiner.internal.algorithms.SteinerInstance;
import org.treesweep.steiner.internal.algorithms.WorkBudget;

/**
 * Rules that shrink a problem and keep its optimum. Each needs positive costs and at least two
 * terminals.
 */
public enum Reduction {
  DEGREES(3),
  WALKS(12),
  DETOURS(16),
  INCLUSIONS(10);

  private final int sweeps;

  Reduction(int sweeps) {
    this.sweeps = sweeps;
  }

  public SteinerInstance applyTo(SteinerInstance instance) {
    return switch (this) {
      case DEGREES -> DegreeRules.apply(instance);
      case WALKS -> ExclusionRules.viaTerminals(instance);
      case DETOURS -> ExclusionRules.viaDetours(instance);
      case INCLUSIONS -> InclusionRules.apply(instance);
    };
  }

  /** The same problem with its free links contracted. Reductions and bounds need positive costs. */
  public static SteinerInstance contractFreeLinks(SteinerInstance instance) {
    InstanceEditor edits = new InstanceEditor(instance);
    for (int link = 0; link < instance.cost.length; link++) {
      if (instance.cost[link] == 0) {
        edits.contract(link);
      }
    }
    return edits.apply().orElseThrow();
  }

  /** Applies the rules in rounds, until one removes less than a twentieth of the links. */
  public static SteinerInstance reduce(SteinerInstance start, WorkBudget budget) {
    SteinerInstance instance = start;
    long before = Integer.MAX_VALUE;
    while (20L * instance.graph.links() < 19 * before) {
      before = instance.graph.links();
      for (Reduction rule : List.of(DEGREES, WALKS, DETOURS, DEGREES, INCLUSIONS)) {
        if (instance.terminals.length == 1 || budget.isSpent()) {
          return instance;
        }
        budget.sweep(instance.graph, rule.sweeps);
        instance = rule.applyTo(instance);
      }
    }
    return instance;
  }
}
