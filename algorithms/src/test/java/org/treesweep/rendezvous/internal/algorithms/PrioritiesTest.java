package org.treesweep.rendezvous.internal.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.treesweep.SampleGraphs;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;
import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.rendezvous.BroadcastMatrix;
import org.treesweep.rendezvous.LinkLoads;
import org.treesweep.rendezvous.PlainPriorities;
import org.treesweep.rendezvous.Priorities;
import org.treesweep.rendezvous.RpInternals;
import org.treesweep.rendezvous.RpProblem;
import org.treesweep.routing.Network;
import org.treesweep.routing.Routes;
import org.treesweep.settings.BadInputException;

class PrioritiesTest {
  private static final Topology FIGURE_1 = SampleGraphs.of(4, 0, 1, 1, 1, 2, 1, 1, 3, 1, 2, 3, 1);

  @Test
  void theMatricesOfFigure1AreAsPrinted() {
    RpInstance instance = RpInternals.of(problem(FIGURE_1, 2));
    assertThat(IntStream.range(0, 4).mapToObj(instance::crossings).toArray(int[][]::new))
        .isDeepEqualTo(new int[][] {{3, 1, 1, 0}, {1, 1, 1, 0}, {1, 2, 0, 1}, {1, 0, 2, 1}});
    assertThat(new Elimination(instance, 2).combinationMatrix())
        .hasToString("[{1}, {1}, {1}, {1}]");
    assertThat(problem(FIGURE_1, 2).priorities().levels()).hasToString("[{1}, {0, 2, 3}]");
  }

  @Test
  void aSetScoresThePowersOfItsMeanLoads() {
    LinkLoads loads = matrix(FIGURE_1).loads(new int[] {1, 2});
    assertThat(loads.score(2)).isEqualByComparingTo("3.75");
    assertThat(loads.score(3)).isEqualByComparingTo("4.625");
    assertThat(loads.peak()).isEqualTo(1.5);
    assertThat(loads.mean()).isEqualTo(0.875);
  }

  @Test
  void loadsCountHostsAloneAndCarryCostsInTheUsersUnit() {
    Topology path = Topology.builder(3).decimals(1).link(0, 1, 1, 25).link(1, 2, 1, 5).build();
    LinkLoads loads =
        new RpProblem(routes(path), new int[] {0, 1, 1}, new int[] {2}, 2)
            .matrix()
            .loads(new int[] {2});
    assertThat(new double[] {loads.of(0), loads.of(1)}).containsExactly(2.5, 1.0);
    assertThat(loads.score(2)).isEqualByComparingTo("7.25");
  }

  @Test
  void aRadialTreeElectsItsCenterAndLosesARingEachRound() {
    TopologyBuilder tree = Topology.builder(10);
    for (int node = 1; node < 10; node++) {
      tree.link(node, node < 4 ? 0 : node / 2 - 1, 1);
    }
    for (int exponent = 2; exponent <= 4; exponent++) {
      assertThat(problem(tree.build(), exponent).priorities().levels())
          .hasToString("[{0}, {1, 2, 3}, {4, 5, 6, 7, 8, 9}]");
    }
  }

  @Test
  void aCompleteGraphElectsEveryNode() {
    for (int nodes : new int[] {2, 4, 20, 25}) {
      RpProblem problem =
          problem(SampleGraphs.generate("waxman:nodes=" + nodes + ":degree=" + (nodes - 1), 1), 2);
      BroadcastMatrix matrix = problem.matrix();
      Priorities priorities = problem.priorities();
      assertThat(priorities.levels().top()).hasSize(nodes);
      assertThat(priorities.levels().count()).isOne();
      // Formula (2): every column adds up to 2.
      assertThat(matrix.loads(matrix.candidates()).peak()).isEqualTo(2.0 / nodes);
      assertThat(priorities.search())
          .isEqualTo(nodes <= 20 ? Priorities.Search.EXACT : Priorities.Search.LOCAL);
    }
  }

  @Test
  void aHubWithSixtyNeighboursTakesTheLocalSearch() {
    Priorities priorities = problem(star(61, 1), 2).priorities();
    assertThat(priorities.levels().top()).containsExactly(0);
    assertThat(priorities.localNeighbourhoods()).isOne();
    assertThat(priorities.search()).isEqualTo(Priorities.Search.EXACT);
  }

  @Test
  void whereAllSetsTieTheLargestWins() {
    for (int nodes : new int[] {1, 20, 61}) {
      assertThat(problem(star(nodes, 0), 3).priorities().levels().top()).hasSize(nodes);
    }
  }

