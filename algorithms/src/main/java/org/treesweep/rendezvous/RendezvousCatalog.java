package org.treesweep.rendezvous;

import java.util.Arrays;
import java.util.List;
import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.rendezvous.internal.algorithms.FontMlynek;
import org.treesweep.rendezvous.internal.study.RpLevelsStudy;
import org.treesweep.rendezvous.internal.study.RpSetsStudy;
import org.treesweep.routing.Routes;
import org.treesweep.settings.Catalog;
import org.treesweep.settings.Plugin;
import org.treesweep.tree.Algorithm;

/**
 * Offers the studies of Font and Mlynek's sets of rendezvous points, their method, and its
 * baselines. In a baseline, a tie goes to the lowest node.
 */
public final class RendezvousCatalog implements Catalog {
  @Override
  public List<Plugin> plugins() {
    return List.of(
        new RpSetsStudy(RpProblem::instance),
        new RpLevelsStudy(RpProblem::instance),
        named(
            "font-mlynek",
            "Rounds of elimination, then the set whose link loads score least.",
            new FontMlynek()),
        named(
            "highest-degree",
            "The routers with the most links.",
            (problem, seed) -> problem.byDegree()),
        named(
            "least-distance",
            "The routers of least mean distance to the hosts.",
            (problem, seed) -> byDistance(problem)),
        named(
            "least-eccentricity",
            "The routers with the fewest hops from the farthest node.",
            (problem, seed) -> problem.instance().ranked(problem.instance().eccentricities()::of)),
        named("random", "Random routers.", RendezvousCatalog::atRandom));
  }

  private static int[] byDistance(RpProblem problem) {
    int[] hosts = problem.hosts();
    Routes routes = problem.routes();
    return problem
        .instance()
        .ranked(node -> Arrays.stream(hosts).mapToLong(host -> routes.distance(host, node)).sum());
  }

  private static int[] atRandom(RpProblem problem, Seed seed) {
    int[] candidates = problem.matrix().candidates();
    Draws.shuffle(seed.random(), candidates);
    return candidates;
  }

  private static Plugin named(String name, String summary, RpSelector stateless) {
    return Algorithm.of(name, summary, RpSelector.class, () -> stateless);
  }
}
