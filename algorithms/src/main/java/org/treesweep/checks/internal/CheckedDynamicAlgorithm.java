package org.treesweep.checks.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.treesweep.dynamic.DynamicAlgorithm;
import org.treesweep.dynamic.DynamicTree;
import org.treesweep.graph.Topology;
import org.treesweep.routing.Network;
import org.treesweep.tree.Delays;
import org.treesweep.tree.MulticastTree;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.Request;

/**
 * A user's dynamic algorithm. Whenever its tree is measured, the measures are held against its
 * links.
 */
record CheckedDynamicAlgorithm(DynamicAlgorithm algorithm, AnswerChecks checks)
    implements DynamicAlgorithm {
  @Override
  public DynamicTree start(Network network) {
    return new CheckedTree(
        network.topology(), checks.ask(() -> algorithm.start(network), tree -> {}), checks);
  }

  @Override
  public Outcome build(Network network, Request request) {
    return checks.build(
        algorithm, network, request, () -> DynamicAlgorithm.super.build(network, request));
  }

  private static final class CheckedTree implements DynamicTree {
    private final Topology topology;
    private final DynamicTree tree;
    private final AnswerChecks checks;
    private final Map<Integer, Role> members = new LinkedHashMap<>();

    /** The checked tree, or null if the group has changed since. */
    private @Nullable Outcome checked;

    CheckedTree(Topology topology, DynamicTree tree, AnswerChecks checks) {
      this.topology = topology;
      this.tree = tree;
      this.checks = checks;
    }

    @Override
    public void join(int node, Role role) {
      checked = null;
      members.put(node, role);
      checks.tell(() -> tree.join(node, role));
    }

    @Override
    public void leave(int node) {
      checked = null;
      members.remove(node);
      checks.tell(() -> tree.leave(node));
    }

    @Override
    public int linkCount() {
      return outcome().links().length;
    }

    @Override
    public long cost() {
      return outcome().cost();
    }

    @Override
    public Delays delays() {
      return outcome().delays();
    }

    @Override
    public Outcome outcome() {
      if (checked == null) {
        checked = checks.ask(tree::outcome, this::check);
      }
      return checked;
    }

    private void check(Outcome outcome) {
      MulticastTree real = MulticastTree.of(topology, nodes(role -> true), outcome.links());
      Delays delays =
          real.delays(nodes(role -> role != Role.RECEIVER), nodes(role -> role != Role.SOURCE));
      AnswerChecks.checkTotals(topology, outcome);
      AnswerChecks.checkDelays(topology, outcome.delays(), delays);
      AnswerChecks.checkWeight(topology, "cost", tree.cost(), real.cost());
      AnswerChecks.checkDelays(topology, tree.delays(), delays);
      if (tree.linkCount() != outcome.links().length) {
        throw AnswerChecks.mismatch("number of links", tree.linkCount(), outcome.links().length);
      }
    }

    private int[] nodes(Predicate<Role> isWanted) {
      return members.entrySet().stream()
          .filter(member -> isWanted.test(member.getValue()))
          .mapToInt(Map.Entry::getKey)
          .toArray();
    }
  }
}
