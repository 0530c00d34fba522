package org.example.multicast;

import java.util.Arrays;
import java.util.Comparator;
import org.treesweep.random.Seed;
import org.treesweep.rendezvous.RpProblem;
import org.treesweep.rendezvous.RpSelector;

/** Prefers the candidates that the routers with hosts reach in the fewest hops altogether. */
final class FewestHops implements RpSelector {
  @Override
  public int[] rank(RpProblem problem, Seed seed) {
    return Arrays.stream(problem.matrix().candidates())
        .boxed()
        .sorted(Comparator.comparingInt(candidate -> hopsTo(candidate, problem)))
        .mapToInt(candidate -> candidate)
        .toArray();
  }

  private static int hopsTo(int candidate, RpProblem problem) {
    return Arrays.stream(problem.hosts()).map(problem.routes().toward(candidate)::hops).sum();
  }
}
