package org.treesweep.jobs.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treesweep.jobs.spark.Spark;

class TallyTest {
  /** The largest case fills three levels of merges, and several blocks on disk. */
  @ParameterizedTest
  @CsvSource({"0, 5, 5", "1, 9, 3", "16, 12, 4", "17, 12, 1000", "300, 600, 1000000"})
  void runsMergeToTheCountsOfTheWhole(int runs, int longest, int range) {
    Spark.session();
    Random random = new Random(1);
    Map<Double, Integer> counts = new TreeMap<>();
    try (Tally tally = new Tally(1)) {
      for (int run = 0; run < runs; run++) {
        double[] values =
            random.ints(random.nextInt(longest), -range, range).mapToDouble(i -> i / 2.0).toArray();
        Arrays.stream(values).forEach(value -> counts.merge(value, 1, Integer::sum));
        Histogram histogram = new Histogram();
        Arrays.stream(values).forEach(histogram::add);
        tally.add(histogram.run());
      }
      double[] expected =
          counts.entrySet().stream()
              .flatMapToDouble(each -> DoubleStream.of(each.getKey(), each.getValue()))
              .toArray();
      Iterable<double[]> whole = tally.whole();
      for (int reading = 0; reading < 2; reading++) {
        assertThat(
                StreamSupport.stream(whole.spliterator(), false)
                    .flatMapToDouble(Arrays::stream)
                    .toArray())
            .isEqualTo(expected);
      }
    }
  }
}
