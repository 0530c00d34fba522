package org.treesweep.jobs.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.treesweep.random.Seed;

class SummaryTest {
  @Test
  void countedValuesGiveTheStatisticsOfTheSample() {
    for (long seed = 0; seed < 200; seed++) {
      UniformRandomProvider random = new Seed(seed).random();
      double[] values = random.doubles(2 + random.nextInt(6)).sorted().toArray();
      long[] counts = random.longs(values.length, 1, 5).toArray();
      DescriptiveStatistics sample =
          new DescriptiveStatistics(
              IntStream.range(0, values.length)
                  .boxed()
                  .flatMapToDouble(i -> DoubleStream.generate(() -> values[i]).limit(counts[i]))
                  .toArray());
      sample.setPercentileImpl(new Percentile().withEstimationType(Percentile.EstimationType.R_7));
      Summary summary = Summary.of(values, counts);
      assertThat(
              new double[] {
                summary.n(),
                summary.mean(),
                summary.stddev(),
                summary.min(),
                summary.p50(),
                summary.p90(),
                summary.max()
              })
          .containsExactly(
              new double[] {
                sample.getN(),
                sample.getMean(),
                sample.getStandardDeviation(),
                sample.getMin(),
                sample.getPercentile(50),
                sample.getPercentile(90),
                sample.getMax()
              },
              within(1e-12));
    }
  }

  @Test
  void intervalFollowsThePrintedTableOfStudentsT() {
    assertThat(Summary.of(new double[] {1, 3}, new long[] {1, 1}).ciHigh())
        .isCloseTo(2 + 12.7062, within(1e-4));
    assertThat(Summary.of(new double[] {1, 3}, new long[] {1, 1}).ciLow())
        .isCloseTo(2 - 12.7062, within(1e-4));
    assertThat(Summary.t95(30)).isCloseTo(2.0423, within(1e-4));
    assertThat(Summary.t95(1_000_000_000)).isCloseTo(1.95996, within(1e-4));
    assertThat(Summary.of(new double[] {4}, new long[] {1}).ciLow()).isNull();
  }

  @Test
  void equalValuesHaveExactlyThatMeanAndNoDeviation() {
    Summary summary = Summary.of(new double[] {0.1}, new long[] {3});
    assertThat(summary.mean()).isEqualTo(0.1);
    assertThat(summary.stddev()).isZero();
  }
}
