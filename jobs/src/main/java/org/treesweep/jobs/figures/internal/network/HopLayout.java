package org.treesweep.jobs.figures.internal.network;

import java.util.Arrays;
import org.treesweep.graph.Positions;
import org.treesweep.graph.Topology;

/**
 * Positions for a network that has none, such that distances in the plane follow hop counts.
 *
 * <p>Pivot scaling (Brandes and Pich) takes linear time. Small networks are then refined by stress
 * majorization (Gansner, Koren and North). Nothing is random, so a network always looks the same.
 */
final class HopLayout {
  private static final int PIVOTS = 24;
  private static final int MOST_REFINED_NODES = 1000;
  private static final int REFINEMENT_STEPS = 15_000_000;

  private HopLayout() {}

  static Positions of(Topology topology) {
    int nodes = topology.nodes();
    double[][] centred = centredSquares(topology, Math.min(PIVOTS, nodes));
    double[] x = principal(centred, 1);
    double[] y = principal(centred, 2);
    double length = 0;
    for (int link = 0; link < topology.links(); link++) {
      int u = topology.low(link);
      int v = topology.high(link);
      length += Math.hypot(x[u] - x[v], y[u] - y[v]) / topology.links();
    }
    double scale = length > 0 ? 1 / length : 1;
    for (int node = 0; node < nodes; node++) {
      // Nodes with the same distances to all pivots would otherwise stay on one spot.
      x[node] = x[node] * scale + 0.1 * Math.cos(NetworkLayout.GOLDEN_ANGLE * node);
      y[node] = y[node] * scale + 0.1 * Math.sin(NetworkLayout.GOLDEN_ANGLE * node);
    }
    if (nodes > 1 && nodes <= MOST_REFINED_NODES) {
      refine(topology, x, y);
    }
    return new Positions(x, y, false);
  }

  /** Squared hop counts from pivots that lie far apart, centred by row and by column. */
  private static double[][] centredSquares(Topology topology, int pivots) {
    int nodes = topology.nodes();
    double[][] rows = new double[pivots][];
    int[] nearest = new int[nodes];
    Arrays.fill(nearest, Integer.MAX_VALUE);
    double[] columnMeans = new double[nodes];
    int pivot = 0;
    for (int row = 0; row < pivots; row++) {
      int[] hops = hops(topology, pivot);
      rows[row] = new double[nodes];
      double mean = 0;
      for (int node = 0; node < nodes; node++) {
        nearest[node] = Math.min(nearest[node], hops[node]);
        mean += (double) hops[node] * hops[node] / nodes;
      }
      for (int node = 0; node < nodes; node++) {
        rows[row][node] = (double) hops[node] * hops[node] - mean;
        columnMeans[node] += rows[row][node] / pivots;
        pivot = nearest[node] > nearest[pivot] ? node : pivot;
      }
    }
    for (double[] row : rows) {
      for (int node = 0; node < nodes; node++) {
        row[node] -= columnMeans[node];
      }
    }
    return rows;
  }

  /**
   * The nodes' coordinates along the rows' principal component, which is found by power iteration
   * and then subtracted from the rows.
   */
  private static double[] principal(double[][] rows, int start) {
    double[][] gram = new double[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j <= i; j++) {
        gram[i][j] = dot(rows[i], rows[j]);
        gram[j][i] = gram[i][j];
      }
    }
    double[] direction = new double[rows.length];
    Arrays.setAll(direction, i -> Math.sin(start * (i + 1.0)));
    for (int round = 0; round < 100; round++) {
      double[] next = new double[rows.length];
      for (int i = 0; i < rows.length; i++) {
        next[i] = dot(gram[i], direction);
      }
      double norm = Math.sqrt(dot(next, next));
      Arrays.setAll(direction, i -> norm > 0 ? next[i] / norm : 0);
    }
    double[] along = new double[rows[0].length];
    for (int node = 0; node < along.length; node++) {
      for (int i = 0; i < rows.length; i++) {
        along[node] += direction[i] * rows[i][node];
      }
      for (int i = 0; i < rows.length; i++) {
        rows[i][node] -= direction[i] * along[node];
      }
    }
    // Squared distances stretch a direction by its own length; the root undoes that.
    double stretch = Math.sqrt(Math.sqrt(dot(along, along)));
    Arrays.setAll(along, node -> stretch > 0 ? along[node] / stretch : 0);
    return along;
  }

  /** Stress majorization: moves each node in turn to where its distances best match its hops. */
  private static void refine(Topology topology, double[] x, double[] y) {
    int nodes = topology.nodes();
    int[][] hops = new int[nodes][];
    Arrays.setAll(hops, node -> hops(topology, node));
    for (int round = Math.min(200, REFINEMENT_STEPS / (nodes * nodes)); round > 0; round--) {
      for (int u = 0; u < nodes; u++) {
        double sumX = 0;
        double sumY = 0;
        double weights = 0;
        for (int v = 0; v < nodes; v++) {
          if (v != u) {
            double dx = x[u] - x[v];
            double dy = y[u] - y[v];
            double push = hops[u][v] / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
            double weight = 1.0 / (hops[u][v] * hops[u][v]);
            sumX += weight * (x[v] + push * dx);
            sumY += weight * (y[v] + push * dy);
            weights += weight;
          }
        }
        x[u] = sumX / weights;
        y[u] = sumY / weights;
      }
    }
  }

  private static int[] hops(Topology topology, int source) {
    int[] hops = new int[topology.nodes()];
    Arrays.fill(hops, -1);
    hops[source] = 0;
    int[] queue = new int[hops.length];
    queue[0] = source;
    int end = 1;
    for (int next = 0; next < end; next++) {
      int node = queue[next];
      for (int arc = topology.firstArc(node); arc < topology.endArc(node); arc++) {
        if (hops[topology.head(arc)] < 0) {
          hops[topology.head(arc)] = hops[node] + 1;
          queue[end++] = topology.head(arc);
        }
      }
    }
    return hops;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
