package org.treesweep.compare.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.treesweep.SampleGraphs;
import org.treesweep.delivery.DeliveryProblem;
import org.treesweep.delivery.internal.Baselines;
import org.treesweep.format.NetworkFile;
import org.treesweep.format.ReadOptions;
import org.treesweep.graph.Topology;
import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.routing.Network;
import org.treesweep.settings.Settings;
import org.treesweep.tree.Request;

/**
 * Chuang and Sirbu, "Pricing Multicast Communication: A Cost-Based Approach", found that a
 * shortest-path tree to m receivers has about m to the power of 0.8 times the links of a unicast
 * path. These tests print the exponent, and hold the manual to what was measured.
 */
class ChuangSirbuTest {
  private static Topology byHops(Path file) {
    return NetworkFile.read(
            file, ReadOptions.of(Settings.of(ReadOptions.PARAMETERS, Map.of("weight", "hops"))))
        .largest()
        .topology();
  }

  /** The slope on logarithmic axes, for m doubling from 1 up to a quarter of the nodes. */
  private static double exponent(Topology topology, int trials) {
    Network network = Network.computed(topology);
    SimpleRegression line = new SimpleRegression();
    for (int m = 1; m <= topology.nodes() / 4; m *= 2) {
      long links = 0;
      for (int trial = 0; trial < trials; trial++) {
        int[] group = Draws.distinct(new Seed(m).with(trial).random(), topology.nodes(), m + 1);
        links +=
            Baselines.SPT
                .deliver(DeliveryProblem.of(network, Request.of(new int[0], group)))
                .hops();
      }
      line.addData(Math.log(m), Math.log(links));
    }
    return line.getSlope();
  }

  private static void assertInManual(String format, Object... values) throws IOException {
    String figure = String.format(Locale.ROOT, format, values);
    System.out.println(figure);
    assertThat(
            Files.readString(
                Path.of(System.getProperty("treesweep.home"), "docs/reference/deliveries.md")))
        .contains(figure);
  }

  @Test
  void exponentOfACompleteGraphIsOneAndOfAPathFarBelow() {
    assertThat(exponent(SampleGraphs.generate("complete:nodes=40", 1), 5))
        .isCloseTo(1, within(1e-9));
    assertThat(exponent(SampleGraphs.path(200, 1), 100)).isLessThan(0.35);
  }

  @Test
  void exponentsOnTheTopologyZoo() throws IOException {
    DescriptiveStatistics exponents = new DescriptiveStatistics();
    try (Stream<Path> files = Files.list(SampleGraphs.data("topology-zoo"))) {
      files
          .filter(file -> file.toString().endsWith(".gml"))
          .sorted()
          .map(ChuangSirbuTest::byHops)
          .filter(topology -> topology.nodes() >= 40)
          .forEach(topology -> exponents.addValue(exponent(topology, 200)));
    }
    assertInManual(
        "| the %d networks of the Topology Zoo with 40 nodes or more | %.2f (median; from %.2f to"
            + " %.2f) |",
        exponents.getN(), exponents.getPercentile(50), exponents.getMin(), exponents.getMax());
  }

  @Test
  void exponentOnTheGraphOfAutonomousSystems() throws IOException {
    Topology graph = byHops(SampleGraphs.data("as-graphs/as20000102.txt"));
    assertInManual(
        "| the %,d autonomous systems of January 2000 | %.2f |",
        graph.nodes(), exponent(graph, 30));
  }
}
