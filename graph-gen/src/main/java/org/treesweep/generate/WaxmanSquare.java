package org.treesweep.generate;

import org.apache.commons.rng.UniformRandomProvider;
import org.treesweep.graph.Positions;

/**
 * The square in which Waxman's model places its nodes, with the scale of distance that goes with
 * it.
 *
 * @param reach alpha times L: the distance over which a link's chance falls by a factor of e
 */
record WaxmanSquare(double side, double reach) {
  /** A square whose L is its diagonal. */
  static WaxmanSquare of(double side, double alpha) {
    return new WaxmanSquare(side, alpha * side * Math.sqrt(2));
  }

  /** Nodes placed uniformly. */
  Positions scatter(UniformRandomProvider random, int nodes) {
    double[] x = new double[nodes];
    double[] y = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      x[node] = side * random.nextDouble();
      y[node] = side * random.nextDouble();
    }
    return new Positions(x, y, false);
  }

  /** The exponent d / (alpha L). An exponential variate exceeds it with Waxman's probability. */
  double exponent(Positions positions, int u, int v) {
    return positions.euclidean(u, v) / reach;
  }
}
