package org.treesweep.generate;

import java.math.BigDecimal;
import java.util.List;
import org.treesweep.graph.Positions;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;

/**
 * Waxman's model of random topologies, in which near nodes are likelier to be linked (Waxman,
 * "Routing of Multipoint Connections"). The other models reuse its parameters.
 */
final class Waxman {
  static final int MOST_NODES = 1_000_000;
  static final Parameter<Integer> NODES = Parameter.integer("nodes", "nodes", 2, MOST_NODES);
  static final Parameter<BigDecimal> DEGREE = Parameter.positive("degree", "mean node degree");
  static final Parameter<BigDecimal> ALPHA =
      Parameter.positive("alpha", "alpha (scales distance)").orElse("0.25");
  static final Parameter<BigDecimal> BETA = Parameter.share("beta", "beta (scales density)");
  static final Parameter<Integer> SIDE =
      Parameter.integer("side", "side of the square", 1, 1_000_000).orElse("1000");
  static final Parameter<LinkWeighting> WEIGHTS =
      Parameter.choice("weights", "link weights", LinkWeighting.class).orElse("hops");

  private static final Parameter<BigDecimal> MAX_DISTANCE =
      Parameter.positive("max-distance", "L, if not the diagonal");
  private static final Parameter<Integer> DRAWS =
      Parameter.integer("draws", "draws for each pair", 1, 100).orElse("1");
  private static final Parameter<Connect> CONNECT =
      Parameter.choice("connect", "how a graph gets connected", Connect.class);
  private static final Parameter<Integer> ATTEMPTS =
      Parameter.integer("attempts", "graphs drawn before reject gives up", 1, Integer.MAX_VALUE)
          .orElse("10000");

  private enum Connect {
    JOIN,
    REJECT
  }

  static final Generator GENERATOR =
      new BuiltInGenerator(
          "waxman",
          "Nodes in a square, near ones likelier to be linked. Give a degree or a beta.",
          List.of(
              NODES, DEGREE, ALPHA, BETA, DRAWS, CONNECT, ATTEMPTS, SIDE, MAX_DISTANCE, WEIGHTS),
          Waxman::configure);

  private Waxman() {}

  private static Generator.Model configure(Settings settings) {
    if (settings.has(DEGREE) == settings.has(BETA)) {
      throw new BadSettingException(DEGREE, "give either a degree or a beta, and not both.");
    }
    int nodes = settings.get(NODES);
    int side = settings.get(SIDE);
    double alpha = settings.get(ALPHA).doubleValue();
    WaxmanSquare square =
        settings.has(MAX_DISTANCE)
            ? new WaxmanSquare(side, alpha * settings.get(MAX_DISTANCE).doubleValue())
            : WaxmanSquare.of(side, alpha);
    LinkWeighting weights = settings.get(WEIGHTS);
    boolean rejects = settings.find(CONNECT).orElse(Connect.JOIN) == Connect.REJECT;
    if (settings.has(DEGREE) && !rejects) {
      return byLinkCount(settings, square, weights);
    }
    WaxmanByProbability byProbability = byProbability(settings, square);
    int links = (int) Math.max(nodes - 1.0, byProbability.linkedShare() * nodes * (nodes - 1) / 2);
    int attempts = settings.get(ATTEMPTS);
    return new Generator.Model(
        weights.shape(nodes, links, 0),
        random -> {
          for (int attempt = 0; attempt < attempts; attempt++) {
            Positions positions = square.scatter(random, nodes);
            LinkSet drawn = byProbability.draw(positions, random);
            if (!rejects) {
              drawn.joinAtRandom(random);
            }
            if (drawn.isConnected()) {
              return drawn.toTopology(positions, weights);
            }
          }
          throw new BadSettingException(
              CONNECT,
              "none of %s graphs of %s nodes was connected. ".formatted(attempts, nodes)
                  + "Give a degree without connect = reject, make the graphs denser, or raise"
                  + " attempts.");
        });
  }

  private static Generator.Model byLinkCount(
      Settings settings, WaxmanSquare square, LinkWeighting weights) {
    if (settings.get(DRAWS) != 1) {
      throw new BadSettingException(
          DRAWS, "has no meaning with an exact degree; give a beta, or remove it.");
    }
    int nodes = settings.get(NODES);
    int links = WaxmanByLinkCount.links(nodes, settings.get(DEGREE), DEGREE);
    return new Generator.Model(
        weights.shape(nodes, links, 0),
        random -> {
          Positions positions = square.scatter(random, nodes);
          return WaxmanByLinkCount.draw(square, positions, links, random)
              .toTopology(positions, weights);
        });
  }

  private static WaxmanByProbability byProbability(Settings settings, WaxmanSquare square) {
    int draws = settings.get(DRAWS);
    if (settings.has(BETA)) {
      return new WaxmanByProbability(square, settings.get(BETA).doubleValue(), draws);
    }
    int nodes = settings.get(NODES);
    BigDecimal degree = settings.get(DEGREE);
    WaxmanByLinkCount.links(nodes, degree, DEGREE);
    WaxmanByProbability fitted =
        WaxmanByProbability.linking(degree.doubleValue() / (nodes - 1), square, draws);
    if (fitted == null) {
      throw new BadSettingException(
          DEGREE,
          "even beta 1 gives a lower mean degree than %s. Raise alpha, or remove connect = reject."
              .formatted(degree.toPlainString()));
    }
    return fitted;
  }
}
