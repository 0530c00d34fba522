package org.treesweep.centers.internal.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.SampleGraphs;
import org.treesweep.centers.CenterAlgorithm;
import org.treesweep.centers.CenterCases;
import org.treesweep.centers.CenterProblem;
import org.treesweep.centers.Location;
import org.treesweep.centers.PlainCenters;
import org.treesweep.generate.Generator;
import org.treesweep.graph.Topology;
import org.treesweep.random.Seed;
import org.treesweep.routing.Network;
import org.treesweep.routing.Routes;
import org.treesweep.study.StudyRuns;
import org.treesweep.tree.Algorithm;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.Request;

/** What every registered center algorithm must pass. */
class CenterBatteryTest {
  static List<String> spellings() {
    return CenterCases.spellings();
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void buildsThePlainTwinsTreeOnAwkwardGraphs(String spelling) {
    CenterFinder finder = CenterCases.finder(spelling);
    CenterAlgorithm algorithm = Algorithm.create(CenterAlgorithm.class, spelling);
    for (int seed = 0; seed < 120; seed++) {
      Topology topology = CenterCases.topology(seed, 12);
      Request request = CenterCases.request(topology, seed);
      Routes routes = Network.computed(topology).routes();
      PlainCenters plain = new PlainCenters(routes, request);
      Location expected = plain.locate(spelling);
      int center = expected.center();

      Outcome outcome = algorithm.build(Network.onDemand(topology), request);
      CenterInstance problem = CenterInstance.of(routes, request);

      assertThat(outcome.center()).as("seed %d", seed).hasValue(center);
      assertThat(Arrays.stream(outcome.links()).boxed().collect(Collectors.toSet()))
          .isEqualTo(plain.links(center, Arrays.stream(request.terminals()).boxed().toList()));
      assertThat(problem.score(center))
          .isEqualTo(new CenterScore(center, plain.cost(center), plain.maxDelay(center)))
          .isEqualTo(new CenterScore(center, outcome.cost(), outcome.delays().max()));
      assertThat(problem.centerBy(finder).moves()).isEqualTo(expected.moves());
      assertThat(outcome.cost()).isGreaterThanOrEqualTo(problem.optimum().cost());
    }
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void agreesWithThePlainTwinUnderDefaultRoutes(String spelling) {
    CenterFinder finder = CenterCases.finder(spelling);
    Generator.Model hops = SampleGraphs.model("hierarchical:nodes=24:regions=4:degree=2.5");
    Generator.Model weighted =
        SampleGraphs.model("hierarchical:nodes=24:regions=4:degree=2.5:weights=distance");
    for (int seed = 0; seed < 10; seed++) {
      Topology topology = (seed % 2 == 0 ? hops : weighted).generate(new Seed(seed));
      Request request = CenterCases.request(SampleGraphs.path(12, 1), seed);
      request =
          Request.of(
              Arrays.stream(request.sources()).map(node -> 2 * node).toArray(),
              Arrays.stream(request.members()).map(node -> 2 * node).toArray());
      Network network = Network.computed(topology);
      CenterInstance problem =
          new CenterInstance(
              network.routes(),
              new DefaultRoutes(network),
              CenterInstance.of(network.routes(), request).group(),
              new CenterTreeScorer());

      assertThat(problem.centerBy(finder).center())
          .as("seed %d", seed)
          .isEqualTo(
              new PlainCenters(network.routes(), request)
                  .underDefaultRoutes()
                  .locate(spelling)
                  .center());
    }
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void oneMemberIsATreeByItself(String spelling) {
    for (int weight = 0; weight < 2; weight++) {
      Topology path = SampleGraphs.path(5, weight);
      Outcome outcome =
          Algorithm.create(CenterAlgorithm.class, spelling)
              .build(Network.onDemand(path), Request.of(new int[0], new int[] {4}));

      assertThat(outcome.center()).hasValue(4);
      assertThat(outcome.links()).isEmpty();
      assertThat(StudyRuns.point("centers:members=1", spelling).run(path, 1).get(0))
          .containsEntry("cost", 0.0)
          .containsEntry("cost_ratio", 1.0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ocbt", "gct"})
  void aNetworkTooLargeToKeepItsRoutesGivesTheSameCenter(String name) {
    Topology topology = SampleGraphs.random(new Seed(1).random(), 2001, 50, 1, 1);
    Request request = Request.of(new int[0], new int[] {5, 700, 1400, 2000});
    CenterAlgorithm algorithm = Algorithm.create(CenterAlgorithm.class, name);
    CenterProblem kept = CenterProblem.of(Network.computed(topology).routes(), request);

    assertThat(algorithm.build(Network.onDemand(topology), request).center())
        .hasValue(algorithm.locate(kept).center());
  }

  @Test
  void estimatedCostIsTheMeanOfItsTwoBounds() {
    // Root 0 has one link. Hops 0, 2, 2, 3: at least 3 + 1 links, at most 7 - (3 - 1).
    Topology fork = SampleGraphs.of(5, 0, 1, 9, 1, 2, 9, 1, 3, 9, 3, 4, 9);
    int[] members = {0, 2, 3, 4};
    CenterInstance problem =
        CenterInstance.of(Network.computed(fork).routes(), Request.of(new int[0], members));

    assertThat(WeightFunction.EST_COST.of(problem, 0, members)).isEqualTo(4 + 5);
  }

  @Test
  void hillClimbingWalksAlongAPlateau() {
    Request ends = Request.of(new int[] {0}, new int[] {4});
    Location location =
        Algorithm.create(CenterAlgorithm.class, "class-e:weight=avg-dist")
            .locate(CenterProblem.of(Network.computed(SampleGraphs.path(6, 1)).routes(), ends));

    assertThat(location.center()).isEqualTo(4);
    assertThat(location.moves()).hasValue(4);
  }
}
