package org.treesweep.steiner.internal.algorithms.exact;

import org.treesweep.graph.Topology;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;
import org.treesweep.steiner.Solution;
import org.treesweep.steiner.internal.algorithms.TableFreeAlgorithm;
import org.treesweep.steiner.internal.algorithms.WorkBudget;

/**
 * The proven optimum, if the budget allows; else the best tree found and a lower bound. Bounds are
 * sums of whole numbers, so no proof rests on rounding.
 */
public record ExactSolver(long steps) implements TableFreeAlgorithm {
  public static final Parameter<Integer> BUDGET = WorkBudget.parameter(2000);

  private static final int LOCAL_PERCENT = 20;

  /** The solver under its default budget, against which the studies score their trees. */
  public static final ExactSolver REFERENCE = of(Settings.NONE);

  public static ExactSolver of(Settings settings) {
    return new ExactSolver(WorkBudget.steps(settings, BUDGET));
  }

  @Override
  public Kind kind() {
    return Kind.EXACT;
  }

  @Override
  public Solution connect(Topology topology, int[] terminals) {
    return OptimumSearch.solve(topology, terminals, steps, LOCAL_PERCENT);
  }
}
