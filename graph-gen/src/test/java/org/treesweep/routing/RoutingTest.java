package org.treesweep.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.SampleGraphs;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;
import org.treesweep.random.Seed;
import org.treesweep.settings.BadInputException;

class RoutingTest {

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 7, 3_591_000, 3_600_000, 7_200_000, 5_000_000_000L})
  void pathOf300NodesIsExactOnEitherSideOf32Bits(long weight) {
    Topology path = SampleGraphs.path(300, weight);
    Distances distances = Distances.compute(path);
    assertThat(distances.between(0, 299)).isEqualTo(299 * weight);
    assertThat(PlainRoutes.table(distances)).isEqualTo(PlainRoutes.byJgrapht(path));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 64, 65, 128, 129, 256, 257})
  void hopCountsAreExactOnEitherSideOfAWordAndOfAByte(int nodes) {
    Topology path = SampleGraphs.path(nodes, 1);
    Distances distances = Distances.compute(path);
    assertThat(PlainRoutes.table(distances)).isEqualTo(PlainRoutes.byJgrapht(path));
    assertThat(distances.farthest(0)).isEqualTo(nodes - 1);
    assertThat(distances.sumTo(0)).isEqualTo(nodes * (nodes - 1) / 2);
    assertThatThrownBy(() -> distances.between(nodes, 0))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @ParameterizedTest
  @ValueSource(longs = {(1L << 30) - 1, 1L << 30, (1L << 31) - 1, 1L << 31, (1L << 32) + 1})
  void aLinkTooHeavyFor32BitsIsNotTakenForALightOne(long heavy) {
    Topology topology = SampleGraphs.of(4, 0, 1, 5, 1, 2, 5, 2, 3, 5, 0, 3, heavy);
    assertThat(PlainRoutes.table(Distances.compute(topology)))
        .isEqualTo(PlainRoutes.floyd(topology));
    assertThat(PlainRoutes.table(Distances.compute(SampleGraphs.path(2, heavy))))
        .isEqualTo(new long[][] {{0, heavy}, {heavy, 0}});
  }

  /** The star's longest distance is two heavy links, though all its links together weigh more. */
  @Test
  void theLargestWeightsWhoseSumsFitAreAcceptedAndNoLarger() {
    long most = Distances.MOST_SUM / 16;
    assertThat(Distances.compute(star(most / 2)).between(1, 2)).isEqualTo(most);
    assertThatThrownBy(() -> Distances.onDemand(star(most / 2 + 1)))
        .isInstanceOf(BadInputException.class);
    Topology path = SampleGraphs.of(5, 0, 1, Distances.MOST_SUM / 5, 1, 2, 0, 2, 3, 0, 3, 4, 0);
    assertThat(Distances.compute(path).sumTo(0)).isEqualTo(Distances.MOST_SUM / 5 * 4);
  }

  private static Topology star(long weight) {
    TopologyBuilder star = Topology.builder(16);
    IntStream.range(1, 16).forEach(leaf -> star.link(0, leaf, leaf <= 3 ? weight : 1));
    return star.build();
  }

  @Test
  void aSweepGetsTheRoutesInsideEachRegionFromThatRegionsTable() {
    Topology topology =
        SampleGraphs.generate("hierarchical:nodes=40:regions=4:weights=distance", 1);
    Set<Table> wanted = Set.of(Table.REGIONS, Table.DELAY);
    List<Distances> routed =
        Network.graphs(topology, wanted).stream().map(Distances::compute).toList();
    Network network = Network.of(topology, wanted, routed);
    assertThat(PlainRoutes.table(network.routes().distances()))
        .isEqualTo(PlainRoutes.floyd(topology));
    for (int region = 0; region < 4; region++) {
      assertThat(PlainRoutes.table(network.routesInside(region).distances()))
          .isEqualTo(PlainRoutes.floyd(topology.region(region)));
    }
  }

  @Test
  void distancesOfAnotherTopologyGiveNoRoute() {
    Routes routes = new Routes(Distances.of(SampleGraphs.path(2, 5), new int[][] {{0, 7}, {7, 0}}));
    assertThatThrownBy(() -> routes.toward(0)).hasMessageContaining("not those of this topology");
  }

  @Test
  void weightsWhoseSumsCouldOverflowAreRefused() {
    assertThatThrownBy(() -> SampleGraphs.path(4, 1L << 59)).isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> Distances.compute(SampleGraphs.path(100, 1L << 53)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("larger unit");
  }

  @Test
  void networkOfASweepUsesTheGivenDistancesAndComputesNoOthers() {
    Topology topology = SampleGraphs.withCosts(SampleGraphs.path(2, 5), new Seed(1).random(), 3);
    Network network =
        Network.of(
            topology,
            Set.of(Table.DELAY),
            List.of(Distances.of(topology, new int[][] {{0, 77}, {77, 0}})));
    assertThat(network.routes().distance(0, 1)).isEqualTo(77);
    assertThatThrownBy(network::routesByCost).isInstanceOf(IllegalStateException.class);
  }
}
