package org.treesweep.overlay.internal.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.treesweep.overlay.OverlayCases.FIGURE_2;
import static org.treesweep.overlay.OverlayCases.assertSameTree;
import static org.treesweep.overlay.OverlayCases.create;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.SampleGraphs;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;
import org.treesweep.group.Event;
import org.treesweep.overlay.Overlay;
import org.treesweep.overlay.OverlayAlgorithm;
import org.treesweep.overlay.PlainOverlay;
import org.treesweep.overlay.Scenario;
import org.treesweep.routing.Network;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.BadSettingException;
import org.treesweep.steiner.SteinerBattery;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.Request;
import org.treesweep.tree.Trace;

class RestrictedTreeTest {
  private static final int S = 0;
  private static final int F = 1;
  private static final int G = 2;
  private static final int C = 3;
  private static final int D = 4;

  @ParameterizedTest
  @ValueSource(strings = {"r-dga", "d-r-dga"})
  void buildsTheTreesOfFigure2(String name) {
    Overlay overlay = create(name).start(Network.computed(FIGURE_2), S, Trace.NONE);
    IntStream.of(G, C, D).forEach(overlay::join);
    Outcome joined = overlay.report().outcome();
    assertThat(joined.cost()).isEqualTo(11);
    assertThat(joined.links())
        .containsExactlyInAnyOrder(link(S, F), link(F, G), link(G, F), link(F, C), link(G, D));
    assertThat(joined.delays().max()).isEqualTo(9);

    overlay.leave(G);
    Overlay.Report left = overlay.report();
    assertThat(left.outcome().cost()).isEqualTo(10);
    assertThat(left.outcome().links())
        .containsExactlyInAnyOrder(link(S, F), link(F, C), link(C, D));
    assertThat(left.rearrangements()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "r-dga",
        "improved-r-dga",
        "c-r-dga:factor=1",
        "c-r-dga:factor=1.5",
        "c-r-dga:factor=1.00000000000000001",
        "c-r-dga:factor=1e18",
        "c-r-dga:candidates=earlier:factor=1.2"
      })
  void equalsItsPlainTwinAfterEveryEvent(String spelling) {
    OverlayAlgorithm algorithm = create(spelling);
    for (long seed = 0; seed < 80; seed++) {
      Scenario scenario = Scenario.of(seed, 20, 60);
      Overlay fast = algorithm.start(scenario.network(), scenario.source(), Trace.NONE);
      Overlay plain = new PlainOverlay(spelling, scenario.network(), scenario.source());
      for (Event event : scenario.events()) {
        Scenario.apply(event, fast);
        Scenario.apply(event, plain);
        assertSameTree(fast.report(), plain.report(), "seed " + seed + ", " + event.origin());
      }
    }
  }

  @Property(seed = "3", tries = 500)
  void lemma3TheTreeIsThatOfTheMembersJoinsAlone(@ForAll long seed) {
    Scenario scenario = Scenario.of(seed, 25, 80);
    Request request = scenario.request();
    Outcome joinsAlone =
        Rdga.PLAIN.build(scenario.network(), Request.of(request.sources(), request.members()));
    Outcome outcome = Rdga.PLAIN.build(scenario.network(), request);

    assertThat(outcome.links()).isEqualTo(joinsAlone.links());
    assertThat(outcome.delays()).isEqualTo(joinsAlone.delays());
  }

  /**
   * Theorem 1 holds with the source counted in Z. No tree under a delay bound is cheaper than the
   * optimum without one, so this is a stronger test than Lemma 6 asks for.
   */
  @Property(seed = "6", tries = 900, maxDiscardRatio = 1)
  void theorem1AndLemma6BoundTheCostOverTheOptimum(@ForAll long seed) {
    Scenario scenario = Scenario.of(seed, 10, 25);
    Assume.that(scenario.network().topology().costIsDelay());
    int[] terminals = scenario.request().terminals();
    long optimum = SteinerBattery.bruteForce(scenario.network().topology(), terminals);
    int log = Integer.SIZE - Integer.numberOfLeadingZeros(terminals.length - 1);

    assertThat(scenario.run(Rdga.PLAIN).outcome().cost()).isBetween(optimum, log * optimum);
    assertThat(scenario.run(create("c-r-dga")).outcome().cost())
        .isBetween(optimum, (terminals.length - 1) * optimum);
  }

