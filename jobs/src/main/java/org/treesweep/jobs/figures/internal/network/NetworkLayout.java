package org.treesweep.jobs.figures.internal.network;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.treesweep.graph.Positions;
import org.treesweep.graph.Topology;

/**
 * Where each node is drawn in a box, with y downwards.
 *
 * @param guessed how many nodes have no position of their own
 */
record NetworkLayout(double[] x, double[] y, double width, double height, int guessed) {
  /**
   * Directions that are this angle apart never repeat, so they spread nodes evenly around a point.
   */
  static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private static final double PADDING = 26;
  private static final double APART = 7;
  private static final int MOST_SEPARATED_NODES = 2000;

  /** The network in a box of that width, which is as high as it needs and at most square. */
  static NetworkLayout of(Topology topology, double width) {
    int nodes = topology.nodes();
    Positions own = topology.positions().filter(NetworkLayout::areUsable).orElse(null);
    Positions plane = own == null ? HopLayout.of(topology) : projected(own);
    double[] x = plane.x();
    double[] y = plane.y();
    int[] known = IntStream.range(0, nodes).filter(node -> isPlaced(plane, node)).toArray();
    placeTheRest(topology, plane, known);
    DoubleSummaryStatistics xs = Arrays.stream(x).summaryStatistics();
    DoubleSummaryStatistics ys = Arrays.stream(y).summaryStatistics();
    double spanX = xs.getMax() - xs.getMin();
    double spanY = ys.getMax() - ys.getMin();
    double padding = Math.min(PADDING, width / 16);
    double scale = nodes == 1 ? 0 : (width - 2 * padding) / Math.max(spanX, spanY);
    double height = spanY * scale + 2 * padding;
    for (int node = 0; node < nodes; node++) {
      x[node] = width / 2 + (x[node] - xs.getMin() - spanX / 2) * scale;
      y[node] = padding + (ys.getMax() - y[node]) * scale;
    }
    if (nodes <= MOST_SEPARATED_NODES) {
      separate(x, y, padding * 0.75);
    }
    return new NetworkLayout(x, y, width, height, own == null ? nodes : nodes - known.length);
  }

  private static boolean isPlaced(Positions positions, int node) {
    return Double.isFinite(positions.x()[node]) && Double.isFinite(positions.y()[node]);
  }

  /** Whether a third of the nodes or more have positions, and not all the same one. */
  private static boolean areUsable(Positions positions) {
    int nodes = positions.x().length;
    int[] known = IntStream.range(0, nodes).filter(node -> isPlaced(positions, node)).toArray();
    return 3L * known.length >= nodes
        && Arrays.stream(known).anyMatch(node -> positions.euclidean(known[0], node) > 0);
  }

  /** A copy in the plane. A map is equirectangular, true at its middle latitude. */
  private static Positions projected(Positions own) {
    Positions plane = new Positions(own.x().clone(), own.y().clone(), false);
    if (own.isGeographic()) {
      double[] longitudes = Arrays.stream(own.x()).filter(Double::isFinite).sorted().toArray();
      // The map is cut where it is emptiest, which keeps a network across the Pacific whole.
      double west = longitudes[0];
      double widest = west + 360 - longitudes[longitudes.length - 1];
      for (int i = 1; i < longitudes.length; i++) {
        if (longitudes[i] - longitudes[i - 1] > widest) {
          widest = longitudes[i] - longitudes[i - 1];
          west = longitudes[i];
        }
      }
      DoubleSummaryStatistics latitudes =
          Arrays.stream(own.y()).filter(Double::isFinite).summaryStatistics();
      double shrink = Math.cos(Math.toRadians((latitudes.getMin() + latitudes.getMax()) / 2));
      for (int node = 0; node < plane.x().length; node++) {
        double longitude = own.x()[node];
        plane.x()[node] = (longitude < west ? longitude + 360 : longitude) * Math.max(0.2, shrink);
      }
    }
    return plane;
  }

  /** Puts each node without a position near the middle of its placed neighbours, nearest first. */
  private static void placeTheRest(Topology topology, Positions plane, int[] known) {
    double[] x = plane.x();
    double[] y = plane.y();
    double step =
        Arrays.stream(known).mapToDouble(node -> plane.euclidean(known[0], node)).max().orElse(1)
            / 25;
    int[] queue = Arrays.copyOf(known, topology.nodes());
    int end = known.length;
    for (int next = 0; next < end; next++) {
      for (int arc = topology.firstArc(queue[next]); arc < topology.endArc(queue[next]); arc++) {
        int node = topology.head(arc);
        if (!isPlaced(plane, node)) {
          int[] placed =
              IntStream.range(topology.firstArc(node), topology.endArc(node))
                  .map(topology::head)
                  .filter(neighbour -> isPlaced(plane, neighbour))
                  .toArray();
          x[node] = mean(x, placed) + step * Math.cos(GOLDEN_ANGLE * end);
          y[node] = mean(y, placed) + step * Math.sin(GOLDEN_ANGLE * end);
          queue[end++] = node;
        }
      }
    }
  }

  private static double mean(double[] values, int[] nodes) {
    return Arrays.stream(nodes).mapToDouble(node -> values[node]).average().orElseThrow();
  }

  /** Moves nodes at one spot, such as the routers of one city, onto a small spiral. */
  private static void separate(double[] x, double[] y, double farthest) {
    Map<List<Long>, Integer> seen = new HashMap<>();
    for (int node = 0; node < x.length; node++) {
      int before =
          seen.merge(List.of(Math.round(x[node]), Math.round(y[node])), 1, Integer::sum) - 1;
      double reach = Math.min(farthest, APART * Math.sqrt(before));
      x[node] += reach * Math.cos(GOLDEN_ANGLE * before);
      y[node] += reach * Math.sin(GOLDEN_ANGLE * before);
    }
  }
}
