package org.treesweep.centers.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.SampleGraphs;
import org.treesweep.centers.CenterAlgorithm;
import org.treesweep.centers.CenterCases;
import org.treesweep.centers.Location;
import org.treesweep.centers.internal.algorithms.CenterFinder;
import org.treesweep.centers.internal.algorithms.CenterInstance;
import org.treesweep.centers.internal.algorithms.Placement;
import org.treesweep.delivery.internal.OptimumScore;
import org.treesweep.graph.Topology;
import org.treesweep.random.Seed;
import org.treesweep.routing.Network;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Settings;
import org.treesweep.steiner.SteinerAlgorithm;
import org.treesweep.study.Entrant;
import org.treesweep.study.Study;
import org.treesweep.study.StudyRuns;
import org.treesweep.study.TooSmallException;
import org.treesweep.study.Trial;
import org.treesweep.tree.Algorithm;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.Request;

class CentersStudyTest {
  private static final Topology FLAT = SampleGraphs.generate("waxman:nodes=50:degree=4", 1);
  private static final Topology REGIONS = SampleGraphs.generate("hierarchical:nodes=80", 1);

  @Test
  void aRowDependsOnNeitherTheOtherAlgorithmsNorEarlierTrials() {
    StudyRuns.Runner all = StudyRuns.point("centers:members=9:sources=3");
    all.run(REGIONS, 99);
    for (int seed = 0; seed < 5; seed++) {
      List<Map<String, Object>> rows = all.run(FLAT, seed);
      assertThat(rows).hasSize(12);
      for (Map<String, Object> row : rows) {
        String algorithm = String.valueOf(row.get("algorithm"));
        assertThat(StudyRuns.point("centers:members=9:sources=3", algorithm).run(FLAT, seed))
            .containsExactly(row);
      }
    }
  }

  @Test
  void aShareGivesTheRowsOfTheNumberThatItComesTo() {
    assertThat(StudyRuns.point("centers:members=20%:sources=50%").run(FLAT, 3))
        .hasSize(12)
        .isEqualTo(StudyRuns.point("centers:members=10:sources=5").run(FLAT, 3))
        .allSatisfy(
            row -> assertThat(row).containsEntry("members", 10).containsEntry("sources", 5));
  }

