package org.treesweep.rendezvous;

import org.treesweep.rendezvous.internal.algorithms.Elimination;
import org.treesweep.rendezvous.internal.algorithms.ExactSubsetSearch;
import org.treesweep.rendezvous.internal.algorithms.RpInstance;
import org.treesweep.settings.Parameter;

/**
 * The result of Font and Mlynek's method (Fig. 2).
 *
 * @param search how the top level was picked from the finalists
 * @param finalists how many candidates no round eliminated
 * @param localNeighbourhoods how many different neighbourhoods were too large to search exactly
 */
public record Priorities(Levels levels, Search search, int finalists, int localNeighbourhoods) {
  /** The n of inequality (1). At the upper end the peak link all but decides alone. */
  public static final Parameter<Integer> EXPONENT =
      Parameter.integer("exponent", "exponent of the link loads", 2, 10_000).orElse("2");

  /** How the best subset of some candidates is found. */
  public enum Search {
    /** All subsets are compared: up to 20 candidates. */
    EXACT,
    /** Additions, removals and swaps, which may end short of the best. */
    LOCAL
  }

  /** Runs the method. */
  static Priorities assign(RpInstance instance, int exponent) {
    Elimination.Result result = instance.eliminate(EXPONENT.parse(Integer.toString(exponent)));
    Search search = ExactSubsetSearch.isFeasible(result.finalists()) ? Search.EXACT : Search.LOCAL;
    return new Priorities(
        new Levels(result.levels()), search, result.finalists(), result.localNeighbourhoods());
  }
}
