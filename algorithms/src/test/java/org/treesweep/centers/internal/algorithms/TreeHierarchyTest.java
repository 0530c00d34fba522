package org.treesweep.centers.internal.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.SampleGraphs;
import org.treesweep.centers.CenterCases;
import org.treesweep.centers.PlainCenters;
import org.treesweep.generate.Generator;
import org.treesweep.graph.Regions;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;
import org.treesweep.random.Seed;
import org.treesweep.routing.Network;
import org.treesweep.study.StudyRuns;
import org.treesweep.tree.MulticastTree;
import org.treesweep.tree.Request;

class TreeHierarchyTest {
  /** Three regions in a row, each a path of three nodes with gateways at its ends. */
  private static Topology row() {
    TopologyBuilder builder = Topology.builder(9);
    for (int node = 1; node < 9; node++) {
      builder.link(node - 1, node, node % 3 == 0 ? 10 : 1);
    }
    return builder.regions(new Regions(3, new int[][] {{0, 2}, {3, 5}, {6, 8}})).build();
  }

  @ParameterizedTest
  @CsvSource({
    "ALL_GATEWAYS, 7, 26",
    "USED_GATEWAYS, 7, 24",
    "ALL_GATEWAYS, 2, 2",
    "USED_GATEWAYS, 2, 1",
    "ALL_GATEWAYS, 1, 0",
    "USED_GATEWAYS, 1, 0"
  })
  void reachesGatewaysAndCrossesRegionsWithoutMembers(
      TreeHierarchy.Kind kind, int member, long cost) {
    Network network = Network.computed(row());
    CenterInstance problem =
        CenterInstance.of(network.routes(), Request.of(new int[] {1}, new int[] {member}));

    MulticastTree tree = new TreeHierarchy(kind, network, problem).tree(CenterCases.finder("rsst"));

    assertThat(tree.cost()).isEqualTo(cost);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hops", "distance"})
  void eachRegionHoldsThePlainTreeOfItsMembersAndGateways(String weights) {
    int compared = 0;
    Generator.Model model =
        SampleGraphs.model("hierarchical:nodes=48:regions=6:degree=3:weights=" + weights);
    for (int seed = 0; seed < 25; seed++) {
      Topology topology = model.generate(new Seed(seed));
      Network network = Network.computed(topology);
      Request request = CenterCases.request(topology, seed);
      TreeHierarchy trees =
          new TreeHierarchy(
              TreeHierarchy.Kind.ALL_GATEWAYS,
              network,
              CenterInstance.of(network.routes(), request));
      for (String name : List.of("memmt", "act", "mspt", "gct")) {
        int[] links = trees.tree(CenterCases.finder(name)).links();
        for (int region = 0; region < 6; region++) {
          int inside = region;
          int[] members = request.terminals();
          if (members.length > 1 && Arrays.stream(members).anyMatch(node -> node / 8 == inside)) {
            assertPlainInside(network, region, members, name, links);
            compared++;
          }
        }
      }
    }
    assertThat(compared).isGreaterThan(25 * 4 * 6 / 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"all-gateways", "used-gateways"})
  void everyAlgorithmGivesOneTreeForEveryGroupSize(String kind) {
    for (int members : new int[] {1, 2, 7, 48}) {
      // A tree that misses a member or has a cycle cannot be constructed.
      assertThat(
              StudyRuns.point("centers:sources=40%:hierarchy=" + kind + ":members=" + members)
                  .sweep("hierarchical:nodes=48:regions=6:degree=3", 10))
          .hasSize(120)
          .allSatisfy(row -> assertThat((Double) row.get("cost")).isBetween(members - 1.0, 47.0));
    }
  }

  private static void assertPlainInside(
      Network network, int region, int[] members, String name, int[] links) {
    Topology topology = network.topology();
    Regions regions = topology.regions().orElseThrow();

    int[] terminals =
        IntStream.concat(Arrays.stream(members), Arrays.stream(regions.gateways()[region]))
            .filter(node -> regions.of(node) == region)
            .map(node -> node - regions.first(region))
            .toArray();
    PlainCenters plain =
        new PlainCenters(network.routesInside(region), Request.of(new int[0], terminals));
    long cost =
        Arrays.stream(links)
            .filter(link -> regions.of(topology.low(link)) == region)
            .filter(link -> regions.of(topology.high(link)) == region)
            .mapToLong(topology::cost)
            .sum();
    assertThat(cost).isEqualTo(plain.cost(plain.locate(name).center()));
  }
}
