package org.treesweep.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.treesweep.TopologyArbitraries;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;

class RoutingPropertiesTest {
  @Provide
  Arbitrary<Topology> tiny() {
    return TopologyArbitraries.topologies(7);
  }

  @Provide
  Arbitrary<Topology> small() {
    return TopologyArbitraries.withCosts(20);
  }

  /** A few have more nodes than one word of the bit-parallel search holds. */
  @Provide
  Arbitrary<Topology> mixed() {
    return Arbitraries.of(30, 30, 30, 30, 30, 30, 30, 150).flatMap(TopologyArbitraries::topologies);
  }

  @Property(tries = 200, seed = "1")
  void everyKernelAgreesWithFloydAndWithJgrapht(@ForAll("mixed") Topology topology) {
    long[][] expected = PlainRoutes.floyd(topology);
    assertThat(PlainRoutes.byJgrapht(topology)).isEqualTo(expected);
    for (Distances distances : List.of(Distances.compute(topology), Distances.onDemand(topology))) {
      assertThat(PlainRoutes.table(distances)).isEqualTo(expected);
      for (int to = 0; to < topology.nodes(); to++) {
        assertThat(distances.sumTo(to)).isEqualTo(Arrays.stream(expected[to]).sum());
        assertThat(distances.farthest(to))
            .isEqualTo(Arrays.stream(expected[to]).max().orElseThrow());
      }
    }
  }

  @Property(tries = 200, seed = "2")
  void routeIsTheFirstOfAllPathsByDelayThenHopsThenNodes(@ForAll("tiny") Topology topology) {
    Comparator<int[]> tieRule =
        Comparator.<int[]>comparingLong(path -> delay(topology, path))
            .thenComparingInt(path -> path.length)
            .thenComparing(Arrays::compare);
    Routes routes = Network.onDemand(topology).routes();
    for (int to = 0; to < topology.nodes(); to++) {
      for (int from = 0; from < topology.nodes(); from++) {
        int[] best = paths(topology, new int[] {from}, to).min(tieRule).orElseThrow();
        assertThat(routes.toward(to).path(from)).isEqualTo(best);
        assertThat(routes.distance(from, to)).isEqualTo(delay(topology, best));
      }
    }
  }

  /** A rank of 100 times the delay plus the hops orders paths by delay, and then by hops. */
  @Property(tries = 200, seed = "3")
  void eachStepGoesToTheLowestNeighbourThatKeepsDelayAndHopsLeast(
      @ForAll("small") Topology topology) {
    long[][] rank = PlainRoutes.floyd(topology, 100, 1);
    Routes routes = Network.computed(topology).routes();
    for (int to = 0; to < topology.nodes(); to++) {
      for (int from = 0; from < topology.nodes(); from++) {
        int next = from == to ? to : 0;
        while (from != to
            && (topology.linkBetween(from, next) < 0
                || rank[next][to] + 100 * topology.delay(topology.linkBetween(from, next)) + 1
                    != rank[from][to])) {
          next++;
        }
        assertThat(routes.toward(to).next(from)).isEqualTo(next);
        assertThat(routes.toward(to).link(from)).isEqualTo(topology.linkBetween(from, next));
        assertThat(routes.hops(from, to)).isEqualTo(rank[from][to] % 100);
      }
    }
  }

  @Property(tries = 100, seed = "4")
  void routesByCostMinimiseCostAndTheOthersDelay(@ForAll("small") Topology topology) {
    TopologyBuilder costs = Topology.builder(topology.nodes());
    for (int link = 0; link < topology.links(); link++) {
      costs.link(topology.low(link), topology.high(link), topology.cost(link));
    }
    Set<Table> wanted = Set.of(Table.DELAY, Table.COST);
    List<Distances> routed =
        Network.graphs(topology, wanted).stream().map(Distances::compute).toList();
    assertThat(routed).hasSize(topology.costIsDelay() ? 1 : 2);
    for (Network network :
        List.of(Network.of(topology, wanted, routed), Network.onDemand(topology))) {
      assertThat(network.topology()).isSameAs(topology);
      assertThat(PlainRoutes.table(network.routes().distances()))
          .isEqualTo(PlainRoutes.floyd(topology));
      assertThat(PlainRoutes.table(network.routesByCost().distances()))
          .isEqualTo(PlainRoutes.floyd(costs.build()));
    }
  }

  /** Every path without a cycle that starts with {@code start} and ends at {@code to}. */
  private static Stream<int[]> paths(Topology topology, int[] start, int to) {
    int last = start[start.length - 1];
    if (last == to) {
      return Stream.of(start);
    }
    return IntStream.range(0, topology.nodes())
        .filter(next -> topology.linkBetween(last, next) >= 0)
        .filter(next -> IntStream.of(start).noneMatch(node -> node == next))
        .mapToObj(next -> IntStream.concat(IntStream.of(start), IntStream.of(next)).toArray())
        .flatMap(longer -> paths(topology, longer, to));
  }

  private static long delay(Topology topology, int[] path) {
    return IntStream.range(1, path.length)
        .mapToLong(i -> topology.delay(topology.linkBetween(path[i - 1], path[i])))
        .sum();
  }
}
