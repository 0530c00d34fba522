package org.treesweep.rendezvous.internal.study;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.treesweep.random.Draws;
import org.treesweep.rendezvous.Priorities;
import org.treesweep.rendezvous.RpProblem;
import org.treesweep.rendezvous.internal.algorithms.RpInstance;
import org.treesweep.routing.Routes;
import org.treesweep.settings.Count;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;
import org.treesweep.study.TooSmallException;
import org.treesweep.study.Trial;

/**
 * The settings from which both rendezvous studies pose a trial's problem. Hosts and candidates are
 * drawn independently.
 */
record RpSettings(
    int exponent, Count hosts, Count candidates, Function<RpProblem, RpInstance> instanceOf) {
  static final Parameter<Count> HOSTS = Parameter.count("hosts", "nodes with hosts").orElse("100%");
  static final Parameter<Count> CANDIDATES =
      Parameter.count("candidates", "candidate RPs").orElse("100%");

  /** These settings' parameters, and then a study's own. */
  static List<Parameter<?>> parametersWith(Parameter<?>... own) {
    return Stream.concat(Stream.of(Priorities.EXPONENT, HOSTS, CANDIDATES), Stream.of(own))
        .toList();
  }

  static RpSettings of(Settings settings, Function<RpProblem, RpInstance> instanceOf) {
    return new RpSettings(
        settings.get(Priorities.EXPONENT),
        settings.get(HOSTS),
        settings.get(CANDIDATES),
        instanceOf);
  }

  void check(int nodes) {
    checkFits(HOSTS, hosts, nodes);
    checkFits(CANDIDATES, candidates, nodes);
  }

  RpTrial pose(Trial trial) {
    Routes routes = trial.network().routes();
    int nodes = routes.topology().nodes();
    RpProblem problem =
        new RpProblem(
            routes,
            Draws.distinct(trial.seed("hosts").random(), nodes, hosts.of(nodes)),
            Draws.distinct(trial.seed("candidates").random(), nodes, candidates.of(nodes)),
            exponent);
    return new RpTrial(problem, instanceOf.apply(problem), trial.seed("algorithm"));
  }

  private static void checkFits(Parameter<Count> key, Count count, int nodes) {
    if (count.of(nodes) > nodes) {
      throw new TooSmallException(
          key,
          String.format(
              "found %s for %s nodes; give at most %s, or a share such as \"50%%\".",
              count, nodes, nodes));
    }
  }
}
