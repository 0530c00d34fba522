package org.treesweep.steiner.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.treesweep.SampleGraphs;
import org.treesweep.graph.Topology;
import org.treesweep.routing.Network;
import org.treesweep.simulation.Program;
import org.treesweep.simulation.Router;
import org.treesweep.simulation.Simulation;

/** Races between connects, which whole runs seldom meet, set up by hand. */
class ConnectionStepTest {
  private final Map<Integer, String> outcomes = new TreeMap<>();
  private final List<String> trace = new ArrayList<>();

  /** A node that lays paths, and as a leader only notes the outcome. */
  private final class Layer implements Program<SphMessage> {
    final Router<SphMessage> router;
    final FragmentMembership membership = new FragmentMembership();
    final ConnectionStep connection;

    Layer(Router<SphMessage> router) {
      this.router = router;
      connection = new ConnectionStep(router, membership, new DiscoveryStep(router, membership));
    }

    @Override
    public void receive(int from, SphMessage message) {
      if (message instanceof SphMessage.Status status) {
        outcomes.put(
            router.id(), (status.path() == null ? "blocked at " : "joined at ") + router.now());
      } else {
        connection.receive(from, (SphMessage.OnPath) message);
      }
    }
  }

  private Simulation<SphMessage, Layer> on(Topology topology) {
    return new Simulation<>(
        Network.computed(topology).routes(),
        Layer::new,
        (time, from, to, kind) -> trace.add(from + ">" + to + " " + kind),
        100);
  }

  private static void connect(
      Simulation<SphMessage, Layer> simulation, long time, int head, int tail) {
    int[] group = {head, tail};
    simulation.program(head).membership.settle(head);
    simulation.program(tail).membership.settle(tail);
    Fragment active = Fragment.of(simulation.program(head).router, group);
    Fragment merged = active.absorbing(Fragment.of(simulation.program(tail).router, group));
    SphMessage connect = new SphMessage.Connect(active, merged, head, tail, -1);
    simulation.inject(time, head, layer -> layer.router.send(head, connect));
  }

  private static int[] branches(Simulation<SphMessage, Layer> simulation, int node) {
    return simulation.program(node).membership.branches().stream()
        .mapToInt(FragmentMembership.Branch::neighbour)
        .sorted()
        .toArray();
  }

  @Test
  void ofTwoConnectsThatMeetHeadOnTheLowerWaitsAndWins() {
    // 0 and 3 hang on node 4, and 1 and 2 on node 5.
    Simulation<SphMessage, Layer> simulation =
        on(SampleGraphs.of(6, 0, 4, 1, 3, 4, 1, 4, 5, 1, 1, 5, 1, 2, 5, 1));
    connect(simulation, 0, 0, 1);
    connect(simulation, 0, 2, 3);
    simulation.runUntilQuiet();
    assertThat(outcomes).isEqualTo(Map.of(0, "joined at 7", 2, "blocked at 4"));
    assertThat(branches(simulation, 4)).containsExactly(0, 5);
    assertThat(branches(simulation, 5)).containsExactly(1, 4);
  }

  @Test
  void aWaitingConnectIsBlockedIfTheOtherSucceeds() {
    Simulation<SphMessage, Layer> simulation =
        on(SampleGraphs.of(6, 0, 5, 1, 5, 4, 1, 1, 4, 1, 2, 4, 1, 3, 4, 5));
    connect(simulation, 0, 0, 1);
    connect(simulation, 0, 2, 3);
    simulation.runUntilQuiet();
    assertThat(outcomes).isEqualTo(Map.of(0, "blocked at 13", 2, "joined at 12"));
    assertThat(branches(simulation, 4)).containsExactly(2, 3);
    assertThat(branches(simulation, 5)).isEmpty();
    assertThat(simulation.program(5).membership.home()).isEqualTo(FragmentMembership.NOWHERE);
  }

  @Test
  void aConnectThatMeetsItsOwnFragmentBeginsAnewThere() {
    Simulation<SphMessage, Layer> simulation = on(SampleGraphs.path(5, 1));
    simulation.program(2).membership.settle(0);
    connect(simulation, 0, 0, 4);
    simulation.runUntilQuiet();
    assertThat(outcomes).isEqualTo(Map.of(0, "joined at 8"));
    assertThat(trace).contains("2>1 release", "1>0 release", "2>0 status");
    assertThat(branches(simulation, 1)).isEmpty();
    assertThat(branches(simulation, 3)).containsExactly(2, 4);
  }

  @Test
  void aConnectStopsAtTheFirstNodeOfItsTarget() {
    Simulation<SphMessage, Layer> simulation = on(SampleGraphs.path(5, 1));
    simulation.program(2).membership.settle(4);
    connect(simulation, 0, 0, 4);
    simulation.runUntilQuiet();
    assertThat(outcomes).isEqualTo(Map.of(0, "joined at 4"));
    assertThat(branches(simulation, 2)).containsExactly(1);
  }
}
