package org.treesweep.steiner.internal.algorithms.heuristics;

import java.util.Arrays;
import org.treesweep.graph.Topology;
import org.treesweep.steiner.internal.algorithms.WeightArrays;

/** The cheapest tree of {@link Sph} over all start terminals; in a tie, that of the lowest. */
public final class SphZ implements CentralHeuristic, TableFreeAlgorithm {

  @Override
  public int[] links(Topology topology, int[] terminals) {
    long[] costs = WeightArrays.costs(topology);
    return Arrays.stream(terminals)
        .sorted()
        .mapToObj(start -> Sph.grow(topology, costs, terminals, start))
        .reduce(
            (best, next) ->
                WeightArrays.sum(costs, next) < WeightArrays.sum(costs, best) ? next : best)
        .orElseThrow();
  }
}
