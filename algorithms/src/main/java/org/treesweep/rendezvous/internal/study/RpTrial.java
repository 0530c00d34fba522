package org.treesweep.rendezvous.internal.study;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.treesweep.graph.Topology;
import org.treesweep.random.Seed;
import org.treesweep.rendezvous.RpProblem;
import org.treesweep.rendezvous.RpSelector;
import org.treesweep.rendezvous.internal.algorithms.Eccentricities;
import org.treesweep.rendezvous.internal.algorithms.RpInstance;
import org.treesweep.study.Entrant;

/** The problem of one trial, both as selectors see it and from the inside. */
record RpTrial(RpProblem problem, RpInstance instance, Seed seed) {
  /** A selector's ranking, cut into levels as large as those of Font and Mlynek's method. */
  int[][] levels(Entrant<RpSelector> entrant) {
    int[] ranking = entrant.algorithm().rank(problem, seed);
    if (!Arrays.equals(Arrays.stream(ranking).sorted().toArray(), problem.matrix().candidates())) {
      throw new IllegalStateException(entrant.variant() + " did not rank each candidate once");
    }
    int[][] levels = methodsLevels(problem.exponent());
    int next = 0;
    for (int[] level : levels) {
      System.arraycopy(ranking, next, level, 0, level.length);
      Arrays.sort(level);
      next += level.length;
    }
    return levels;
  }

  /** The levels of Font and Mlynek's method, best first, each with its nodes ascending. */
  int[][] methodsLevels(int exponent) {
    return instance.eliminate(exponent).levels().stream()
        .map(level -> level.stream().toArray())
        .toArray(int[][]::new);
  }

  Topology topology() {
    return problem.topology();
  }

  Eccentricities eccentricities() {
    return instance.eccentricities();
  }

  /** The ids of some nodes, as a list for people. */
  String ids(int[] nodes) {
    return Arrays.stream(nodes).mapToObj(topology()::id).collect(Collectors.joining(", "));
  }
}
