package org.treesweep.generate;

import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.treesweep.generate.internal.ModelFacts;
import org.treesweep.graph.Positions;
import org.treesweep.random.Seed;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;

/**
 * Makes connected topologies of a model whose links may leave a graph in pieces: by joining the
 * pieces, or by rejecting such graphs.
 *
 * @param links draws the links among nodes at some positions
 * @param density the setting that makes the graphs denser, for a notice
 */
record Connection(
    Settings settings,
    WaxmanSquare square,
    BiFunction<Positions, UniformRandomProvider, LinkSet> links,
    Parameter<?> density) {
  static final Parameter<Method> CONNECT =
      Parameter.choice(
          "connect",
          "whether links are added to connect a graph, or it is drawn again",
          Method.class);
  static final Parameter<Integer> ATTEMPTS =
      Parameter.integer("attempts", "graphs drawn before reject gives up", 1, Integer.MAX_VALUE)
          .orElse("10000");

  /** Joining gets a notice if it supplies this share of the links. */
  private static final double NOTICED_SHARE = 0.05;

  private static final int SAMPLED_NODES = 2000;

  enum Method {
    JOIN,
    REJECT
  }

  static boolean rejects(Settings settings) {
    return settings.find(CONNECT).orElse(Method.JOIN) == Method.REJECT;
  }

  /** A notice if the settings give attempts that nothing uses. */
  static List<String> unusedAttempts(Settings settings) {
    return settings.has(ATTEMPTS) && !rejects(settings)
        ? List.of("attempts has no effect without connect = reject.")
        : List.of();
  }

  /**
   * The model.
   *
   * @param linkedShare the expected share of all pairs that are linked
   * @param cure what to do if no graph is connected
   */
  Generator.Model model(double linkedShare, String cure) {
    int nodes = settings.get(Waxman.NODES);
    LinkWeighting weights = settings.get(Waxman.WEIGHTS);
    boolean rejects = rejects(settings);
    int attempts = settings.get(ATTEMPTS);
    int expected = (int) Math.max(nodes - 1.0, linkedShare * nodes * (nodes - 1) / 2);
    Generator.Model model =
        new Generator.Model(
            weights.shape(nodes, expected, 0),
            random -> {
              for (int attempt = 0; attempt < attempts; attempt++) {
                Positions positions = square.scatter(random, nodes);
                LinkSet drawn = links.apply(positions, random);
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
                      + cure);
            });
    return ModelFacts.NONE
        .withNotices(() -> unusedAttempts(settings))
        .withNotices(() -> rejects ? List.of() : joinedShare(nodes))
        .describe(model);
  }

  /** A notice if, in a sample of graphs, joining supplies many of the links. */
  private List<String> joinedShare(int nodes) {
    UniformRandomProvider random = new Seed(0).random();
    double drawn = 0;
    double all = 0;
    for (int sampled = 0; sampled < SAMPLED_NODES; sampled += nodes) {
      LinkSet sample = links.apply(square.scatter(random, nodes), random);
      drawn += sample.size();
      sample.joinAtRandom(random);
      all += sample.size();
    }
    double share = 1 - drawn / all;
    return share < NOTICED_SHARE
        ? List.of()
        : List.of(
            "about %s%% of the links are not the model's: connect = join adds them between random nodes to join its pieces. Raise %s for graphs that follow the model."
                .formatted(Math.round(100 * share), density.name()));
  }
}
