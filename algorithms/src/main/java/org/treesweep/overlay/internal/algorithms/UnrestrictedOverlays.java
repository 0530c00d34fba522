package org.treesweep.overlay.internal.algorithms;

import org.treesweep.dynamic.DynamicAlgorithm;
import org.treesweep.dynamic.DynamicTree;
import org.treesweep.group.Membership;
import org.treesweep.overlay.Overlay;
import org.treesweep.overlay.OverlayAlgorithm;
import org.treesweep.routing.Network;
import org.treesweep.steiner.internal.algorithms.heuristics.Sph;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.Request;

/**
 * The algorithms that the restricted trees are compared with. In their trees any node may be a
 * fork, and every node on the tree holds state.
 */
public final class UnrestrictedOverlays {
  private UnrestrictedOverlays() {}

  /** A grafting tree of Cho and Breen with one source: DGA is their GRD, and SPATH their CBT. */
  public static OverlayAlgorithm grafting(DynamicAlgorithm algorithm) {
    return (network, source, trace) -> new Grafted(algorithm.start(network), source);
  }

  /** MPH (section II), built from the source for the group as it stands when a report is due. */
  public static OverlayAlgorithm mph() {

    return (network, source, trace) ->
        new Rebuilt(network, source, new Membership(network.topology().nodes(), source));
  }

  private static Overlay.Report report(Outcome outcome, int members) {
    return new Overlay.Report(outcome, outcome.links().length - members, 0);
  }

  private static final class Grafted implements Overlay {
    private final DynamicTree tree;
    private int members;

    Grafted(DynamicTree tree, int source) {
      this.tree = tree;
      tree.join(source, DynamicTree.Role.SOURCE);
    }

    @Override
    public void join(int node) {
      members++;
      tree.join(node, DynamicTree.Role.RECEIVER);
    }

    @Override
    public void leave(int node) {
      members--;
      tree.leave(node);
    }

    @Override
    public Report report() {
      Outcome shared = tree.outcome();
      return UnrestrictedOverlays.report(
          Outcome.of(shared.links(), shared.cost(), shared.delays()), members);
    }
  }

  private record Rebuilt(Network network, int source, Membership group) implements Overlay {
    @Override
    public void join(int node) {
      group.toggle(node);
    }

    @Override
    public void leave(int node) {
      group.toggle(node);
    }

    @Override
    public Report report() {
      Request request = Request.of(new int[] {source}, group.members());
      return UnrestrictedOverlays.report(new Sph().build(network, request), group.size());
    }
  }
}
