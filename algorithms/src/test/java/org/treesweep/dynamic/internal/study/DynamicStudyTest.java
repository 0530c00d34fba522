package org.treesweep.dynamic.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.SampleGraphs;
import org.treesweep.dynamic.DynamicAlgorithm;
import org.treesweep.dynamic.PairedRatio;
import org.treesweep.graph.Topology;
import org.treesweep.random.Seed;
import org.treesweep.routing.Network;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Settings;
import org.treesweep.study.Entrant;
import org.treesweep.study.Study;
import org.treesweep.study.StudyRuns;
import org.treesweep.study.Trial;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.Request;

class DynamicStudyTest {
  private static final String PAPERS = "waxman:nodes=200:degree=5:alpha=0.05:weights=distance";
  private static final Topology SMALL =
      SampleGraphs.generate("waxman:nodes=40:degree=4:weights=distance", 1);

  /** The values are those of a separate implementation, on 100 trials or more. */
  @Test
  void ratiosToCbtAgreeWithASeparateImplementation() {
    List<Map<String, Object>> rows =
        StudyRuns.point("dynamic:sources=5:sizes=40:events=8000").sweep(PAPERS, 100);
    List<String> names = List.of("grd", "wgt", "sopt", "topt", "mdt");
    Map<String, double[]> expected =
        Map.of(
            "avg_delay", new double[] {1.052, 0.978, 0.898, 0.954, 0.939},
            "max_delay", new double[] {1.198, 1.059, 0.845, 0.960, 0.920},
            "links", new double[] {0.985, 0.968, 0.954, 0.965, 0.958});
    expected.forEach(
        (metric, ratios) -> {
          for (int i = 0; i < ratios.length; i++) {
            PairedRatio.of(rows, metric, names.get(i), "cbt")
                .assertAgreesWith(ratios[i], names.get(i) + " " + metric);
          }
        });
  }

