package org.treesweep.centers.internal.algorithms;

import org.treesweep.settings.Parameter;

/**
 * Says how bad a node would be as the center: the weight functions (1) to (5) of sections III-A2
 * and III-A3. A mean is kept as its sum, which orders the roots alike and keeps ties exact.
 */
public enum WeightFunction {
  ACTUAL_COST,
  MAX_DIST,
  AVG_DIST,
  MAX_DIAM,
  EST_COST;

  public static final Parameter<WeightFunction> PARAMETER =
      Parameter.choice("weight", "weight function", WeightFunction.class).orElse("est-cost");

  public long of(CenterInstance problem, int root, int[] list) {
    return upTo(Long.MAX_VALUE, problem, root, list);
  }

  /** The weight of a root, or some value above {@code most} if it is heavier than that. */
  long upTo(long most, CenterInstance problem, int root, int[] list) {
    return switch (this) {
      case ACTUAL_COST -> problem.cost(root, list, most);
      case MAX_DIST -> maxDist(problem.tables(), root, list);
      case AVG_DIST -> sumDist(problem.tables(), root, list);
      case MAX_DIAM -> maxDiam(problem.tables(), root, list);
      case EST_COST -> twiceEstCost(problem, root, list);
    };
  }

  private static long maxDist(RoutingTables tables, int root, int[] list) {
    long max = 0;
    for (int node : list) {
      max = Math.max(max, tables.distance(root, node));
    }
    return max;
  }

  private static long sumDist(RoutingTables tables, int root, int[] list) {
    long sum = 0;
    for (int node : list) {
      sum += tables.distance(root, node);
    }
    return sum;
  }

  private static long maxDiam(RoutingTables tables, int root, int[] list) {
    long farthest = 0;
    long second = 0;
    for (int node : list) {
      long distance = tables.distance(root, node);
      second = Math.max(second, Math.min(farthest, distance));
      farthest = Math.max(farthest, distance);
    }
    return farthest + second;
  }

  private static long twiceEstCost(CenterInstance problem, int root, int[] list) {
    RoutingTables tables = problem.tables();
    CenterTreeScorer seen = problem.scorer();
    seen.clearMarks();
    int max = 0;
    long sum = 0;
    int duplicates = 0;
    // The paper's prose leaves the root out of this count; its formula does not.
    int others = 0;
    for (int node : list) {
      int hops = tables.hops(root, node);
      max = Math.max(max, hops);
      sum += hops;
      duplicates += seen.mark(hops) ? 0 : 1;
      others += node == root ? 0 : 1;
    }
    long estCostMin = (long) max + duplicates;
    long estCostMax = sum - Math.max(0, others - problem.topology().degree(root));
    return estCostMin + estCostMax;
  }
}
