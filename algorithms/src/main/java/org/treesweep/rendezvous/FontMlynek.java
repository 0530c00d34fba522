package org.treesweep.rendezvous;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.treesweep.random.Seed;

/** Font and Mlynek's method as a selector: the levels of {@link Elimination}, best first. */
final class FontMlynek implements RpSelector {
  @Override
  public int[] rank(RpProblem problem, Seed seed) {
    Levels levels = problem.priorities().levels();
    return IntStream.range(0, levels.count())
        .flatMap(level -> Arrays.stream(levels.nodes(level)))
        .toArray();
  }
}