  @Test
  void aDifferenceTooSmallForADoubleStillDecides() {
    long big = 1L << 57;
    for (int exponent : new int[] {2, 3, 50}) {
      for (int dearer = 0; dearer < 2; dearer++) {
        Topology path =
            Topology.builder(3).link(0, 1, 1, big + 1 - dearer).link(1, 2, 1, big + dearer).build();
        Submatrix matrix =
            new Submatrix(
                RpInternals.of(
                    new RpProblem(routes(path), new int[] {1}, new int[] {0, 2}, exponent)),
                BitSet.valueOf(new long[] {0b101}),
                exponent);
        CandidateSubset left = new CandidateSubset(matrix);
        CandidateSubset right = new CandidateSubset(matrix);
        left.toggle(0);
        right.toggle(1);
        assertThat(left.beats(right)).isEqualTo(dearer == 1);
        BestSubset leader = new BestSubset(left);
        leader.offer(right);
        assertThat(leader.hasChanged()).isEqualTo(dearer == 0);
      }
    }
  }

  @Test
  void aHugeExponentNeitherOverflowsNorMisses() {
    Topology topology = SampleGraphs.random(new Seed(5).random(), 7, 6, 1, 1_000_000_000_000L);
    int[] all = all(topology);
    Priorities priorities = problem(topology, 700).priorities();
    assertThat(PlainPriorities.lists(priorities.levels()))
        .isEqualTo(new PlainPriorities(routes(topology), all, all, 700).levels());
    assertThat(matrix(SampleGraphs.path(2, 10)).loads(new int[] {0}).score(10_000))
        .isEqualByComparingTo("1e10000");
  }

  @Test
  void anExponentBelowTwoIsBadInput() {
    assertThatThrownBy(() -> problem(FIGURE_1, 1).priorities())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("from 2");
  }

  @Test
  void bothSearchesAndTheLevelsEqualThePlainTwins() {
    for (int seed = 0; seed < 240; seed++) {
      UniformRandomProvider random = new Seed(seed).with("roles").random();
      Topology topology = SampleGraphs.awkward(seed, seed % 5 == 0 ? 30 : 11);
      if (seed % 3 == 0) {
        topology = SampleGraphs.withCosts(topology, random, 3);
      }
      int nodes = topology.nodes();
      int[] hosts = Draws.distinct(random, nodes, seed % 7 < 4 ? nodes : 1 + random.nextInt(nodes));
      int[] candidates = Draws.distinct(random, nodes, Math.min(nodes, 6 + random.nextInt(6)));
      int exponent = new int[] {2, 2, 3, 4, 9, 40}[random.nextInt(6)];
      RpProblem problem = new RpProblem(routes(topology), hosts, candidates, exponent);
      PlainPriorities plain = new PlainPriorities(routes(topology), hosts, candidates, exponent);
      List<Integer> sorted = Arrays.stream(problem.matrix().candidates()).boxed().toList();
      BitSet set = new BitSet();
      sorted.forEach(set::set);
      Submatrix matrix = new Submatrix(RpInternals.of(problem), set, exponent);
      assertThat(ExactSubsetSearch.best(matrix).nodes().stream().boxed().toList())
          .as("seed %d", seed)
          .isEqualTo(plain.exhaustive(sorted));
      assertThat(LocalSubsetSearch.best(matrix).nodes().stream().boxed().toList())
          .as("seed %d", seed)
          .isEqualTo(plain.local(sorted));
      assertThat(PlainPriorities.lists(problem.priorities().levels()))
          .as("seed %d", seed)
          .isEqualTo(plain.levels());
    }
  }

  @Test
  void theLevelsOfLargerGraphsEqualThePlainTwins() {
    for (int seed = 0; seed < 6; seed++) {
      String weights = seed < 3 ? "hops" : "distance";
      Topology topology =
          SampleGraphs.generate("waxman:nodes=44:degree=3:weights=" + weights, seed);
      int[] all = all(topology);
      int exponent = 2 + seed % 3;
      assertThat(PlainPriorities.lists(problem(topology, exponent).priorities().levels()))
          .isEqualTo(new PlainPriorities(routes(topology), all, all, exponent).levels());
    }
  }

  private static Topology star(int nodes, long weight) {
    TopologyBuilder star = Topology.builder(nodes);
    IntStream.range(1, nodes).forEach(leaf -> star.link(0, leaf, weight));
    return star.build();
  }

  private static BroadcastMatrix matrix(Topology topology) {
    return problem(topology, 2).matrix();
  }

  private static RpProblem problem(Topology topology, int exponent) {
    return new RpProblem(routes(topology), all(topology), all(topology), exponent);
  }

  private static Routes routes(Topology topology) {
    return Network.computed(topology).routes();
  }

  private static int[] all(Topology topology) {
    return IntStream.range(0, topology.nodes()).toArray();
  }
}