  /** The separate implementation has the least maximum delays at an omega of 1 or more. */
  @ParameterizedTest
  @CsvSource({"sopt:omega=1, sopt:omega=0.8", "mdt:omega=1, mdt:omega=0.4"})
  void thePapersOmegaIsNotTheBestForTheMaximumDelay(String better, String papers) {
    List<Map<String, Object>> rows =
        StudyRuns.point("dynamic:sources=3:sizes=20:events=5000", better, papers)
            .sweep(PAPERS.replace("degree=5", "degree=3"), 80);
    PairedRatio ratio = PairedRatio.of(rows, "max_delay", better, papers);
    assertThat(ratio.value() + 2 * ratio.error()).isLessThan(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sources=3", "source-share=0.1"})
  void aRowIsTheMeanOfTheVisitsThatATraceLists(String sources) {
    String walk = ":events=3000:max-size=20:" + sources;
    List<Map<String, Object>> visits =
        StudyRuns.point("dynamic-traces:size=8:interval=1" + walk, "sopt").run(SMALL, 4);
    Map<String, Object> row =
        StudyRuns.point("dynamic:sizes=8" + walk, "sopt").run(SMALL, 4).get(0);
    assertThat(row)
        .containsEntry("visits", visits.size())
        .containsEntry("size", 8)
        .containsEntry("sources", sources.equals("sources=3") ? 3 : null);
    for (String metric : List.of("avg_delay", "max_delay", "links", "cost")) {
      assertThat((Double) row.get(metric))
          .isCloseTo(StudyRuns.mean(visits, "sopt", metric), withinPercentage(1e-9));
    }
    assertThat(PairedRatio.values(visits, "sopt", "max_delay")).doesNotContain(0);
    assertThat(StudyRuns.point("dynamic:sizes=8:measure=last" + walk, "sopt").run(SMALL, 4))
        .singleElement()
        .matches(last -> last.get("cost").equals(visits.get(visits.size() - 1).get("cost")));
  }

  @Test
  void visitsWithoutASourceAreSkipped() {
    IntFunction<Integer> visits =
        percent ->
            (Integer)
                StudyRuns.point("dynamic:sizes=6:max-size=9:source-share=" + percent + "%", "grd")
                    .run(SMALL, 1)
                    .get(0)
                    .get("visits");
    assertThat((double) visits.apply(10) / visits.apply(100))
        .isCloseTo(1 - Math.pow(0.9, 6), within(0.08));
  }

  @Test
  void aTraceHoldsTheFirstVisitOfEachInterval() {
    String trace = "dynamic-traces:size=10:max-size=20:events=1950:interval=";
    Map<Long, Object> firsts = new TreeMap<>();
    for (Map<String, Object> row : StudyRuns.point(trace + 1, "grd").run(SMALL, 2)) {
      long event = (Long) row.get("event");
      firsts.putIfAbsent(Math.min(1950, (event + 99) / 100 * 100), event);
    }
    assertThat(
            StudyRuns.point(trace + 100, "grd").run(SMALL, 2).stream()
                .collect(Collectors.toMap(row -> row.get("event"), row -> row.get("sampled_at"))))
        .hasSizeGreaterThan(10)
        .isEqualTo(firsts);
  }

  @Test
  void aRowDependsNeitherOnOtherAlgorithmsNorOnOtherSizes() {
    List<Map<String, Object>> alone =
        StudyRuns.point("dynamic:source-share=0.5:events=2000:sizes=20", "mdt").run(SMALL, 7);

    assertThat(alone)
        .singleElement()
        .isIn(StudyRuns.point("dynamic:source-share=0.5:events=2000").run(SMALL, 7));
  }

  @Test
  void aSizeThatIsNeverReachedIsLeftOut() {
    assertThat(StudyRuns.point("dynamic:sources=2", "cbt").run(SMALL, 1))
        .extracting(row -> row.get("size"))
        .containsExactly(10, 20);
  }

  @Test
  void theRequestOfALastVisitBuildsTheRowsTree() {
    DynamicStudy study = new DynamicStudy();
    Entrant<DynamicAlgorithm> topt = Entrant.of(DynamicAlgorithm.class, "topt");
    Map<String, String> given = Map.of("sources", "3", "sizes", "12", "measure", "last");
    Study.Point<DynamicStudy.Row> point =
        study.configure(Settings.of(study.parameters(), given), List.of(topt));
    Trial trial = new Trial(Network.computed(SMALL), new Seed(3));
    List<Outcome> trees = new ArrayList<>();
    point.run(trial, (variant, row, tree) -> trees.add(tree.get()));
    Request request = point.request(trial).orElseThrow();
    assertThat(request.members()).hasSize(12);
    assertThat(trees)
        .singleElement()
        .usingRecursiveComparison()
        .isEqualTo(topt.algorithm().build(trial.network(), request));
  }

  @Test
  void aRowOfOneVisitHoldsTheMeasuresOfItsTreeInTheUsersUnit() {
    // Two members beside one source fill the network, so the tree is the whole path.
    Topology path = Topology.builder(3).decimals(1).link(0, 1, 10, 25).link(1, 2, 10, 45).build();
    Map<String, Object> row =
        StudyRuns.point("dynamic:sizes=2:measure=last:events=2", "grd").run(path, 1).get(0);

    assertThat(row).containsEntry("cost", 7.0).containsEntry("links", 2.0);
    assertThat(List.of(row.get("max_delay"), row.get("avg_delay")))
        .isIn(List.of(1.0, 1.0), List.of(2.0, 1.5));
  }

  @ParameterizedTest
  @CsvSource({
    "dynamic:sources=2:source-share=0.5, source-share",
    "dynamic:source-share=1.5, source-share",
    "dynamic:sources=0, sources",
    "dynamic:sources=40, sources",
    "dynamic:sizes=91, sizes",
    "dynamic:sizes=40, sizes",
    "dynamic:min-size=90, min-size",
    "dynamic:max-size=4, max-size",
    "dynamic:events=9, events",
    "dynamic-traces:size=100, size",
    "dynamic-traces:interval=0, interval"
  })
  void anImpossibleSettingIsRefusedByName(String spelling, String key) {
    assertThatThrownBy(() -> StudyRuns.point(spelling).run(SMALL, 1))
        .isInstanceOf(BadSettingException.class)
        .hasMessageStartingWith(key + ": ");
  }
}
