package org.treesweep.steiner.internal.algorithms.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.SampleGraphs;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;
import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.routing.Distances;
import org.treesweep.steiner.Published;
import org.treesweep.steiner.Solution;
import org.treesweep.steiner.SteinerAlgorithm;
import org.treesweep.steiner.SteinerBattery;
import org.treesweep.tree.Algorithm;
import org.treesweep.tree.MulticastTree;

/** Both heuristics follow a minimum spanning tree of the terminals' distances. */
class TerminalSpanningTest {
  @ParameterizedTest
  @ValueSource(strings = {"kmb", "mehlhorn"})
  void costsNoMoreThanTheSpanningTreeOfTheDistances(String name) {
    SteinerAlgorithm algorithm = Algorithm.create(SteinerAlgorithm.class, name);
    for (int seed = 0; seed < 400; seed++) {
      Topology topology = SampleGraphs.awkward(seed, 60);
      UniformRandomProvider random = new Seed(seed).with("terminals").random();
      int[] terminals =
          Draws.distinct(random, topology.nodes(), 1 + random.nextInt(topology.nodes()));
      Distances distances = Distances.compute(topology);
      TopologyBuilder closure = Topology.builder(terminals.length);
      for (int i = 0; i < terminals.length; i++) {
        for (int j = 0; j < i; j++) {
          closure.link(i, j, distances.between(terminals[i], terminals[j]));
        }
      }
      int[] all = IntStream.range(0, terminals.length).toArray();
      long spanning =
          new Published.Problem(closure.build(), all).solve(new PrunedMst()).tree().cost();
      MulticastTree tree = new Published.Problem(topology, terminals).solve(algorithm).tree();
      SteinerBattery.assertValid(topology, terminals, tree);
      assertThat(tree.cost()).as("seed " + seed).isLessThanOrEqualTo(spanning);
    }
  }

  /**
   * The hub is on no shortest path between terminals, so only a search for the optimum finds it.
   */
  @ParameterizedTest
  @CsvSource({"kmb, 38", "mehlhorn, 38", "best, 30"})
  void theHubOfATriangleIsMissed(String name, long cost) {
    Topology wheel = SampleGraphs.of(4, 0, 3, 10, 1, 3, 10, 2, 3, 10, 0, 1, 19, 1, 2, 19, 0, 2, 19);
    Solution solution =
        new Published.Problem(wheel, new int[] {0, 1, 2})
            .solve(Algorithm.create(SteinerAlgorithm.class, name));
    assertThat(solution.tree().cost()).isEqualTo(cost);
  }
}
