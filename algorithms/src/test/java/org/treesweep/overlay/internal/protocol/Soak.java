package org.treesweep.overlay.internal.protocol;

import java.util.List;
import java.util.OptionalLong;
import org.treesweep.graph.DisjointSets;
import org.treesweep.graph.Topology;
import org.treesweep.overlay.Overlay;
import org.treesweep.overlay.OverlayAlgorithm;
import org.treesweep.overlay.Scenario;
import org.treesweep.settings.Choice;
import org.treesweep.settings.Registry;
import org.treesweep.tree.Algorithm;
import org.treesweep.tree.Outcome;

/** Runs a protocol on one seed with overlapping requests, and checks how it ends. */
public final class Soak {
  /** The protocols, and the constrained one's other candidates. */
  public static final List<String> PROTOCOLS =
      List.of(
          "d-r-dga",
          "d-improved-r-dga",
          "d-c-r-dga:factor=1.5",
          "d-c-r-dga:factor=1.5:candidates=earlier");

  /** Gaps as shares of the farthest node's distance: from all at once to nearly apart. */
  private static final double[] GAPS = {0, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 3};

  private static final Registry<Algorithm<OverlayAlgorithm>> ALGORITHMS =
      Algorithm.registry(OverlayAlgorithm.class);

  private Soak() {}

  /**
   * The messages of the run; empty if it closed a cycle, as only the paper's rules may. Any other
   * fault is an error that names the seed.
   */
  public static OptionalLong run(String protocol, long seed) {
    Scenario scenario = Scenario.of(seed, 20, 80);
    long gap = (long) Math.ceil(GAPS[Math.floorMod(seed, GAPS.length)] * scenario.farthest());
    try {
      Overlay.Report report = scenario.run(create(protocol + ":gap=" + gap));
      check(protocol, scenario, report.outcome());
      return OptionalLong.of(report.outcome().traffic().orElseThrow().messages());
    } catch (CycleException e) {
      return OptionalLong.empty();
    } catch (RuntimeException e) {
      throw new IllegalStateException(protocol + ", seed " + seed + ": " + e.getMessage(), e);
    }
  }

  /** The run itself checks for cycles, stray links and members that are off the tree. */
  private static void check(String protocol, Scenario scenario, Outcome outcome) {
    Topology topology = scenario.network().topology();
    DisjointSets joined = new DisjointSets(topology.nodes());
    for (int link : outcome.links()) {
      joined.union(topology.low(link), topology.high(link));
    }
    for (int member : scenario.request().members()) {
      if (joined.find(member) != joined.find(scenario.source())) {
        throw new IllegalStateException("member " + member + " is not reached");
      }
    }
    if (protocol.contains("factor=1.5")
        && !protocol.contains("paper")
        && 2 * outcome.delays().max() > 3 * scenario.farthest()) {
      throw new IllegalStateException("the delay bound is broken");
    }
  }

  /** As {@link Algorithm#create}, without a search of the class path for every run. */
  private static OverlayAlgorithm create(String spelling) {
    Choice<Algorithm<OverlayAlgorithm>> choice = Choice.parse(ALGORITHMS, spelling);
    return choice.plugin().factory().apply(choice.settings());
  }
}
