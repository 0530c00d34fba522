package org.treesweep.jobs.figures;

import java.util.stream.IntStream;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;

/** Networks whose pictures are easy to foresee. */
public final class PlainNetworks {
  private PlainNetworks() {}

  public static TopologyBuilder path(int nodes) {
    TopologyBuilder builder = Topology.builder(nodes);
    IntStream.range(1, nodes).forEach(node -> builder.link(node - 1, node, 1));
    return builder;
  }

  public static Topology grid(int side) {
    TopologyBuilder builder = Topology.builder(side * side);
    for (int node = 0; node < side * side; node++) {
      builder.link(node, node % side == 0 ? node : node - 1, 1);
      builder.link(node, node < side ? node : node - side, 1);
    }
    return builder.build();
  }
}
