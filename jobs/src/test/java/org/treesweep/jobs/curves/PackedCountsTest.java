package org.treesweep.jobs.curves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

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
}
