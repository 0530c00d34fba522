package org.treesweep.generate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Locale;
import java.util.PriorityQueue;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.treesweep.graph.Positions;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Parameter;

/**
 * Draws the links of a Waxman graph that is connected and has an exact number of links. Pairs of
 * nodes are drawn uniformly, and each <em>arrives</em> with probability exp(-d / (alpha L)). Every
 * arrival that joins two components is kept, and so are the earliest of the others.
 */
final class WaxmanByLinkCount {
  private static final int DRAWS_PER_PAIR = 16;

  private final WaxmanSquare square;
  private final Positions positions;
  private final int nodes;
  private final LinkSet kept;

  /** How many more links may close a cycle. */
  private int spare;

  private WaxmanByLinkCount(WaxmanSquare square, Positions positions, int links) {
    this.square = square;
    this.positions = positions;
    nodes = positions.x().length;
    kept = new LinkSet(nodes);
    spare = links - (nodes - 1);
  }

  /** The number of links for a mean degree, or bad input if no connected graph has it. */
  static int links(int nodes, BigDecimal degree, Parameter<?> key) {
    BigDecimal ends = degree.multiply(BigDecimal.valueOf(nodes));
    BigDecimal links = ends.divide(BigDecimal.valueOf(2), 0, RoundingMode.HALF_UP);
    long most = Math.min((long) nodes * (nodes - 1) / 2, 1 << 28);
    if (links.compareTo(BigDecimal.valueOf(nodes - 1L)) < 0
        || links.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw new BadSettingException(
          key,
          String.format(
              Locale.ROOT,
              "no connected graph of %d nodes has mean degree %s; give a degree from %.3f to %d.",
              nodes,
              degree.toPlainString(),
              2.0 * (nodes - 1) / nodes,
              2 * most / nodes));
    }
    return links.intValueExact();
  }

  /** A connected graph with {@code links} links. */
  static LinkSet draw(
      WaxmanSquare square, Positions positions, int links, UniformRandomProvider random) {
    WaxmanByLinkCount arrivals = new WaxmanByLinkCount(square, positions, links);
    ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(random);
    int nodes = arrivals.nodes;
    for (long left = DRAWS_PER_PAIR * (long) nodes * nodes / 2;
        left > 0 && !arrivals.isDone();
        left--) {
      int u = random.nextInt(nodes);
      int v = LinkSet.other(random, nodes, u);
      if (exponential.sample() > square.exponent(positions, u, v)) {
        arrivals.arrive(u, v);
      }
    }
    if (!arrivals.isDone()) {
      arrivals.finishByClocks(exponential);
    }
    return arrivals.kept;
  }

  private boolean isDone() {
    return spare == 0 && kept.isConnected();
  }

  private void arrive(int u, int v) {
    if (kept.areApart(u, v)) {
      kept.add(u, v);
    } else if (spare > 0 && !kept.contains(u, v)) {
      kept.add(u, v);
      spare--;
    }
  }

  /**
   * Finishes a graph whose last arrivals would take astronomically many draws, as they do with a
   * small alpha. Draws are independent, so each pair can be given an exponential waiting time whose
   * rate is its probability, and the pairs then arrive in the order of those times.
   */
  private void finishByClocks(ZigguratSampler.Exponential exponential) {
    record Clock(double logTime, int u, int v) {}
    PriorityQueue<Clock> clocks = new PriorityQueue<>(Comparator.comparingDouble(Clock::logTime));
    for (int u = 0; u < nodes; u++) {
      for (int v = u + 1; v < nodes; v++) {
        if (spare > 0 || kept.areApart(u, v)) {
          double logTime = StrictMath.log(exponential.sample()) + square.exponent(positions, u, v);
          clocks.add(new Clock(logTime, u, v));
        }
      }
    }
    while (!isDone()) {
      Clock first = clocks.remove();
      arrive(first.u(), first.v());
    }
  }
}
