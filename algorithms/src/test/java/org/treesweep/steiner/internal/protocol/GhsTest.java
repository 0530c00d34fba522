package org.treesweep.steiner.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.treesweep.SampleGraphs;
import org.treesweep.graph.Topology;
import org.treesweep.routing.Network;
import org.treesweep.steiner.Solution;
import org.treesweep.steiner.SteinerAlgorithm;
import org.treesweep.tree.Algorithm;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.Trace;

class GhsTest {
  @Test
  void theTreeIsThatOfPrunedMstAndTheMessagesKeepTheirBound() {
    SteinerAlgorithm central = Algorithm.create(SteinerAlgorithm.class, "pruned-mst");
    for (long seed = 0; seed < 2000; seed++) {
      ProtocolCases.Problem problem = ProtocolCases.problem(seed);
      Topology topology = problem.network().topology();
      Map<String, Integer> sent = new HashMap<>();
      Solution solution =
          ProtocolCases.check(
              new Ghs(), problem, (time, from, to, kind) -> sent.merge(kind, 1, Integer::sum));
      int[] links = solution.tree().links();
      assertThat(links)
          .as("seed " + seed)
          .isEqualTo(
              central.solve(problem.network(), problem.terminals(), Trace.NONE).tree().links());
      if (problem.terminals().length > 1) {
        int nodes = topology.nodes();
        assertThat(sent.getOrDefault("halt", 0)).isEqualTo(nodes - 2);
        assertThat(sent.getOrDefault("prune", 0)).isEqualTo(nodes - 1 - links.length);
        sent.keySet().removeAll(List.of("halt", "prune"));
        assertThat((double) sent.values().stream().mapToInt(count -> count).sum())
            .isLessThanOrEqualTo(5 * nodes * Math.log(nodes) / Math.log(2) + 2 * topology.links());
      }
    }
  }

  @Test
  void twoNodesConnectInitiateAndReport() {
    Solution solution =
        new Ghs().solve(Network.computed(SampleGraphs.path(2, 7)), new int[] {0, 1}, Trace.NONE);
    assertThat(solution.traffic()).contains(new Outcome.Traffic(6, 6, 21));
  }
}
