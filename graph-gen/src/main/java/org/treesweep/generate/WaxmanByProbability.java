package org.treesweep.generate;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.treesweep.graph.Positions;

/**
 * Draws the links of a Waxman graph as the paper does: each pair of nodes is tried {@code draws}
 * times, with probability beta exp(-d / (alpha L)).
 */
record WaxmanByProbability(WaxmanSquare square, double beta, int draws) {
  private static final int GRID = 200;
  private static final int HALVINGS = 40;

  /**
   * Finds by bisection the beta that links this share of all pairs on average. Returns null if even
   * a beta of 1 links fewer.
   */
  static @Nullable WaxmanByProbability linking(double share, WaxmanSquare square, int draws) {
    double[] decay = decay(square);
    if (new WaxmanByProbability(square, 1, draws).linkedShare(decay) < share) {
      return null;
    }
    double low = 0;
    double high = 1;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (new WaxmanByProbability(square, middle, draws).linkedShare(decay) < share) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new WaxmanByProbability(square, high, draws);
  }

  /** The links of one graph, which need not be connected. */
  LinkSet draw(Positions positions, UniformRandomProvider random) {
    int nodes = positions.x().length;
    ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(random);
    LinkSet links = new LinkSet(nodes);
    for (int u = 0; u < nodes; u++) {
      for (int v = u + 1; v < nodes; v++) {
        for (int draw = 0; draw < draws; draw++) {
          if (random.nextDouble() < beta
              && exponential.sample() > square.exponent(positions, u, v)) {
            links.add(u, v);
            break;
          }
        }
      }
    }
    return links;
  }

  /** The chance that two random nodes are linked. */
  double linkedShare() {
    return linkedShare(decay(square));
  }

  /**
   * Integrates that chance by the midpoint rule, over the differences of the two nodes'
   * coordinates. Two uniform coordinates differ by t with density 2 (1 - t).
   */
  private double linkedShare(double[] decay) {
    double share = 0;
    for (int i = 0; i < GRID; i++) {
      for (int j = 0; j < GRID; j++) {
        double missed = 1;
        for (int draw = 0; draw < draws; draw++) {
          missed *= 1 - beta * decay[i * GRID + j];
        }
        share += 4 * (1 - middle(i)) * (1 - middle(j)) * (1 - missed);
      }
    }
    return share / (GRID * GRID);
  }

  /** The factor exp(-d / (alpha L)) at the middle of each cell of a grid over the square. */
  private static double[] decay(WaxmanSquare square) {
    double[] decay = new double[GRID * GRID];
    for (int cell = 0; cell < decay.length; cell++) {
      double dx = middle(cell / GRID);
      double dy = middle(cell % GRID);
      decay[cell] = StrictMath.exp(-square.side() * Math.sqrt(dx * dx + dy * dy) / square.reach());
    }
    return decay;
  }

  private static double middle(int cell) {
    return (cell + 0.5) / GRID;
  }
}
