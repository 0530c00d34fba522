package org.treesweep.rendezvous.internal.algorithms;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.treesweep.graph.Topology;
import org.treesweep.routing.Routes;

/**
 * The internal side of an {@code RpProblem}: the rows of its broadcast matrix, and the results that
 * selectors and studies share, each worked out once. Not for two threads at once.
 */
public final class RpInstance {
  private final Routes routes;
  private final int[] candidates;
  private final int[][] crossings;
  private final Map<Integer, Elimination.Result> byExponent = new HashMap<>();
  private @Nullable Eccentricities eccentricities;

  /** Takes the candidates in ascending order, and the matrix's rows by node, without the costs. */
  public RpInstance(Routes routes, int[] candidates, int[][] crossings) {
    this.routes = routes;
    this.candidates = candidates;
    this.crossings = crossings;
  }

  /** The result of Font and Mlynek's method under an exponent. */
  public Elimination.Result eliminate(int exponent) {
    return byExponent.computeIfAbsent(exponent, n -> new Elimination(this, n).run());
  }

  /** The candidates from the least key up. A tie goes to the lowest node. */
  public int[] ranked(IntToLongFunction key) {
    long[] keys = new long[topology().nodes()];
    Arrays.stream(candidates).forEach(node -> keys[node] = key.applyAsLong(node));
    return Arrays.stream(candidates)
        .boxed()
        .sorted(Comparator.comparingLong(node -> keys[node]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Of some candidates, the one that scores best alone. */
  public int bestAlone(int[] nodes, int exponent) {
    BitSet set = new BitSet();
    Arrays.stream(nodes).forEach(set::set);
    return LocalSubsetSearch.bestNode(new Submatrix(this, set, exponent)).nodes().nextSetBit(0);
  }

  public Eccentricities eccentricities() {
    if (eccentricities == null) {
      eccentricities = new Eccentricities(routes);
    }
    return eccentricities;
  }

  Topology topology() {
    return routes.topology();
  }

  int[] candidates() {
    return candidates;
  }

  /** For each link, how many hosts cross it on their route to a candidate. Not a copy. */
  int[] crossings(int candidate) {
    return crossings[candidate];
  }
}