  @Test
  void routingChangesNeitherTheGroupNorTheScoring() {
    String[] blind = {"ocbt", "rsst", "mspt", "tourney"};
    assertThat(StudyRuns.point("centers:routing=hierarchical", blind).run(REGIONS, 3))
        .hasSize(blind.length)
        .isEqualTo(StudyRuns.point("centers", blind).run(REGIONS, 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tourney", "hc-s", "min-memb:loss=0.3", "hillclimb:willing=0.3"})
  void theTrialsRequestRebuildsItsRow(String spelling) {
    Entrant<CenterAlgorithm> entrant = Entrant.of(CenterAlgorithm.class, spelling);
    CentersStudy study = CenterCases.study();
    Study.Point<CentersRow> point =
        study.configure(Settings.of(study.parameters(), Map.of("sources", "3")), List.of(entrant));
    for (int seed = 0; seed < 20; seed++) {
      Trial trial = new Trial(Network.computed(FLAT), new Seed(seed));
      List<CentersRow> rows = new ArrayList<>();
      point.run(trial, (variant, row, tree) -> rows.add(row));
      CentersRow row = rows.get(0);

      Outcome outcome =
          entrant.algorithm().build(Network.onDemand(FLAT), point.request(trial).orElseThrow());

      assertThat(outcome.cost()).isEqualTo(row.cost());
      assertThat(outcome.delays().max()).isEqualTo(row.maxDelay());
      assertThat(FLAT.id(outcome.center().orElseThrow())).isEqualTo(row.center());
      assertThat(outcome.traffic().orElse(null)).isEqualTo(row.ofRound(Placement.Round::traffic));
    }
  }

  /** Some center's tree is a cheapest one for two or three members, where cost is delay. */
  @ParameterizedTest
  @CsvSource({"3, true", "12, false"})
  void theBestCenterIsOptimalOnlyForTheSmallestGroups(int members, boolean isAlwaysOptimal) {
    List<Map<String, Object>> rows =
        StudyRuns.point("centers:optimum=true:members=" + members, "ocbt")
            .sweep("waxman:nodes=40:degree=4:weights=distance", 30);

    assertThat(rows)
        .allSatisfy(
            row -> {
              assertThat(row).containsEntry("optimal", true);
              assertThat((Double) row.get("optimality_ratio")).isGreaterThanOrEqualTo(1);
            });
    assertThat(StudyRuns.mean(rows, "ocbt", "optimality_ratio") == 1).isEqualTo(isAlwaysOptimal);
  }

  @Test
  void aRowWithoutProofHasOnlyItsRatioToTheBound() {
    SteinerAlgorithm sph = Algorithm.create(SteinerAlgorithm.class, "sph");
    SteinerAlgorithm unproven =
        (network, terminals, trace) ->
            sph.solve(network, terminals, trace).with(new Outcome.Bound(9, false));
    List<CentersRow> rows = new ArrayList<>();

    new CentersPoint(
            Settings.NONE,
            List.of(new Entrant<>("rsst", CenterCases.finder("rsst"))),
            Optional.of(unproven))
        .run(new Trial(Network.computed(FLAT), new Seed(1)), (variant, row, tree) -> rows.add(row));

    assertThat(OptimumScore.optimalityRatio("").value().apply(rows.get(0))).isNull();
    assertThat(OptimumScore.boundRatio().value().apply(rows.get(0)))
        .isEqualTo(rows.get(0).cost() / 9.0);
  }

  @Test
  void aLambdaIsACenterAlgorithm() {
    CenterAlgorithm last = problem -> Location.at(problem.topology().nodes() - 1);
    Outcome outcome =
        last.build(
            Network.onDemand(SampleGraphs.path(5, 2)), Request.of(new int[0], new int[] {0, 1}));

    assertThat(outcome.cost()).isEqualTo(8);
    assertThat(outcome.delays().max()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 5})
  void aCenterThatIsNoNodeIsRefused(int center) {
    CenterInstance problem =
        CenterInstance.of(
            Network.computed(SampleGraphs.path(5, 1)).routes(),
            Request.of(new int[0], new int[] {0, 1}));

    assertThatThrownBy(() -> problem.score(center))
        .hasMessageContaining("chose node " + center + " of 5");
  }

  /** Node 0 is a hub with cheap and slow links to a triangle of dear and fast ones. */
  @Test
  void aRowComparesItsTreeWithTheBestCenters() {
    Topology wheel =
        Topology.builder(4)
            .decimals(1)
            .link(0, 1, 30, 10)
            .link(0, 2, 30, 10)
            .link(0, 3, 30, 10)
            .link(1, 2, 10, 40)
            .link(2, 3, 10, 40)
            .link(1, 3, 10, 40)
            .build();
    CenterFinder second = problem -> Placement.at(1).afterMoves(2);
    CentersStudy study = new CentersStudy(algorithm -> second);
    Map<String, Object> row = new HashMap<>();
    study
        .configure(
            Settings.of(study.parameters(), Map.of("members", "4")),
            List.of(Entrant.of(CenterAlgorithm.class, "rsst")))
        .run(
            new Trial(Network.computed(wheel), new Seed(1)),
            (variant, values, tree) ->
                study
                    .columns()
                    .forEach(column -> row.put(column.name(), column.value().apply(values))));

    assertThat(row)
        .containsEntry("cost", 9.0)
        .containsEntry("cost_ratio", 9 / 3.0)
        .containsEntry("max_delay", 4.0)
        .containsEntry("delay_ratio", 4 / 6.0)
        .containsEntry("center", wheel.id(1))
        .containsEntry("moves", 2)
        .containsEntry("formula_transmissions", null);
  }

  /** With room for all three members in the list, each multicasts once, and the middle one wins. */
  @Test
  void aProtocolsRowListsItsCentersAndItsFormula() {
    Map<String, Object> row =
        StudyRuns.point("centers:members=3", "min-memb:weight=max-dist:best=3")
            .run(SampleGraphs.path(3, 1), 1)
            .get(0);

    assertThat(row)
        .containsEntry("center_list", "1 0 2")
        .containsEntry("formula_transmissions", 3.0)
        .containsEntry("moves", null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "centers:members=3:sources=4 | rsst | sources: found 4 sources for 3 members",
        "centers:routing=hierarchical | rsst | routing: needs regions",
        "centers:hierarchy=all-gateways | rsst | hierarchy: needs regions",
        "centers:hierarchy=all-gateways | hillclimb | for one tree only",
        "centers | class-a:weight=cost | est-cost",
        "centers | min-memb:threshold=1.5 | from 0 to 1",
        "centers | min-memb:loss=1 | from 0 to 0.9",
        "centers | hillclimb:candidates=3+x | found 'x'",
        "centers | hillclimb:candidates=3:willing=0.5 | not both"
      })
  void badSettingsAreNamed(String study, String algorithm, String message) {
    assertThatThrownBy(() -> StudyRuns.point(study, algorithm).run(FLAT, 1))
        .isInstanceOf(BadSettingException.class)
        .isNotInstanceOf(TooSmallException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"centers:members=51", "centers:members=10%:sources=6"})
  void aNetworkCanBeTooSmall(String study) {
    assertThatThrownBy(() -> StudyRuns.point(study).run(FLAT, 1))
        .isInstanceOf(TooSmallException.class);
  }
}
