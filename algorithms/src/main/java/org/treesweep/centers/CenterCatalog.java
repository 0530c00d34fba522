package org.treesweep.centers;

import java.util.List;
import java.util.function.Function;
import org.treesweep.centers.internal.algorithms.CenterFinder;
import org.treesweep.centers.internal.algorithms.GlobalCenter;
import org.treesweep.centers.internal.algorithms.HillClimbing;
import org.treesweep.centers.internal.algorithms.LightestCandidate;
import org.treesweep.centers.internal.algorithms.NodeList;
import org.treesweep.centers.internal.algorithms.Placement;
import org.treesweep.centers.internal.algorithms.Tourney;
import org.treesweep.centers.internal.algorithms.WeightFunction;
import org.treesweep.centers.internal.protocol.CenterProtocol;
import org.treesweep.centers.internal.protocol.ProtocolRules;
import org.treesweep.centers.internal.study.CentersStudy;
import org.treesweep.settings.Catalog;
import org.treesweep.settings.Plugin;
import org.treesweep.tree.Algorithm;

/**
 * The study and the algorithms of Thaler and Ravishankar, "Distributed Center-Location Algorithms".
 */
public final class CenterCatalog implements Catalog {
  @Override
  public List<Plugin> plugins() {
    return List.of(
        new CentersStudy(BuiltInCenterAlgorithm::finderOf),
        named(
            "ocbt",
            "The best center: least tree cost, then least maximum delay.",
            problem -> Placement.at(problem.optimum().center())),
        named(
            "rsst",
            "The first source is the center.",
            problem -> Placement.at(problem.group().sources()[0])),
        named("mspt", "The member whose tree costs least.", classB(WeightFunction.ACTUAL_COST)),
        named("mct", "The node nearest to its farthest member.", classA(WeightFunction.MAX_DIST)),
        named(
            "act", "The node nearest to the members on average.", classA(WeightFunction.AVG_DIST)),
        named(
            "dct",
            "The node nearest to its two farthest members.",
            classA(WeightFunction.MAX_DIAM)),
        named("tourney", "A tournament in which the middle of each pair goes on.", new Tourney()),
        named("gct", "The node nearest to all nodes on average.", new GlobalCenter()),
        named(
            "memmt",
            "The member of least estimated cost to members.",
            classB(WeightFunction.EST_COST)),
        named(
            "memst",
            "The member of least estimated cost to sources.",
            classD(WeightFunction.EST_COST)),
        named(
            "hc-m", "Hill climbing by estimated cost to members.", classE(WeightFunction.EST_COST)),
        named(
            "hc-s", "Hill climbing by estimated cost to sources.", classF(WeightFunction.EST_COST)),
        weighted("class-a", "The lightest node, weighed by members.", CenterCatalog::classA),
        weighted("class-b", "The lightest member, weighed by members.", CenterCatalog::classB),
        weighted("class-c", "The lightest node, weighed by sources.", CenterCatalog::classC),
        weighted("class-d", "The lightest member, weighed by sources.", CenterCatalog::classD),
        weighted("class-e", "Hill climbing, weighed by members.", CenterCatalog::classE),
        weighted("class-f", "Hill climbing, weighed by sources.", CenterCatalog::classF),
        new Algorithm<>(
            "min-memb",
            "The MIN-MEMB protocol, simulated: members report their weights.",
            CenterAlgorithm.class,
            ProtocolRules.parametersWith(CenterProtocol.MinMemb.BACKOFF),
            settings -> new BuiltInCenterAlgorithm(CenterProtocol.MinMemb.of(settings))),
        new Algorithm<>(
            "hillclimb",
            "The HILLCLIMB protocol, simulated: a probe moves to lighter neighbours.",
            CenterAlgorithm.class,
            ProtocolRules.parametersWith(CenterProtocol.Hillclimb.MAX_MOVES),
            settings -> new BuiltInCenterAlgorithm(CenterProtocol.Hillclimb.of(settings))));
  }

  private static CenterFinder classA(WeightFunction weight) {
    return new LightestCandidate(LightestCandidate.Candidates.ALL_NODES, NodeList.MEMBERS, weight);
  }

  private static CenterFinder classB(WeightFunction weight) {
    return new LightestCandidate(LightestCandidate.Candidates.MEMBERS, NodeList.MEMBERS, weight);
  }

  private static CenterFinder classC(WeightFunction weight) {
    return new LightestCandidate(LightestCandidate.Candidates.ALL_NODES, NodeList.SOURCES, weight);
  }

  private static CenterFinder classD(WeightFunction weight) {
    return new LightestCandidate(LightestCandidate.Candidates.MEMBERS, NodeList.SOURCES, weight);
  }

  private static CenterFinder classE(WeightFunction weight) {
    return new HillClimbing(NodeList.MEMBERS, weight);
  }

  private static CenterFinder classF(WeightFunction weight) {
    return new HillClimbing(NodeList.SOURCES, weight);
  }

  private static Plugin named(String name, String summary, CenterFinder stateless) {
    return Algorithm.of(
        name, summary, CenterAlgorithm.class, () -> new BuiltInCenterAlgorithm(stateless));
  }

  private static Plugin weighted(
      String name, String summary, Function<WeightFunction, CenterFinder> factory) {
    return new Algorithm<>(
        name,
        summary,
        CenterAlgorithm.class,
        List.of(WeightFunction.PARAMETER),
        settings ->
            new BuiltInCenterAlgorithm(factory.apply(settings.get(WeightFunction.PARAMETER))));
  }
}
