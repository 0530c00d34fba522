package org.treesweep.graph;

import java.io.Serializable;

/**
 * The size and kind of a topology, as known before it is made. That is enough to check settings and
 * to size batches.
 *
 * @param links their number, or an estimate
 * @param regions how many regions it has; 0 if it is flat
 * @param isWeighted whether links may differ in delay or in cost
 */
public record Shape(int nodes, int links, int regions, boolean isWeighted) implements Serializable {
  /** The shape of a topology at hand. */
  public static Shape of(Topology topology) {
    return new Shape(
        topology.nodes(),
        topology.links(),
        topology.regions().map(Regions::count).orElse(0),
        topology.uniformDelay() == 0 || !topology.costIsDelay());
  }
}
