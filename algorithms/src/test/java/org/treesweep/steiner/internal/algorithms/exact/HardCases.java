package org.treesweep.steiner.internal.algorithms.exact;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.treesweep.SampleGraphs;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;
import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.steiner.SteinerBattery;
import org.treesweep.steiner.internal.algorithms.SteinerInstance;
import org.treesweep.steiner.internal.algorithms.reductions.Reduction;

/** Small problems that reductions and bounds do not settle at once. */
final class HardCases {
  private static final long[][] SPANS = {
    {1, 1}, {1, 2}, {1, 4}, {10, 13}, {1, 1000}, {5_000_000_000L, 5_000_000_002L}, {0, 3}
  };

  private HardCases() {}

  /** Up to 10 nodes that are not terminals, so that brute force is quick, and many ties. */
  static SteinerBattery.Case mixed(long seed) {
    UniformRandomProvider random = new Seed(seed).random();
    int terminals = 2 + random.nextInt(9);
    int nodes = terminals + random.nextInt(11);
    long[] span = SPANS[Math.floorMod(seed, SPANS.length)];
    return SteinerBattery.Case.small(
        "mixed " + seed,
        SampleGraphs.random(random, nodes, random.nextInt(3 * nodes), span[0], span[1]),
        Draws.distinct(random, nodes, terminals));
  }

  /** A covering problem: each terminal has links to a few of 12 other nodes, and to no terminal. */
  static SteinerBattery.Case covering(long seed) {
    UniformRandomProvider random = new Seed(seed).random();
    int hubs = 12;
    int nodes = hubs + 6 + random.nextInt(25);
    long[] span = SPANS[Math.floorMod(seed, SPANS.length)];
    TopologyBuilder builder = Topology.builder(nodes);
    for (int node = 1; node < nodes; node++) {
      int among = Math.min(node, hubs);
      for (int hub : Draws.distinct(random, among, Math.min(among, 3))) {
        builder.link(node, hub, random.nextLong(span[0], span[1] + 1));
      }
    }
    return SteinerBattery.Case.small(
        "covering " + seed, builder.build(), IntStream.range(hubs, nodes).toArray());
  }

  static SteinerInstance instance(SteinerBattery.Case problem) {
    return Reduction.contractFreeLinks(SteinerInstance.of(problem.topology(), problem.terminals()));
  }

  /** By brute force, in the cost of the original problem. */
  static long optimum(SteinerInstance instance) {
    return instance.fixedCost + SteinerBattery.bruteForce(instance.graph, instance.terminals);
  }
}
