package org.treesweep.delivery.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.treesweep.study.Column;
import org.treesweep.tree.Outcome;

/**
 * A study's row that scores a tree against the Steiner optimum, with the columns of that score. The
 * columns are null where the optimum was not sought.
 */
public interface OptimumScore {
  /** The tree's cost, in the topology's fixed-point unit; null if the algorithm built no tree. */
  @Nullable Long cost();

  /** What is proven of the trial's cheapest tree; empty if that was not sought. */
  Optional<Outcome.Bound> bound();

  /**
   * The cost over the optimum, which the help text calls by the given name. It is null without a
   * proof, since a ratio to the best tree found would flatter the algorithms.
   */
  static <R extends OptimumScore> Column<R> optimalityRatio(String optimum) {
    return Column.real(
        "optimality_ratio",
        "cost over " + optimum,
        row -> ratio(row.cost(), row.bound().filter(Outcome.Bound::isOptimal)));
  }

  static <R extends OptimumScore> Column<R> optimal() {
    return Column.flag(
        "optimal",
        "the trial's optimum is proven",
        row -> row.bound().map(Outcome.Bound::isOptimal).orElse(null));
  }

  static <R extends OptimumScore> Column<R> boundRatio() {
    return Column.real(
        "bound_ratio", "cost over the lower bound", row -> ratio(row.cost(), row.bound()));
  }

  private static @Nullable Double ratio(@Nullable Long cost, Optional<Outcome.Bound> bound) {
    return cost == null || bound.isEmpty()
        ? null
        : Column.ratio((double) cost, (double) bound.get().lower());
  }
}
