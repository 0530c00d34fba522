package org.treesweep.centers;

import org.treesweep.centers.internal.algorithms.CenterFinder;

/** Offers an internal {@link CenterFinder} under the public contract. */
record BuiltInCenterAlgorithm(CenterFinder finder) implements CenterAlgorithm {
  /** The other way round: the internal form of any algorithm, whether built in or a user's. */
  static CenterFinder finderOf(CenterAlgorithm algorithm) {
    return algorithm instanceof BuiltInCenterAlgorithm builtIn
        ? builtIn.finder
        : instance -> algorithm.locate(new CenterProblem(instance)).placement();
  }

  @Override
  public Location locate(CenterProblem problem) {
    return new Location(finder.locate(problem.instance()));
  }
}
