package org.treesweep.generate;

import java.math.BigDecimal;
import java.util.List;
import org.treesweep.generate.internal.ModelFacts;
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
      Parameter.positive("max-distance", "distance scale L, if not the square's diagonal");
  private static final Parameter<Integer> DRAWS =
      Parameter.integer("draws", "draws for each pair", 1, 100).orElse("1");

  static final Generator GENERATOR =
      new BuiltInGenerator(
          "waxman",
          "Nodes in a square, near ones likelier to be linked. Give a degree or a beta.",
          List.of(
              NODES,
              DEGREE,
              ALPHA,
              BETA,
              DRAWS,
              Connection.CONNECT,
              Connection.ATTEMPTS,
              SIDE,
              MAX_DISTANCE,
              WEIGHTS),
          Waxman::configure);

  private Waxman() {}

  private static Generator.Model configure(Settings settings) {
    if (settings.has(DEGREE) == settings.has(BETA)) {
      throw new BadSettingException(DEGREE, "give either a degree or a beta, and not both.");
    }
    int side = settings.get(SIDE);
    double alpha = settings.get(ALPHA).doubleValue();
    WaxmanSquare square =
        settings.has(MAX_DISTANCE)
            ? new WaxmanSquare(side, alpha * settings.get(MAX_DISTANCE).doubleValue())
            : WaxmanSquare.of(side, alpha);
    if (settings.has(DEGREE) && !Connection.rejects(settings)) {
      return ModelFacts.NONE
          .withNotices(() -> Connection.unusedAttempts(settings))
          .describe(byLinkCount(settings, square, settings.get(WEIGHTS)));
    }
    WaxmanByProbability byProbability = byProbability(settings, square);
    return new Connection(settings, square, byProbability::draw, BETA)
        .model(
            byProbability.linkedShare(),
            "Give a degree without connect = reject, make the graphs denser, or raise attempts.");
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
