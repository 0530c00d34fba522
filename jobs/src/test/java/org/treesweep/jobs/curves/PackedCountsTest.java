package org.treesweep.jobs.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.treesweep.jobs.results.Summary;

class PackedCountsTest {
  @Test
  void piecesMergeToTheCountsOfTheWhole() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      Map<Double, Integer> counts = new TreeMap<>();
      double[][][] piles = {{}, {}};
      for (int piece = 0; piece < 20; piece++) {
        double[] values =
            random.ints(random.nextInt(12), -round, round + 1).mapToDouble(i -> i / 2.0).toArray();
        Arrays.stream(values).forEach(value -> counts.merge(value, 1, Integer::sum));
        piles[piece % 2] =
            PackedCounts.pile(piles[piece % 2], new double[][] {PackedCounts.of(values)});
      }
      assertThat(PackedCounts.whole(PackedCounts.pile(piles[0], piles[1])))
          .containsExactly(
              counts.entrySet().stream()
                  .flatMapToDouble(each -> DoubleStream.of(each.getKey(), each.getValue()))
                  .toArray());
    }
  }

  @Test
  void bothZerosAreThePlainOne() {
    assertThat(Arrays.toString(PackedCounts.of(new double[] {0.0, -0.0}))).isEqualTo("[0.0, 2.0]");
  }

  @Test
  void summaryCountsEachValueAsOftenAsItOccurs() {
    Summary summary = PackedCounts.summary(PackedCounts.of(new double[] {7, 1, 7, 2, 7, 2}));
    assertThat(
            new double[] {summary.n(), summary.mean(), summary.min(), summary.p50(), summary.max()})
        .containsExactly(new double[] {6, 26 / 6.0, 1, 4.5, 7}, within(1e-12));
  }

  @Test
  void pileOfManyTalliesStaysLow() {
    double[][] pile = {};
    for (int value = 0; value < 1000; value++) {
      pile = PackedCounts.pile(pile, new double[][] {PackedCounts.of(new double[] {value})});
    }
    assertThat(pile.length).isBetween(2, 10);
  }
}
