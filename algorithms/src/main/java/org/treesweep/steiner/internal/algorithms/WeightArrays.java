package org.treesweep.steiner.internal.algorithms;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.treesweep.graph.Topology;

/**
 * Makes and sums arrays of link weights. A heuristic may search under other weights than the costs.
 */
public final class WeightArrays {
  private WeightArrays() {}

  public static long[] costs(Topology topology) {
    long[] costs = new long[topology.links()];
    for (int link = 0; link < costs.length; link++) {
      costs[link] = topology.cost(link);
    }
    return costs;
  }

  public static long sum(long[] weight, int[] links) {
    long sum = 0;
    for (int link : links) {
      sum += weight[link];
    }
    return sum;
  }

  /**
   * Each cost times its factor, which is at most 1,000. The unit is made so fine that the factors
   * tell equal costs apart, and so coarse that no sum overflows.
   */
  public static long[] scaled(long[] costs, IntToDoubleFunction factor) {
    double scale = 0x1p40 / (double) Arrays.stream(costs).sum();
    long[] weight = new long[costs.length];
    for (int link = 0; link < costs.length; link++) {
      weight[link] = 1 + (long) ((double) costs[link] * scale * factor.applyAsDouble(link));
    }
    return weight;
  }
}
