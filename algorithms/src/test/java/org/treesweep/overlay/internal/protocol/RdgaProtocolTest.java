package org.treesweep.overlay.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.treesweep.overlay.OverlayCases.assertSameTree;
import static org.treesweep.overlay.OverlayCases.create;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.treesweep.SampleGraphs;
import org.treesweep.graph.Topology;
import org.treesweep.group.Event;
import org.treesweep.overlay.Overlay;
import org.treesweep.overlay.OverlayAlgorithm;
import org.treesweep.overlay.OverlayCases;
import org.treesweep.overlay.Scenario;
import org.treesweep.routing.Network;
import org.treesweep.settings.BadSettingException;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.Request;
import org.treesweep.tree.Trace;

class RdgaProtocolTest {
  static List<String> protocols() {
    return Soak.PROTOCOLS;
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void requestsFarApartBuildTheCentralTreeAfterEveryEvent(String protocol) {
    OverlayAlgorithm central = create(protocol.substring("d-".length()));
    OverlayAlgorithm waiting = create(protocol);
    OverlayAlgorithm spaced = create(protocol + ":gap=1e14");
    for (long seed = 0; seed < 150; seed++) {
      Scenario scenario = Scenario.of(seed, 20, 60);
      Overlay simulated = waiting.start(scenario.network(), scenario.source(), Trace.NONE);
      Overlay expected = central.start(scenario.network(), scenario.source(), Trace.NONE);
      for (Event event : scenario.events()) {
        Scenario.apply(event, simulated);
        Scenario.apply(event, expected);
        assertSameTree(simulated.report(), expected.report(), "seed " + seed);
      }
      assertSameTree(scenario.run(spaced), expected.report(), "seed " + seed);
    }
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void overlappingRequestsEndInATreeWithoutACycleOnTheWay(String protocol) {
    for (long seed = 0; seed < 600; seed++) {
      assertThat(Soak.run(protocol, seed)).as("seed " + seed).isPresent();
    }
  }

  @Test
  void theMessagesOfFigure2AreThoseOfTheText() {
    List<String> sent = new ArrayList<>();
    Trace trace = (time, from, to, kind) -> sent.add(time + " " + from + ">" + to + " " + kind);
    Overlay overlay = create("d-r-dga").start(Network.computed(OverlayCases.FIGURE_2), 0, trace);
    IntStream.of(2, 3, 4).forEach(overlay::join);
    overlay.leave(2);
    Overlay.Report report = overlay.report();
    assertThat(String.join(", ", sent))
        .isEqualTo(
            "0 2>0 join, 6 0>2 members, 12 2>0 attach, 18 3>0 join, 25 0>3 members, 32 3>2 attach,"
                + " 35 4>0 join, 43 0>4 members, 51 4>2 attach, 53 2>0 leave, 59 0>2 release,"
                + " 65 2>3 rehome, 65 2>4 rehome, 65 2>0 detach, 67 4>3 attach, 68 3>0 attach");
    assertThat(report.outcome().traffic()).hasValue(new Outcome.Traffic(16, 31, 75));
    assertThat(report.joinTime()).hasValue((18 + 17 + 18) / 3.0);
    assertThat(report.rearrangementTime()).hasValue(75 - 53);
  }

  /** Node 1 leaves and joins again while node 2's attach is on its way to it. */
  @Test
  void thePapersPlainProtocolClosesACycleWhenAParentRejoins() {
    Topology path = SampleGraphs.of(4, 0, 1, 7, 1, 3, 4, 3, 2, 9);
    assertCycle(
        "d-r-dga:gap=4",
        path,
        "53 the protocol's links closed the cycle 1 > 2 > 3 > 1",
        2,
        1,
        -1,
        1,
        3);
  }

  /** Each orphan is offered the other, before the source hears of the other's choice. */
  @Test
  void thePapersImprovedProtocolClosesACycleWhenTwoParentsLeave() {
    Topology ring = SampleGraphs.of(5, 0, 1, 10, 0, 2, 10, 1, 3, 10, 2, 4, 10, 3, 4, 15);
    assertCycle(
        "d-improved-r-dga:gap=35",
        ring,
        "220 the protocol's links closed the cycle 3 > 4 > 3",
        1,
        2,
        3,
        4,
        -1,
        -2);
  }

  /** Over a link without delay, each of two refused members meets the other's bound. */
  @Test
  void thePapersConstrainedProtocolClosesACycleOverAZeroDelay() {
    Topology tree = SampleGraphs.of(5, 0, 1, 1, 1, 4, 1, 2, 4, 1, 3, 4, 0);
    assertCycle(
        "d-c-r-dga:gap=1",
        tree,
        "13 the protocol's links closed the cycle 4 > 3 > 4",
        1,
        2,
        4,
        3,
        -1,
        1);
  }

  @ParameterizedTest
  @CsvSource({"0.5, finer than", "1e18, overflows"})
  void aGapThatTheClockCannotKeepIsRefused(String gap, String problem) {
    Request request = Request.of(new int[] {0}, IntStream.range(1, 20).toArray());
    Network network = Network.computed(SampleGraphs.path(20, 1));
    assertThatThrownBy(() -> create("d-r-dga:gap=" + gap).build(network, request))
        .isInstanceOf(BadSettingException.class)
        .hasMessageContainingAll("gap: ", problem);
  }

  /** Node 0 is the source, and a negative request is a leave. The guarded rules end in a tree. */
  private static void assertCycle(
      String protocol, Topology topology, String cycle, int... requests) {
    List<Event> events =
        Arrays.stream(requests)
            .mapToObj(node -> new Event(Math.abs(node), node > 0, "events"))
            .toList();
    Request request = Request.of(new int[] {0}, new int[0]).then(events, topology);
    Network network = Network.computed(topology);
    assertThatThrownBy(() -> create(protocol + ":rules=paper").build(network, request))
        .isInstanceOf(CycleException.class)
        .hasMessageStartingWith("At time " + cycle);
    assertThat(create(protocol).build(network, request).links())
        .hasSizeGreaterThanOrEqualTo(request.members().length);
  }
}
