package org.treesweep.dynamic.internal.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.SampleGraphs;
import org.treesweep.dynamic.DynamicAlgorithm;
import org.treesweep.dynamic.DynamicTree;
import org.treesweep.dynamic.DynamicTree.Role;
import org.treesweep.dynamic.PlainDynamicTree;
import org.treesweep.graph.Topology;
import org.treesweep.group.Event;
import org.treesweep.group.EventSource;
import org.treesweep.group.Membership;
import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.routing.Network;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.BadSettingException;
import org.treesweep.tree.Algorithm;
import org.treesweep.tree.Delays;
import org.treesweep.tree.MulticastTree;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.Request;
import org.treesweep.tree.TreeBuilder;

class GraftingTreeTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "cbt",
        "grd",
        "wgt:omega=0.3",
        "wgt:omega=0.5",
        "wgt:omega=0.333333333333333333",
        "sopt:omega=0.6",
        "sopt:omega=1",
        "sopt:omega=1.00000000000000001",
        "topt:omega=0.8",
        "topt:omega=999999999999999999",
        "topt:omega=0.000000000000000001",
        "mdt:omega=0.4",
        "mdt:omega=20",
        "mdt:omega=0.999999999999999999"
      })
  void equalsItsPlainTwinAfterEveryEvent(String spelling) {
    DynamicAlgorithm algorithm = Algorithm.create(DynamicAlgorithm.class, spelling);
    for (long seed = 0; seed < 60; seed++) {
      UniformRandomProvider random = new Seed(seed).with("test").random();
      Topology topology = sample(seed, random);
      Network network = Network.computed(topology);
      List<DynamicTree> twins =
          List.of(algorithm.start(network), new PlainDynamicTree(spelling, network));
      int[] fixed =
          Draws.distinct(
              random, topology.nodes(), Math.min(random.nextInt(4), topology.nodes() - 2));
      Arrays.stream(fixed).forEach(node -> twins.forEach(tree -> tree.join(node, Role.SOURCE)));
      Membership group = new Membership(topology.nodes(), fixed);
      EventSource events = EventSource.walking(group, 1, 10, new Seed(seed));
      for (int event = 0; event < 80; event++) {
        int node = events.next();
        Role role = fixed.length == 0 && random.nextBoolean() ? Role.BOTH : Role.RECEIVER;
        for (DynamicTree tree : twins) {
          if (group.contains(node)) {
            tree.join(node, role);
          } else {
            tree.leave(node);
          }
        }
        assertEqual(twins.get(0), twins.get(1), "seed " + seed + ", event " + event);
        MulticastTree.of(topology, group.members(), twins.get(0).outcome().links());
      }
    }
  }

  @Test
  void aTieGoesToTheLowestNodeAndTheLastDigitOfOmegaBreaksIt() {
    // Node 2 weighs 1 + 3 omega at node 0, and 4 at node 1.
    Topology topology = SampleGraphs.of(3, 0, 1, 3, 0, 2, 1, 1, 2, 4);

    assertThat(build("sopt:omega=1", topology, new int[] {1}, 0, 2).cost()).isEqualTo(4);
    assertThat(build("sopt:omega=1.00000000000000001", topology, new int[] {1}, 0, 2).cost())
        .isEqualTo(7);
  }

  @Test
  void aBranchStopsAtTheFirstTreeNodeThatItMeets() {
    // Node 3 heads for the core by 3-1-0, and node 1 is on the tree already.
    Topology topology = SampleGraphs.of(4, 0, 1, 1, 1, 2, 1, 1, 3, 1);
    Outcome outcome = build("cbt", topology, new int[] {0}, 2, 3);
    assertThat(outcome.links()).containsExactly(0, 1, 2);
    assertThat(outcome.center()).hasValue(0);
    assertThat(outcome.delays()).isEqualTo(new Delays(2, 2));
  }

  @ParameterizedTest
  @CsvSource({"cbt, 3", "wgt, 3", "grd, 0", "sopt, 0", "topt, 0", "mdt, 0"})
  void onlyACoreOrAnOwnerOutlastsItsMember(String name, int links) {
    DynamicTree tree =
        Algorithm.create(DynamicAlgorithm.class, name)
            .start(Network.computed(SampleGraphs.path(4, 1)));
    tree.join(0, Role.BOTH);
    tree.join(3, Role.RECEIVER);
    tree.leave(0);
    assertThat(tree.linkCount()).isEqualTo(links);
  }

  @Test
  void withoutASourceTheFirstMemberIsOne() {
    Outcome outcome = build("grd", SampleGraphs.path(5, 1), new int[0], 1, 4, 0);
    assertThat(outcome.delays()).isEqualTo(new Delays(3, 2));
    assertThat(build("mdt", SampleGraphs.path(5, 1), new int[0], 2).links()).isEmpty();
  }

  @Test
  void aFirstMemberThatServesAsTheSourceMayNotLeave() {
    Topology path = SampleGraphs.path(3, 1);
    Request request =
        Request.of(new int[0], new int[] {1, 2})
            .then(List.of(new Event(1, false, "e.txt:3")), path);
    TreeBuilder builder = Algorithm.create(TreeBuilder.class, "sopt");
    assertThatThrownBy(() -> builder.build(Network.onDemand(path), request))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("e.txt:3", "node 1", "--sources");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wgt:omega=0.51",
        "wgt:omega=-0.1",
        "sopt:omega=0",
        "topt:omega=-1",
        "mdt:omega=high",
        "mdt:omega=1e18",
        "topt:omega=9.999999999999999999",
        "grd:omega=1"
      })
  void anOmegaOutOfRangeIsRefusedByName(String spelling) {
    assertThatThrownBy(() -> Algorithm.create(DynamicAlgorithm.class, spelling))
        .isInstanceOf(BadSettingException.class)
        .hasMessageStartingWith("omega: ");
  }

  /** Awkward weights; by turns with costs of their own, and with weights near the limit. */
  private static Topology sample(long seed, UniformRandomProvider random) {
    if (seed % 10 == 9) {
      return SampleGraphs.random(random, 12, 12, 1L << 54, (1L << 54) + 2);
    }
    Topology topology = SampleGraphs.awkward(seed, 30);
    if (topology.nodes() < 2) {
      return SampleGraphs.path(2, 0);
    }
    return seed % 3 == 0 ? SampleGraphs.withCosts(topology, random, 9) : topology;
  }

  private static Outcome build(String spelling, Topology topology, int[] sources, int... members) {
    return Algorithm.create(TreeBuilder.class, spelling)
        .build(Network.onDemand(topology), Request.of(sources, members));
  }

  private static void assertEqual(DynamicTree fast, DynamicTree plain, String where) {
    Outcome found = fast.outcome();
    Outcome expected = plain.outcome();
    assertThat(found.links()).as(where).isEqualTo(expected.links());
    assertThat(fast.linkCount()).as(where).isEqualTo(expected.links().length);
    assertThat(found.cost()).as(where).isEqualTo(expected.cost());
    assertThat(found.delays().max()).as(where).isEqualTo(expected.delays().max());
    assertThat(found.delays().average())
        .as(where)
        .isCloseTo(expected.delays().average(), withinPercentage(1e-10));
  }
}
