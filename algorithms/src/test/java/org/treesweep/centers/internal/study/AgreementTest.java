package org.treesweep.centers.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treesweep.study.StudyRuns;

/** Means from a separate implementation of the same model, within four combined standard errors. */
class AgreementTest {
  private static final List<Map<String, Object>> ROWS =
      StudyRuns.point("centers:members=10:sources=5").sweep("waxman:nodes=50:degree=4", 1500);

  @ParameterizedTest
  @CsvSource({
    "mspt, 1.031, 1.119",
    "hc-m, 1.063, 1.056",
    "act, 1.086, 0.995",
    "memmt, 1.087, 1.106",
    "hc-s, 1.134, 1.090",
    "dct, 1.142, 0.959",
    "memst, 1.152, 1.118",
    "mct, 1.155, 0.985",
    "gct, 1.162, 1.020",
    "tourney, 1.168, 1.096",
    "rsst, 1.187, 1.200"
  })
  void ratiosOnFiftyNodesAgree(String algorithm, double cost, double delay) {
    assertAgrees(algorithm, "cost_ratio", cost);
    assertAgrees(algorithm, "delay_ratio", delay);
  }

  @ParameterizedTest
  @CsvSource({"waxman:nodes=50:degree=4, 600, 0.865, 0.043", "hierarchical, 100, 0.972, 0.03"})
  void hillClimbingSavesAsMuchOverTheGlobalCenter(
      String generator, int trials, double expected, double fourErrors) {
    List<Map<String, Object>> rows =
        StudyRuns.point("centers:members=5", "hc-m", "gct").sweep(generator, trials);

    assertThat(
            StudyRuns.mean(rows, "hc-m", "cost_ratio") / StudyRuns.mean(rows, "gct", "cost_ratio"))
        .isCloseTo(expected, within(fourErrors));
  }

  /** The other implementation's means are of 300 trials. */
  private static void assertAgrees(String algorithm, String column, double expected) {
    double mean = StudyRuns.mean(ROWS, algorithm, column);
    double variance =
        ROWS.stream()
            .filter(row -> algorithm.equals(row.get("algorithm")))
            .mapToDouble(
                row -> Math.pow((double) Objects.requireNonNull(row.get(column)) - mean, 2))
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(expected, within(4 * Math.sqrt(variance / 300 + variance / 1500)));
  }
}