  @Test
  void theorem1FailsIfTheSourceIsNotCounted() {
    Topology star = SampleGraphs.of(4, 0, 1, 1, 0, 2, 1, 0, 3, 1);
    Request twoMembers = Request.of(new int[] {1}, new int[] {2, 3});
    assertThat(create("r-dga").build(Network.computed(star), twoMembers).cost()).isEqualTo(4);
    assertThat(SteinerBattery.bruteForce(star, twoMembers.terminals())).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"10, improved", "15, improved", "10, earlier", "13, earlier"})
  void theDelayBoundHoldsAfterEveryEvent(int tenths, String candidates) {
    OverlayAlgorithm algorithm =
        create("c-r-dga:factor=" + BigDecimal.valueOf(tenths, 1) + ":candidates=" + candidates);
    for (long seed = 0; seed < 200; seed++) {
      Scenario scenario = Scenario.of(seed, 30, 80);
      Overlay overlay = algorithm.start(scenario.network(), scenario.source(), Trace.NONE);
      for (Event event : scenario.events()) {
        Scenario.apply(event, overlay);
        assertThat(10 * overlay.report().outcome().delays().max())
            .isLessThanOrEqualTo(tenths * scenario.farthest());
      }
    }
  }

  @Test
  void aDelayMayEqualAnExactBound() {
    // By node 1, node 2 lies at 115; in doubles, 1.15 * 100 is 114.99999999999999.
    Network network = Network.computed(SampleGraphs.of(3, 0, 1, 100, 0, 2, 100, 1, 2, 15));
    Request request = Request.of(new int[] {0}, new int[] {1, 2});
    assertThat(create("c-r-dga:factor=1.15").build(network, request).cost()).isEqualTo(115);
    assertThat(create("c-r-dga:factor=1.149").build(network, request).cost()).isEqualTo(200);
  }

  @Test
  void aTunnelFollowsTheLeastDelayAndIsChosenByItsCost() {
    Topology topology =
        Topology.builder(3).link(0, 1, 1, 1).link(0, 2, 1, 50).link(1, 2, 2, 7).build();
    Outcome outcome =
        create("r-dga")
            .build(Network.computed(topology), Request.of(new int[] {0}, new int[] {1, 2}));
    assertThat(outcome.cost()).isEqualTo(8);
    assertThat(outcome.delays().max()).isEqualTo(3);
  }

  @Test
  void aSumOfTunnelsThatWouldOverflowIsRefused() {
    TopologyBuilder broom = Topology.builder(12).link(0, 1, 1, Topology.MOST_TOTAL_WEIGHT);
    IntStream.range(2, 12).forEach(leaf -> broom.link(1, leaf, 1, 0));
    Request request = Request.of(new int[] {0}, IntStream.range(2, 12).toArray());
    assertThatThrownBy(() -> create("c-r-dga").build(Network.computed(broom.build()), request))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("overflows");
  }

  @Test
  void aSecondSourceIsRefused() {
    Request request = Request.of(new int[] {S, G}, new int[] {C});
    assertThatThrownBy(() -> create("dga").build(Network.computed(FIGURE_2), request))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("exactly one source, but found 0, 2");
  }

  @ParameterizedTest
  @CsvSource({
    "c-r-dga:factor=0.99, factor",
    "d-c-r-dga:factor=-2, factor",
    "c-r-dga:candidates=all, candidates",
    "r-dga:factor=2, factor",
    "d-r-dga:gap=-1, gap"
  })
  void aSettingOutOfRangeIsRefusedByName(String spelling, String key) {
    assertThatThrownBy(() -> create(spelling))
        .isInstanceOf(BadSettingException.class)
        .hasMessageStartingWith(key + ": ");
  }

  private static int link(int u, int v) {
    return FIGURE_2.linkBetween(u, v);
  }
}
