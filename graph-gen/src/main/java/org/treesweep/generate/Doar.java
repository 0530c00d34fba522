package org.treesweep.generate;

import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.treesweep.generate.internal.ModelFacts;
import org.treesweep.graph.Positions;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;

/**
 * Doar's model of random topologies, as used by Bauer and Varma, "Distributed Algorithms for
 * Multicast Path Setup in Data Networks", 3.1.1. It draws a random spanning tree, and then links
 * each other pair with probability beta exp(-d / (2 alpha n)). The distance d is rectilinear, and a
 * link weighs d + 1.
 *
 * @param reach 2 alpha n
 */
record Doar(int nodes, int side, double reach, double beta, LinkWeighting weights) {
  private static final Parameter<Integer> NODES = Waxman.NODES.orElse("200");
  private static final Parameter<Integer> SIDE = Waxman.SIDE.orElse("400");
  private static final Parameter<BigDecimal> ALPHA = Waxman.ALPHA.orElse("0.1");
  private static final Parameter<BigDecimal> BETA = Waxman.BETA.orElse("0.2");
  private static final Parameter<Scale> SCALE =
      Parameter.choice("scale", "what n stands for in the chance of a link", Scale.class)
          .orElse("side");
  private static final Parameter<LinkWeighting> WEIGHTS = Waxman.WEIGHTS.orElse("distance");

  /**
   * What the paper's n stands for. Its text says the node count, but the side of the square brings
   * the results nearer to the paper's.
   */
  private enum Scale {
    SIDE,
    NODES
  }

  static final Generator GENERATOR =
      new BuiltInGenerator(
          "doar",
          "A random spanning tree, then links that favour near nodes, by rectilinear distance.",
          List.of(NODES, SIDE, ALPHA, BETA, SCALE, WEIGHTS),
          Doar::configure);

  private static Generator.Model configure(Settings settings) {
    int nodes = settings.get(NODES);
    int side = settings.get(SIDE);
    double reach =
        2 * settings.get(ALPHA).doubleValue() * (settings.get(SCALE) == Scale.SIDE ? side : nodes);
    Doar doar =
        new Doar(nodes, side, reach, settings.get(BETA).doubleValue(), settings.get(WEIGHTS));
    int links = doar.expectedLinks();
    return ModelFacts.NONE
        .withNotices(
            () ->
                links > 1.1 * (nodes - 1)
                    ? List.of()
                    : List.of(
                        "over 90% of the links are those of the random spanning tree, so the graphs"
                            + " are nearly trees. Raise beta or alpha for more links."))
        .describe(new Generator.Model(doar.weights.shape(nodes, links, 0), doar::generate));
  }

  private int expectedLinks() {
    double rate = side / reach;
    double alongOneAxis = Math.min(1, 2 * (rate + Math.expm1(-rate)) / (rate * rate));
    return (int) ((nodes - 1) * (1 + beta * alongOneAxis * alongOneAxis * (nodes - 2) / 2));
  }

  private Topology generate(UniformRandomProvider random) {
    Positions positions = new WaxmanSquare(side, reach).scatter(random, nodes);
    LinkSet links = new LinkSet(nodes);
    links.joinAtRandom(random);
    ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(random);
    for (int u = 0; u < nodes; u++) {
      for (int v = u + 1; v < nodes; v++) {
        if (random.nextDouble() < beta
            && exponential.sample() * reach > rectilinear(positions, u, v)
            && !links.contains(u, v)) {
          links.add(u, v);
        }
      }
    }
    TopologyBuilder builder = weights.builder(positions);
    for (int i = 0; i < links.size(); i++) {
      int u = links.low(i);
      int v = links.high(i);
      builder.link(u, v, weights.of(rectilinear(positions, u, v) + 1));
    }
    return builder.build();
  }

  private static double rectilinear(Positions positions, int u, int v) {
    return Math.abs(positions.x()[u] - positions.x()[v])
        + Math.abs(positions.y()[u] - positions.y()[v]);
  }
}
