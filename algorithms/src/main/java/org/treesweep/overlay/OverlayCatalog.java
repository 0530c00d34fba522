package org.treesweep.overlay;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.treesweep.dynamic.internal.algorithms.GraftingAlgorithm;
import org.treesweep.overlay.internal.algorithms.Rdga;
import org.treesweep.overlay.internal.algorithms.ReconnectingDga;
import org.treesweep.overlay.internal.algorithms.UnrestrictedOverlays;
import org.treesweep.overlay.internal.protocol.RdgaProtocol;
import org.treesweep.overlay.internal.study.OverlayStudy;
import org.treesweep.settings.Catalog;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Plugin;
import org.treesweep.tree.Algorithm;

/** Offers the overlay study and the algorithms and protocols of Aharoni and Cohen. */
public final class OverlayCatalog implements Catalog {
  private static final Parameter<BigDecimal> FACTOR =
      Parameter.decimal(
              "factor",
              "delay bound over the farthest node's distance",
              "a number from 1 up",
              factor -> factor.compareTo(BigDecimal.ONE) >= 0)
          .orElse("1");
  private static final Parameter<Rdga.Candidates> CANDIDATES =
      Parameter.choice("candidates", "an orphan's possible parents", Rdga.Candidates.class)
          .orElse("improved");
  private static final Parameter<RdgaProtocol.Rules> RULES =
      Parameter.choice("rules", "rules for overlapping requests", RdgaProtocol.Rules.class)
          .orElse("guarded");

  private static final Parameter<ReconnectingDga.Reconnect> RECONNECT =
      Parameter.choice(
              "reconnect",
              "nodes that find a new way after a leave",
              ReconnectingDga.Reconnect.class)
          .orElse("none");

  @Override
  public List<Plugin> plugins() {
    Algorithm<OverlayAlgorithm> plain =
        Algorithm.of(
            "r-dga",
            "Restricted greedy tree: a tunnel from the nearest earlier member.",
            OverlayAlgorithm.class,
            () -> Rdga.PLAIN);
    Algorithm<OverlayAlgorithm> improved =
        Algorithm.of(
            "improved-r-dga",
            "r-dga, but an orphan may take any member that is still linked to the source.",
            OverlayAlgorithm.class,
            () -> Rdga.IMPROVED);
    Algorithm<OverlayAlgorithm> constrained =
        new Algorithm<>(
            "c-r-dga",
            "improved-r-dga under a bound on the delay from the source.",
            OverlayAlgorithm.class,
            List.of(FACTOR, CANDIDATES),
            given -> new Rdga(given.get(CANDIDATES), Optional.of(given.get(FACTOR))));
    return List.of(
        new OverlayStudy(),
        new Algorithm<>(
            "dga",
            "Dynamic greedy algorithm: grd with one source.",
            OverlayAlgorithm.class,
            List.of(RECONNECT),
            given -> ReconnectingDga.of(given.get(RECONNECT))),
        Algorithm.of(
            "spath",
            "Each member's route to the source: cbt with one source.",
            OverlayAlgorithm.class,
            () -> UnrestrictedOverlays.grafting(GraftingAlgorithm.cbt())),
        Algorithm.of(
            "mph",
            "Minimum cost paths heuristic: sph from the source, built anew for the last group.",
            OverlayAlgorithm.class,
            UnrestrictedOverlays::mph),
        plain,
        improved,
        constrained,
        distributed(plain, RdgaProtocol.LINGER),
        distributed(improved),
        distributed(constrained));
  }

  /** The protocol for a form of R-DGA, whose factory must make an {@link Rdga}. */
  private static Plugin distributed(Algorithm<OverlayAlgorithm> form, Parameter<?>... own) {
    List<Parameter<?>> parameters = new ArrayList<>(form.parameters());
    parameters.addAll(
        List.of(RdgaProtocol.GAP, RULES, RdgaProtocol.BREAK_EVERY, RdgaProtocol.STREAM));
    parameters.addAll(List.of(own));
    return new Algorithm<>(
        "d-" + form.name(),
        form.name() + " as a protocol, simulated message by message.",
        OverlayAlgorithm.class,
        List.copyOf(parameters),
        given ->
            new RdgaProtocol(
                (Rdga) form.factory().apply(given),
                given.get(RULES),
                given.find(RdgaProtocol.GAP),
                given.get(RdgaProtocol.LINGER),
                given.find(RdgaProtocol.BREAK_EVERY),
                given.get(RdgaProtocol.STREAM)));
  }
}
