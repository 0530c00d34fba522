package org.treesweep.checks.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.IntStream;
import org.treesweep.graph.Topology;
import org.treesweep.overlay.Overlay;
import org.treesweep.overlay.OverlayAlgorithm;
import org.treesweep.routing.Network;
import org.treesweep.tree.MulticastTree;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.Request;
import org.treesweep.tree.Trace;
import org.treesweep.tree.internal.WrongAnswer;

/**
 * A user's overlay algorithm. It reports the links under its tunnels, and not the tunnels. These
 * links may repeat or form a cycle although the tunnels form a tree, so the checks are those that
 * the links of every tree of tunnels pass.
 */
record CheckedOverlayAlgorithm(OverlayAlgorithm algorithm, AnswerChecks checks)
    implements OverlayAlgorithm {
  @Override
  public Overlay start(Network network, int source, Trace trace) {
    Overlay overlay = checks.ask(() -> algorithm.start(network, source, trace), started -> {});
    Set<Integer> members = new LinkedHashSet<>();
    return new Overlay() {
      @Override
      public void join(int node) {
        members.add(node);
        checks.tell(() -> overlay.join(node));
      }

      @Override
      public void leave(int node) {
        members.remove(node);
        checks.tell(() -> overlay.leave(node));
      }

      @Override
      public Report report() {
        int[] present = members.stream().mapToInt(node -> node).toArray();
        return checks.ask(overlay::report, report -> check(network, source, present, report));
      }
    };
  }

  @Override
  public Outcome build(Network network, Request request) {
    return checks.build(
        algorithm, network, request, () -> OverlayAlgorithm.super.build(network, request));
  }

  private static void check(Network network, int source, int[] members, Overlay.Report report) {
    Topology topology = network.topology();
    int[] terminals = IntStream.concat(IntStream.of(source), Arrays.stream(members)).toArray();
    Outcome outcome = report.outcome();
    WrongAnswer.checkConnected(topology, terminals, outcome.links());
    AnswerChecks.checkTotals(topology, outcome);
    BitSet nodes = new BitSet();
    BitSet odd = new BitSet();
    nodes.set(source);
    for (int link : outcome.links()) {
      for (int end : new int[] {topology.low(link), topology.high(link)}) {
        nodes.set(end);
        odd.flip(end);
      }
    }
    // A tunnel that passes through a node adds two links to it. So a node with an odd number of
    // links is the end of a tunnel, and a tree of tunnels has at least two such nodes: its leaves.
    if (odd.isEmpty() && outcome.links().length > 0) {
      throw new WrongAnswer("it is no tree, since its tunnels close a cycle");
    }
    Arrays.stream(terminals).forEach(odd::clear);
    int others = nodes.cardinality() - terminals.length;
    if (report.nonMembers() < odd.cardinality() || report.nonMembers() > others) {
      throw new WrongAnswer(
          "its links are no tree of tunnels with "
              + report.nonMembers()
              + " non-members: they pass "
              + others
              + " non-members, and end or fork at "
              + odd.cardinality()
              + " or more of these");
    }
    if (outcome.links().length == nodes.cardinality() - 1) {
      MulticastTree tree = MulticastTree.of(topology, terminals, outcome.links());
      AnswerChecks.checkDelays(
          topology, outcome.delays(), tree.delays(new int[] {source}, members));
    } else {
      LongSummaryStatistics least =
          Arrays.stream(members)
              .mapToLong(member -> network.routes().distance(member, source))
              .summaryStatistics();
      if (outcome.delays().max() < least.getMax()
          || !(outcome.delays().average() >= least.getAverage() * (1 - AnswerChecks.ROUNDING))) {
        throw new WrongAnswer("its delays are below those of the shortest paths from the source");
      }
    }
  }
}
