package org.treesweep.jobs.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.treesweep.jobs.cli.Cli;
import org.treesweep.jobs.figures.internal.svg.NumberText;
import org.treesweep.jobs.queries.internal.Sql;

/** Works the numbers of each kind of figure out again from the rows of the trials. */
class FigureNumbersTest {
  private static final SampleRun RUN = SampleRun.get();
  private static final List<Map<String, String>> TRIALS =
      query("SELECT * FROM centers ORDER BY network, trial");

  private static List<Map<String, String>> query(String sql) {
    return SampleRun.csv(Cli.run("sql", RUN.folder(), sql, "--format", "csv").ok().out());
  }

  private static List<Map<String, String>> figure(String name) {
    List<Map<String, String>> rows = SampleRun.csv(RUN.text("figures/" + name + ".csv"));
    assertThat(rows).isNotEmpty();
    return rows;
  }

  private static List<String> texts(String name) {
    return Pictures.texts(RUN.text("figures/" + name + ".svg"));
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static double[] flat(
      String column, @Nullable String algorithm, String nodes, @Nullable String members) {
    return TRIALS.stream()
        .filter(
            row ->
                Arrays.asList("flat", algorithm, nodes, members)
                    .equals(
                        Stream.of("experiment", "algorithm", "nodes", "members")
                            .map(row::get)
                            .toList()))
        .mapToDouble(row -> number(row, column))
        .toArray();
  }

  /** The mean and how far its 95% interval reaches. */
  private static double[] interval(double[] values) {
    DescriptiveStatistics all = new DescriptiveStatistics(values);
    double t = new TDistribution(values.length - 1).inverseCumulativeProbability(0.975);
    return new double[] {all.getMean(), t * all.getStandardDeviation() / Math.sqrt(values.length)};
  }

  @Test
  void metricAloneGivesMeansAlongTheLongestAxis() {
    assertThat(figure("plain"))
        .hasSize(24)
        .allSatisfy(
            row -> {
              String[] series = row.getOrDefault("series", "").split(", nodes ", -1);
              double[] mean = interval(flat("cost", series[0], series[1], row.get("x")));
              assertThat(number(row, "y")).isCloseTo(mean[0], within(1e-9));
              assertThat(number(row, "low")).isCloseTo(mean[0] - mean[1], within(1e-6));
              assertThat(number(row, "high")).isCloseTo(mean[0] + mean[1], within(1e-6));
            });
    assertThat(texts("plain"))
        .contains("members", "tree cost (hops)", "Means of 12 trials, with 95% intervals.");
  }

  @Test
  void endsOfRatiosIntervalAreWherePairedTestJustRejects() {
    assertThat(figure("flat.ratio"))
        .filteredOn(row -> !"rsst".equals(row.get("series")))
        .hasSize(8)
        .allSatisfy(
            row -> {
              double[] a = flat("cost", row.get("series"), "30", row.get("x"));
              double[] b = flat("cost", "rsst", "30", row.get("x"));
              assertThat(number(row, "y")).isCloseTo(interval(a)[0] / interval(b)[0], within(1e-9));
              for (String end : List.of("low", "high")) {
                double[] gap =
                    interval(
                        IntStream.range(0, a.length)
                            .mapToDouble(i -> a[i] - number(row, end) * b[i])
                            .toArray());
                assertThat(gap[0]).isCloseTo(end.equals("low") ? gap[1] : -gap[1], within(1e-6));
              }
            });
  }

  @Test
  void realNetworksCountOnceEach() {
    Map<String, Map<String, Double>> means =
        TRIALS.stream()
            .filter(row -> "real".equals(row.get("experiment")))
            .collect(
                Collectors.groupingBy(
                    row -> row.getOrDefault("algorithm", ""),
                    Collectors.groupingBy(
                        row -> row.getOrDefault("network", ""),
                        TreeMap::new,
                        Collectors.averagingDouble(row -> number(row, "delay_ratio")))));
    double[] a =
        means.getOrDefault("hc-m", Map.of()).values().stream().mapToDouble(mean -> mean).toArray();
    double[] b =
        means.getOrDefault("rsst", Map.of()).values().stream().mapToDouble(mean -> mean).toArray();
    double high = number(figure("real.ratio").get(1), "high");
    double[] gap =
        interval(IntStream.range(0, a.length).mapToDouble(i -> a[i] - high * b[i]).toArray());
    assertThat(gap[0]).isCloseTo(-gap[1], within(1e-6));
    assertThat(figure("pooled")).allSatisfy(row -> assertThat(row.get("low")).isEmpty());
  }

  @Test
  void barsStatisticsAndScatterReadTheRightCells() {
    assertThat(figure("bars"))
        .hasSize(6)
        .allSatisfy(
            row -> {
              String members = row.getOrDefault("series", "").replaceAll(".* ", "");
              assertThat(number(row, "y"))
                  .isCloseTo(
                      interval(flat("max_delay", row.get("x"), "20", members))[0], within(1e-9));
            });
    assertThat(figure("moves"))
        .hasSize(4)
        .allSatisfy(
            row ->
                assertThat(number(row, "y"))
                    .isEqualTo(
                        new DescriptiveStatistics(flat("moves", "hc-m", "20", row.get("x")))
                            .getMax()));
    assertThat(texts("moves")).contains("No value of moves for rsst, memmt.");
    assertThat(figure("trade-off"))
        .hasSize(12)
        .allSatisfy(
            row -> {
              assertThat(number(row, "x"))
                  .isCloseTo(
                      interval(flat("cost", row.get("series"), "30", row.get("along")))[0],
                      within(1e-9));
              assertThat(number(row, "y"))
                  .isCloseTo(
                      interval(flat("max_delay", row.get("series"), "30", row.get("along")))[0],
                      within(1e-9));
            });
  }

  @Test
  void binsHoldTheirLowerEdgeAndSharesAreOfAllRows() {
    assertThat(figure("histogram"))
        .hasSize(6)
        .allSatisfy(
            row -> {
              double[] values = flat("cost_ratio", row.get("series"), "30", "6");
              long count =
                  Arrays.stream(values)
                      .filter(
                          value -> value >= number(row, "x_low") && value < number(row, "x_high"))
                      .count();
              assertThat(number(row, "y")).isCloseTo(count / 12.0, within(1e-9));
            });
    assertThat(String.join(" ", texts("histogram")))
        .containsPattern("Beyond the axis: [\\d.]+% of rsst");
  }

  @Test
  void cdfIsTheEmpiricalOne() {
    assertThat(figure("cdf"))
        .allSatisfy(
            row -> {
              long count =
                  Arrays.stream(flat("cost", row.get("series"), "30", "9"))
                      .filter(value -> value <= number(row, "x"))
                      .count();
              assertThat(number(row, "y")).isCloseTo(count / 12.0, within(1e-9));
            });
    assertThat(figure("cdf")).filteredOn(row -> number(row, "y") == 1).hasSize(3);
  }

  @Test
  void topologyCountsOnceThoughManyPointsShareIt() {
    List<Map<String, String>> topologies =
        query(
            "SELECT concat('nodes ', nodes) AS series, diameter AS x FROM topologies WHERE"
                + " experiment = 'flat'");
    assertThat(figure("diameters"))
        .allSatisfy(
            row -> {
              assertThat(number(row, "n")).isEqualTo(12);
              assertThat(number(row, "x_high") - number(row, "x_low")).isEqualTo(1);
              assertThat(topologies)
                  .filteredOn(one -> row.entrySet().containsAll(one.entrySet()))
                  .hasSize((int) number(row, "count"));
            });
  }

  @Test
  void treesAreThoseOfTheTrialsRows() {
    for (String algorithm : List.of("rsst", "memmt", "hc-m")) {
      int links = (int) flat("cost", algorithm, "30", "6")[1];
      assertThat(figure("trees"))
          .filteredOn(row -> algorithm.equals(row.get("algorithm")))
          .hasSize(links);
      assertThat(texts("trees"))
          .contains(algorithm + ": cost " + links, "center", "source", "member");
    }
    assertThat(texts("map")).anyMatch(text -> text.matches("\\w+: .*hc-m.*"));
  }

  @Test
  void fitIsShownAndSaved() {
    Map<String, String> row = figure("fit").get(0);
    double fitted =
        number(row, "h") - number(row, "a") * Math.exp(-number(row, "x") / number(row, "b"));
    assertThat(fitted).isCloseTo(number(row, "y"), within(2 * number(row, "rms")));
    assertThat(String.join(" ", texts("fit")))
        .contains("Fitted: alpha 0.25.", "h = " + NumberText.rounded(number(row, "h"), 4));
  }

  @Test
  void algorithmWithoutTheAxisIsDrawnLevel() {
    assertThat(figure("omega"))
        .filteredOn(row -> "cbt".equals(row.get("series")))
        .extracting(row -> row.get("x") + ":" + row.get("y"))
        .containsExactly("0.1:1", "0.5:1", "1:1");
  }

  @Test
  void queriesKeepToTheirExperimentAndTheirTextStaysText() {
    assertThat(figure("ranking"))
        .extracting(row -> row.get("trials"))
        .containsExactly("96", "96", "96");
    assertThat(figure("sizes")).hasSize(8);
    assertThat(figure("odd"))
        .extracting(row -> row.get("series") + "|" + row.get("x"))
        .containsExactly("'=1+1|<b>", "hc-m|'@a, \"b\"");
  }

  @Test
  void anyTextSurvivesAsConstant() {
    String odd = "it's \\n ${spark.master} \u00e9 \"x\"";
    assertThat(query("SELECT " + Sql.literal(odd) + " AS v").get(0)).containsEntry("v", odd);
    assertThat(
            Sql.bind("a::experiment ':experiment' :experiment :other", Map.of("experiment", "$1")))
        .isEqualTo("a::experiment ':experiment' $1 :other");
  }
}
