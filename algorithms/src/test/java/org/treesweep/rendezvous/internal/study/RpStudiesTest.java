package org.treesweep.rendezvous.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.treesweep.SampleGraphs;
import org.treesweep.graph.Topology;
import org.treesweep.settings.BadSettingException;
import org.treesweep.study.StudyRuns;
import org.treesweep.study.TooSmallException;

class RpStudiesTest {
  private static final String METHOD = "font-mlynek";

  /** A path 0-1-2-3-4-5-6, with two more leaves on node 1. */
  private static final Topology BROOM =
      SampleGraphs.of(9, 0, 1, 1, 1, 2, 1, 2, 3, 1, 3, 4, 1, 4, 5, 1, 5, 6, 1, 1, 7, 1, 1, 8, 1);

  @Test
  void eachSelectorPicksByItsOwnRule() {
    List<Map<String, Object>> rows = StudyRuns.point("rp-sets:groups=0").run(BROOM, 1);
    assertThat(rows.subList(0, 4))
        .extracting(row -> row.get("rp_ids"))
        .containsExactly("2", "1", "2", "3");
    assertThat(rows.get(0))
        .containsEntry("score", 3 + 16 + 16 + 9 + 4 + 1.0)
        .containsEntry("peak_load", 4.0)
        .containsEntry("eccentricity", 4)
        .containsEntry("all_centers", false)
        .containsEntry("bound_top", true)
        .containsEntry("bound_two_levels", true)
        .containsEntry("optimal", true)
        .containsEntry("same_levels", true)
        .containsEntry("search", "exact")
        .containsEntry("traffic_peak", null);
    assertThat(rows.get(1))
        .containsEntry("peak_ratio", 1.25)
        .containsEntry("bound_top", false)
        .containsEntry("optimal", null);
    assertThat(rows.get(3)).containsEntry("all_centers", true);
  }

  @Test
  void whenTheOnlyRpFailsTheNextLevelTakesOver() {
    Map<String, Object> row =
        StudyRuns.point("rp-sets:members=100%", METHOD).run(SampleGraphs.path(3, 5), 1).get(0);
    assertThat(row)
        .containsEntry("rp_ids", "1")
        .containsEntry("max_delay", 10.0)
        .containsEntry("stretch", 1.0)
        .containsEntry("failed_max_delay", 15.0)
        .containsEntry("failed_stretch", 1.5);
    // Of three packets, all go down each link and one goes up it.
    assertThat((double) row.get("traffic_peak")).isCloseTo(5 * 4 / 3.0, within(1e-9));
    assertThat(StudyRuns.point("rp-sets:members=2:candidates=1", METHOD).run(BROOM, 1).get(0))
        .containsEntry("rps", 1)
        .containsEntry("failed_max_delay", null);
  }

  @Test
  void aScoreBeyondADoubleIsNullAndNeverInfinite() {
    List<Map<String, Object>> rows = StudyRuns.point("rp-sets:groups=0:exponent=600").run(BROOM, 1);
    assertThat(rows.get(0)).containsEntry("score", null).containsEntry("score_ratio", 1.0);
    assertThat((double) rows.get(1).get("score_ratio"))
        .isCloseTo(Math.pow(1.25, 600) / 2, withinPercentage(1e-6));
  }

  @Test
  void theLevelsStudyListsEachLevel() {
    List<Map<String, Object>> rows = StudyRuns.point("rp-levels").run(BROOM, 1);
    assertThat(rows)
        .extracting(row -> row.get("ids"))
        .containsExactly("2", "3", "4", "1, 5", "0, 6, 7, 8");
    assertThat(rows.get(4))
        .containsEntry("level", 4)
        .containsEntry("paper_priority", 0)
        .containsEntry("leaves", 4L)
        .containsEntry("eccentricity", 6);
  }

  @Test
  void countsThatDoNotFitAreRefused() {
    for (String point : List.of("hosts=10", "candidates=10", "hosts=5:members=6")) {
      assertThatThrownBy(() -> StudyRuns.point("rp-sets:" + point).run(BROOM, 1))
          .isInstanceOf(TooSmallException.class);
    }
    for (String point : List.of("hosts=0", "candidates=0", "exponent=1", "hash-mask=33")) {
      assertThatThrownBy(() -> StudyRuns.point("rp-sets:" + point))
          .isInstanceOf(BadSettingException.class);
    }
  }

  /** The values of a separate implementation, within about four combined standard errors. */
  @Test
  void thePapersSettingsAgreeWithASeparateImplementation() {
    Map<Integer, Double> bound = Map.of(20, 0.71, 50, 0.61, 100, 0.48);
    bound.forEach(
        (nodes, share) -> {
          List<Map<String, Object>> rows =
              StudyRuns.point("rp-sets:groups=0").sweep("waxman:degree=3:nodes=" + nodes, 150);
          assertThat(StudyRuns.mean(rows, METHOD, "bound_top")).isCloseTo(share, within(0.2));
          assertThat(StudyRuns.mean(rows, METHOD, "same_levels")).isLessThan(0.08);
          assertThat(StudyRuns.mean(rows, METHOD, "finalist_share")).isBetween(0.55, 0.72);
          assertThat(StudyRuns.mean(rows, "highest-degree", "peak_ratio")).isBetween(1.27, 1.48);
          assertThat(StudyRuns.mean(rows, "random", "peak_ratio")).isCloseTo(1.7, within(0.17));
          if (nodes == 20) {
            assertThat(StudyRuns.mean(rows, METHOD, "optimal")).isGreaterThan(0.9);
          }
        });
  }
}
