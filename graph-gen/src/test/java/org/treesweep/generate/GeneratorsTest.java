package org.treesweep.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.SampleGraphs;
import org.treesweep.graph.DisjointSets;
import org.treesweep.graph.Positions;
import org.treesweep.graph.Regions;
import org.treesweep.graph.Topology;
import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.BadSettingException;

class GeneratorsTest {
  private static double mean(String spelling, int trials, ToDoubleFunction<Topology> measure) {
    Generator.Model model = SampleGraphs.model(spelling);
    return IntStream.range(0, trials)
        .mapToObj(seed -> model.generate(new Seed(seed)))
        .mapToDouble(measure)
        .average()
        .orElseThrow();
  }

  private static double degree(Topology topology) {
    return 2.0 * topology.links() / topology.nodes();
  }

  private static double meanLength(Topology topology) {
    return IntStream.range(0, topology.links())
        .mapToDouble(link -> topology.real(topology.delay(link)))
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "50,4,0.25,100",
    "201,2.5,0.05,251",
    "5,1.8,0.25,5",
    "2,1,0.25,1",
    "12,11,0.01,66",
    "40,3,0.000001,60"
  })
  void degreeGivesExactlyItsLinksRoundedHalfUp(int nodes, String degree, String alpha, int links) {
    for (int seed = 0; seed < 5; seed++) {
      assertThat(
              SampleGraphs.generate(
                      "waxman:nodes=" + nodes + ":degree=" + degree + ":alpha=" + alpha, seed)
                  .links())
          .isEqualTo(links);
    }
  }

  /** At alpha 0.04 most graphs are finished by clocks, so both ways meet the plain process. */
  @ParameterizedTest
  @ValueSource(doubles = {0.25, 0.04})
  void arrivalsHaveTheLengthsOfThePlainProcess(double alpha) {
    UniformRandomProvider random = new Seed(5).random();
    WaxmanSquare square = WaxmanSquare.of(1000, alpha);
    double[] lengths = new double[600];
    for (int trial = 0; trial < lengths.length; trial++) {
      Positions positions = square.scatter(random, 16);
      DisjointSets parts = new DisjointSets(16);
      Set<List<Integer>> kept = new HashSet<>();
      int others = 0;
      while (kept.size() < 24) {
        int[] ends = Arrays.stream(Draws.distinct(random, 16, 2)).sorted().toArray();
        double length = positions.euclidean(ends[0], ends[1]);
        List<Integer> pair = List.of(ends[0], ends[1]);
        if (random.nextDouble() < Math.exp(-length / square.reach())
            && !kept.contains(pair)
            && (parts.union(ends[0], ends[1]) || others++ < 9)) {
          kept.add(pair);
          lengths[trial] += length / 24;
        }
      }
    }
    double mean = Arrays.stream(lengths).average().orElseThrow();
    double error =
        Math.sqrt(Arrays.stream(lengths).map(length -> (length - mean) * (length - mean)).sum())
            / lengths.length;
    assertThat(
            mean(
                "waxman:nodes=16:degree=3:weights=distance:alpha=" + alpha,
                600,
                GeneratorsTest::meanLength))
        .isCloseTo(mean, within(4 * Math.sqrt(2) * error));
  }

  @Test
  void graphOfAharoniAndCohenHasTheKnownDegrees() {
    String printed = "waxman:nodes=100:side=400:beta=0.4:alpha=0.1:max-distance=576";
    assertThat(mean(printed, 200, GeneratorsTest::degree)).isCloseTo(3.6, within(0.12));
    assertThat(mean(printed + ":draws=2", 200, GeneratorsTest::degree))
        .isCloseTo(6.5, within(0.15));
  }

  @Test
  void rejectionSetsBetaForTheDegree() {
    assertThat(mean("waxman:nodes=40:degree=9:connect=reject", 400, GeneratorsTest::degree))
        .isCloseTo(9, within(0.2));
  }

  @Test
  void rejectionGivesUpWithACure() {
    assertThatThrownBy(
            () ->
                SampleGraphs.generate("waxman:nodes=200:degree=2.5:connect=reject:attempts=20", 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("none of 20");
  }

  @Test
  void doarHasTheLinksOfBauerAndVarma() {
    assertThat(mean("doar", 200, Topology::links)).isCloseTo(604, within(10.0));
    assertThat(SampleGraphs.model("doar").shape().links()).isCloseTo(604, within(10));
  }

  @Test
  void onlyGatewaysCarryTheBackbone() {
    Topology topology = SampleGraphs.generate("hierarchical", 3);
    Regions regions = topology.regions().orElseThrow();
    int[] backbone =
        IntStream.range(0, topology.links())
            .filter(link -> regions.of(topology.low(link)) != regions.of(topology.high(link)))
            .toArray();
    assertThat(backbone).hasSize(10);
    Arrays.stream(backbone)
        .flatMap(link -> IntStream.of(topology.low(link), topology.high(link)))
        .forEach(
            node -> assertThat(regions.gateways()[regions.of(node)]).hasSize(2).contains(node));
    IntStream.range(0, 8)
        .forEach(region -> assertThat(topology.region(region).links()).isEqualTo(100));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "waxman:nodes=50:degree=1.9",
        "waxman:nodes=5:degree=4.2",
        "waxman:nodes=5",
        "waxman:nodes=5:degree=2:beta=0.1",
        "waxman:nodes=50:degree=40:connect=reject",
        "hierarchical:nodes=401",
        "hierarchical:regions=2"
      })
  void impossibleSettingsAreRefusedBeforeAnyGraphIsMade(String spelling) {
    assertThatThrownBy(() -> SampleGraphs.model(spelling)).isInstanceOf(BadSettingException.class);
  }

  /** Published numbers rest on these streams. If this fails, results have changed. */
  @Test
  void seededSequencesKeepTheirFirstValues() {
    assertThat(
            Stream.concat(
                Stream.of(
                    new Seed(1).with("topology").with(0).hex(),
                    Long.toHexString(new Seed(1).random().nextLong())),
                Stream.of(
                        "waxman:nodes=50:degree=4",
                        "waxman:nodes=50:beta=0.3:weights=distance",
                        "hierarchical",
                        "doar")
                    .map(spelling -> SampleGraphs.generate(spelling, 1).fingerprint().hex())))
        .containsExactly(
            "0ed38b96f3605568",
            "2421504b372fb732",
            "75dff0ac27b0a5b4",
            "5a1005a64feb30fd",
            "bafad6a4b2665e19",
            "ea451c583d9f4f12");
  }
}
