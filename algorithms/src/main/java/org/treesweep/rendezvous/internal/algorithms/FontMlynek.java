package org.treesweep.rendezvous.internal.algorithms;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.treesweep.random.Seed;
import org.treesweep.rendezvous.Levels;
import org.treesweep.rendezvous.RpProblem;
import org.treesweep.rendezvous.RpSelector;

/** Font and Mlynek's method as a selector: the levels of {@link Elimination}, best first. */
public final class FontMlynek implements RpSelector {
  @Override
  public int[] rank(RpProblem problem, Seed seed) {
    Levels levels = problem.priorities().levels();
    return IntStream.range(0, levels.count())
        .flatMap(level -> Arrays.stream(levels.nodes(level)))
        .toArray();
  }
}
