package org.treesweep.steiner.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treesweep.SampleGraphs;
import org.treesweep.graph.Topology;
import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.routing.Network;
import org.treesweep.routing.Table;
import org.treesweep.settings.Settings;
import org.treesweep.steiner.SteinerAlgorithm;
import org.treesweep.steiner.SteinerBattery;
import org.treesweep.study.Column;
import org.treesweep.study.Entrant;
import org.treesweep.study.Study;
import org.treesweep.study.StudyRuns;
import org.treesweep.study.TooSmallException;
import org.treesweep.study.Trial;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.SmallProblem;

class SteinerStudyTest {
  private static final List<String> CENTRAL = List.of("sph", "k-sph", "sph-z", "adh", "pruned-mst");

  /** The means are those of a separate implementation, each within 0.009. */
  @ParameterizedTest
  @CsvSource({"20, 1.022, 1.019, 1.005, 1.005, 1.364", "60, 1.016, 1.012, 1.006, 1.001, 1.151"})
  void thePapersSettingsGiveTheKnownCompetitiveness(
      int members, double sph, double kruskal, double sphZ, double adh, double mst) {
    List<Map<String, Object>> rows =
        StudyRuns.point("steiner:members=" + members).sweep("doar", 80);
    double[] expected = {sph, kruskal, sphZ, adh, mst};
    for (int i = 0; i < expected.length; i++) {
      String name = CENTRAL.get(i);
      double mean = StudyRuns.mean(rows, name, "competitiveness");
      double squares =
          rows.stream()
              .filter(row -> row.get("algorithm").equals(name))
              .mapToDouble(row -> Math.pow((double) row.get("competitiveness") - mean, 2))
              .sum();
      // Theirs come from 100 trials or more, and are rounded to three decimals.
      double error = Math.sqrt(squares / 79 * (1.0 / 80 + 1.0 / 100));
      assertThat(mean).as(name).isCloseTo(expected[i], within(4 * error + 0.0005));
      assertThat(StudyRuns.mean(rows, name, "optimal")).isEqualTo(1);
      assertThat(StudyRuns.mean(rows, name, "optimality_ratio")).isGreaterThan(mean);
    }
  }

  @Test
  void thePapersNetworksHave604LinksOnAverage() {
    double mean =
        IntStream.range(0, 300)
            .map(seed -> SampleGraphs.generate("doar", seed).links())
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(604, within(4 * Math.hypot(2, 1.4)));
  }

  @Test
  void onlyThePapersHeuristicsSetTheCompetitiveness() {
    List<Map<String, Object>> rows =
        StudyRuns.point("steiner:members=10%", "pruned-mst", "mehlhorn", "exact").sweep("doar", 3);
    assertThat(StudyRuns.mean(rows, "pruned-mst", "competitiveness")).isEqualTo(1);
    assertThat(StudyRuns.mean(rows, "exact", "competitiveness")).isLessThan(1);
    assertThat(StudyRuns.mean(rows, "exact", "optimality_ratio")).isEqualTo(1);
    assertThat(rows.get(0)).containsEntry("members", 20).containsEntry("messages", null);
    assertThat(StudyRuns.point("steiner:members=5", "kmb").sweep("doar", 1).get(0))
        .containsEntry("competitiveness", null);
  }

  @Test
  void aTrialWithoutProofIsMarkedAndHasNoOptimalityRatio() {
    List<Map<String, Object>> rows =
        StudyRuns.point("steiner:members=20", "sph", "exact:budget=0").sweep("doar", 2);

    assertThat(rows).hasSize(4);
    for (Map<String, Object> row : rows) {
      assertThat(row).containsEntry("optimal", false).containsEntry("optimality_ratio", null);
      assertThat((double) row.get("lower_bound")).isLessThan((double) row.get("cost"));
    }
  }

  /** Neither entrant gives a bound, and only k-sph is a heuristic of the paper. */
  @Property(seed = "1", tries = 100)
  void aRowScoresItsTreeAgainstBruteForce(
      @ForAll(supplier = SmallProblem.Any.class) SmallProblem problem) {
    Topology topology = problem.topology();
    int size = problem.group().size();
    int[] group =
        Draws.distinct(new Seed(1).with("group").with(size).random(), topology.nodes(), size);
    double optimum = (double) SteinerBattery.bruteForce(topology, group);
    List<Map<String, Object>> rows =
        StudyRuns.point("steiner:members=" + size, "k-sph", "kmb").run(topology, 1);

    assertThat(rows)
        .hasSize(2)
        .allSatisfy(
            row -> {
              double cost = (double) row.get("cost");
              assertThat(row)
                  .containsEntry("optimal", true)
                  .containsEntry("lower_bound", optimum)
                  .containsEntry("optimality_ratio", Column.ratio(cost, optimum))
                  .containsEntry("bound_ratio", Column.ratio(cost, optimum))
                  .containsEntry(
                      "competitiveness", Column.ratio(cost, (double) rows.get(0).get("cost")));
            });
  }

  @Test
  void aRowsTreeAndTrafficAreThoseOfTheTrialsRequest() {
    Entrant<SteinerAlgorithm> entrant = Entrant.of(SteinerAlgorithm.class, "d-sph");
    SteinerStudy study = (SteinerStudy) Study.registry().get("steiner");
    Study.Point<SteinerStudy.Row> point =
        study.configure(Settings.of(study.parameters(), Map.of("members", "5")), List.of(entrant));
    Topology topology = SampleGraphs.generate("doar:nodes=30", 1);
    Trial trial = new Trial(Network.computed(topology), new Seed(1));
    Outcome expected =
        entrant.algorithm().build(trial.network(), point.request(trial).orElseThrow());
    Outcome.Traffic traffic = expected.traffic().orElseThrow();
    List<Outcome> trees = new ArrayList<>();
    point.run(trial, (variant, row, tree) -> trees.add(tree.get()));

    assertThat(trees).singleElement().usingRecursiveComparison().isEqualTo(expected);
    assertThat(point.tables()).containsExactly(Table.COST);
    assertThat(StudyRuns.point("steiner:members=5", "d-sph").run(topology, 1).get(0))
        .containsEntry("links", expected.links().length)
        .containsEntry("messages", traffic.messages())
        .containsEntry("link_messages", traffic.linkMessages())
        .containsEntry("convergence_time", topology.real((double) traffic.convergenceTime()));
  }

  @Test
  void theOptimumCanBeLeftOut() {
    assertThat(StudyRuns.point("steiner:members=5:optimum=false", "sph").sweep("doar", 1).get(0))
        .containsEntry("optimal", null)
        .containsEntry("optimality_ratio", null)
        .containsEntry("competitiveness", 1.0);
  }

  @Test
  void aGroupLargerThanTheNetworkIsRefused() {
    assertThatThrownBy(() -> StudyRuns.point("steiner:members=4").run(SampleGraphs.path(3, 1), 1))
        .isInstanceOf(TooSmallException.class)
        .hasMessageContainingAll("members", "4", "3 nodes");
  }
}
