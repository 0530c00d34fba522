package org.treesweep.centers;

import static org.treesweep.centers.internal.algorithms.WeightFunction.ACTUAL_COST;
import static org.treesweep.centers.internal.algorithms.WeightFunction.AVG_DIST;
import static org.treesweep.centers.internal.algorithms.WeightFunction.EST_COST;
import static org.treesweep.centers.internal.algorithms.WeightFunction.MAX_DIAM;
import static org.treesweep.centers.internal.algorithms.WeightFunction.MAX_DIST;

import java.util.List;
import java.util.function.Function;
import org.treesweep.centers.internal.algorithms.CenterClass;
import org.treesweep.centers.internal.algorithms.CenterFinder;
import org.treesweep.centers.internal.algorithms.ClimbStart;
import org.treesweep.centers.internal.algorithms.GlobalCenter;
import org.treesweep.centers.internal.algorithms.ReferenceCenter;
import org.treesweep.centers.internal.algorithms.Requirement;
import org.treesweep.centers.internal.algorithms.Tourney;
import org.treesweep.centers.internal.algorithms.WeightFunction;
import org.treesweep.centers.internal.protocol.CenterProtocol;
import org.treesweep.centers.internal.protocol.ProtocolRules;
import org.treesweep.centers.internal.study.CentersStudy;
import org.treesweep.settings.Catalog;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Plugin;
import org.treesweep.settings.Settings;
import org.treesweep.tree.Algorithm;

/**
 * Offers the centers study and the algorithms of Thaler and Ravishankar, "Distributed
 * Center-Location Algorithms".
 */
public final class CenterCatalog implements Catalog {
  @Override
  public List<Plugin> plugins() {
    return List.of(
        new CentersStudy(BuiltInCenterAlgorithm::finderOf),
        named(
            "ocbt",
            "The best center: least tree cost, then least maximum delay.",
            ReferenceCenter.OPTIMAL),
        named("rsst", "The first source is the center.", ReferenceCenter.FIRST_SOURCE),
        named("mspt", "The member whose tree costs least.", CenterClass.B.by(ACTUAL_COST)),
        named("mct", "The node nearest to its farthest member.", CenterClass.A.by(MAX_DIST)),
        named("act", "The node nearest to the members on average.", CenterClass.A.by(AVG_DIST)),
        named("dct", "The node nearest to its two farthest members.", CenterClass.A.by(MAX_DIAM)),
        named(
            "tourney",
            "A tournament in which the node half way between each pair goes on.",
            new Tourney()),
        named("gct", "The node nearest to all nodes on average.", new GlobalCenter()),
        named(
            "memmt", "The member of least estimated cost to members.", CenterClass.B.by(EST_COST)),
        named(
            "memst", "The member of least estimated cost to sources.", CenterClass.D.by(EST_COST)),
        climbing(
            "hc-m",
            "Hill climbing by estimated cost to members.",
            CenterClass.E,
            List.of(ClimbStart.PARAMETER)),
        climbing(
            "hc-s",
            "Hill climbing by estimated cost to sources.",
            CenterClass.F,
            List.of(ClimbStart.PARAMETER)),
        weighted("class-a", "The node of least weight for the members.", CenterClass.A),
        weighted("class-b", "The member of least weight for the members.", CenterClass.B),
        weighted("class-c", "The node of least weight for the sources.", CenterClass.C),
        weighted("class-d", "The member of least weight for the sources.", CenterClass.D),
        climbing(
            "class-e",
            "Hill climbing by weight for the members.",
            CenterClass.E,
            List.of(WeightFunction.PARAMETER, ClimbStart.PARAMETER)),
        climbing(
            "class-f",
            "Hill climbing by weight for the sources.",
            CenterClass.F,
            List.of(WeightFunction.PARAMETER, ClimbStart.PARAMETER)),
        parameterized(
            "min-memb",
            "The MIN-MEMB protocol, simulated: members report their weights.",
            ProtocolRules.parametersWith(CenterProtocol.MinMemb.BACKOFF),
            CenterProtocol.MinMemb::of),
        parameterized(
            "hillclimb",
            "The HILLCLIMB protocol, simulated: a probe moves to lighter neighbours.",
            ProtocolRules.parametersWith(CenterProtocol.Hillclimb.MAX_MOVES),
            CenterProtocol.Hillclimb::of),
        named(
            "d-tourney",
            "tourney as a protocol, simulated: each pair traces its route.",
            new CenterProtocol.Tournament()));
  }

  private static Plugin named(String name, String summary, CenterFinder stateless) {
    return parameterized(name, summary, List.of(), settings -> stateless);
  }

  private static Plugin weighted(String name, String summary, CenterClass type) {
    return parameterized(
        name,
        summary,
        List.of(WeightFunction.PARAMETER),
        settings -> type.by(settings.get(WeightFunction.PARAMETER)));
  }

  private static Plugin climbing(
      String name, String summary, CenterClass type, List<Parameter<?>> parameters) {
    return parameterized(
        name,
        summary,
        parameters,
        settings ->
            type.by(settings.get(WeightFunction.PARAMETER), settings.get(ClimbStart.PARAMETER)));
  }

  /** The summary ends with the algorithm's row of Table I, at its default settings. */
  private static Plugin parameterized(
      String name,
      String summary,
      List<Parameter<?>> parameters,
      Function<Settings, CenterFinder> factory) {
    return new Algorithm<>(
        name,
        summary + " " + Requirement.describe(factory.apply(Settings.NONE).requirements()),
        CenterAlgorithm.class,
        parameters,
        factory.andThen(BuiltInCenterAlgorithm::new));
  }
}
