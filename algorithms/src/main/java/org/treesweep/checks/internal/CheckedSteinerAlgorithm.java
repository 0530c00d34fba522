package org.treesweep.checks.internal;

import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.treesweep.graph.Topology;
import org.treesweep.routing.Network;
import org.treesweep.routing.Table;
import org.treesweep.steiner.Solution;
import org.treesweep.steiner.SteinerAlgorithm;
import org.treesweep.tree.MulticastTree;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.Request;
import org.treesweep.tree.Trace;

/** A user's Steiner algorithm, whose tree is held against the terminals that it was given. */
record CheckedSteinerAlgorithm(SteinerAlgorithm algorithm, AnswerChecks checks)
    implements SteinerAlgorithm {
  @Override
  public Solution connect(Network network, int[] terminals, Trace trace) {
    return check(
        network.topology(), terminals, () -> algorithm.connect(network, terminals.clone(), trace));
  }

  @Override
  public Solution solve(Network network, int[] terminals, Trace trace) {
    return check(
        network.topology(), terminals, () -> algorithm.solve(network, terminals.clone(), trace));
  }

  @Override
  public Kind kind() {
    return algorithm.kind();
  }

  @Override
  public Set<Table> tables() {
    return algorithm.tables();
  }

  @Override
  public Outcome build(Network network, Request request) {
    return checks.build(
        algorithm, network, request, () -> SteinerAlgorithm.super.build(network, request));
  }

  /**
   * The tree may have been built on a copy with other weights, so it is made anew on the real one.
   */
  private Solution check(
      Topology topology, int[] terminals, Supplier<@Nullable Solution> question) {
    Solution given =
        checks.ask(
            question,
            solution -> {
              MulticastTree tree = MulticastTree.of(topology, terminals, solution.tree().links());
              solution
                  .bound()
                  .ifPresent(bound -> AnswerChecks.checkBound(topology, bound, tree.cost()));
            });
    return new Solution(
        MulticastTree.of(topology, terminals, given.tree().links()),
        given.bound(),
        given.traffic());
  }
}
