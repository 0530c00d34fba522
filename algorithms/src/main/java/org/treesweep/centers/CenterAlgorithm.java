package org.treesweep.centers;

import org.treesweep.centers.internal.algorithms.CenterInstance;
import org.treesweep.routing.Network;
import org.treesweep.settings.Catalog;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.Request;
import org.treesweep.tree.TreeBuilder;

/**
 * Picks the center of a group's shared tree, which is the union of the members' routes to it.
 *
 * <p>To add one, implement {@link #locate} and offer it from a {@link Catalog} as {@code
 * Algorithm.of(name, summary, CenterAlgorithm.class, Mine::new)}. It then runs in the {@code
 * centers} and {@code churn} studies and in the {@code tree} command.
 */
@FunctionalInterface
public interface CenterAlgorithm extends TreeBuilder {
  /** The center for a group of two or more. The answer may depend on nothing but the problem. */
  Location locate(CenterProblem problem);

  @Override
  default Outcome build(Network network, Request request) {
    CenterInstance problem = CenterInstance.onDemand(network.routes(), request);
    return problem.outcome(problem.centerBy(BuiltInCenterAlgorithm.finderOf(this)));
  }
}
