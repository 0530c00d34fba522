package org.treesweep.centers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.treesweep.SampleGraphs;
import org.treesweep.centers.internal.algorithms.CenterFinder;
import org.treesweep.centers.internal.algorithms.WeightFunction;
import org.treesweep.centers.internal.study.CentersStudy;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;
import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.settings.Parameter;
import org.treesweep.tree.Algorithm;
import org.treesweep.tree.Request;

/** The algorithms and the awkward groups that the tests of centers share. */
public final class CenterCases {
  private CenterCases() {}

  /** The internal form of the algorithm that a spelling names. */
  public static CenterFinder finder(String spelling) {
    return BuiltInCenterAlgorithm.finderOf(Algorithm.create(CenterAlgorithm.class, spelling));
  }

  /** The centers study, as the catalog makes it. */
  public static CentersStudy study() {
    return new CentersStudy(BuiltInCenterAlgorithm::finderOf);
  }

  /** Every registered algorithm, with each of its weight functions. */
  public static List<String> spellings() {
    List<String> spellings = new ArrayList<>();
    for (Algorithm<CenterAlgorithm> algorithm : Algorithm.registry(CenterAlgorithm.class).all()) {
      if (algorithm.parameters().contains(WeightFunction.PARAMETER)) {
        for (WeightFunction weight : WeightFunction.values()) {
          spellings.add(algorithm.name() + ":weight=" + Parameter.spelling(weight));
        }
      } else {
        spellings.add(algorithm.name());
      }
    }
    return spellings;
  }

  /** By turns: awkward weights, costs that differ from delays, a path, and a star. */
  public static Topology topology(long seed, int mostNodes) {
    UniformRandomProvider random = new Seed(seed).with("shape").random();
    Topology awkward = SampleGraphs.awkward(seed, mostNodes);
    return switch (random.nextInt(8)) {
      case 0, 1 -> SampleGraphs.withCosts(awkward, random, 3);
      case 2 -> SampleGraphs.path(awkward.nodes(), random.nextInt(3));
      case 3 -> star(awkward.nodes(), random.nextInt(3));
      default -> awkward;
    };
  }

  /** From one member to all nodes, with from no named source to all. */
  public static Request request(Topology topology, long seed) {
    UniformRandomProvider random = new Seed(seed).with("group").random();
    int[] members = Draws.distinct(random, topology.nodes(), 1 + random.nextInt(topology.nodes()));
    return Request.of(Arrays.copyOf(members, random.nextInt(members.length + 1)), members)
        .withSeed(new Seed(seed));
  }

  private static Topology star(int nodes, long weight) {
    TopologyBuilder builder = Topology.builder(nodes);
    for (int leaf = 0; leaf < nodes; leaf++) {
      builder.link(nodes / 2, leaf, weight);
    }
    return builder.build();
  }
}
