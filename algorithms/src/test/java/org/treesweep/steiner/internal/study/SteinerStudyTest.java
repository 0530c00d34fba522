package org.treesweep.steiner.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treesweep.SampleGraphs;
import org.treesweep.study.StudyRuns;
import org.treesweep.study.TooSmallException;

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
    for (Map<String, Object> row :
        StudyRuns.point("steiner:members=20", "sph", "exact:budget=0").sweep("doar", 2)) {
      assertThat(row).containsEntry("optimal", false).containsEntry("optimality_ratio", null);
      assertThat((double) row.get("lower_bound")).isLessThan((double) row.get("cost"));
    }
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
