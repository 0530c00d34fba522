package org.treesweep.jobs.statistics.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A sample, given as ascending values and how often each occurs. Sums are taken in that order, so
 * the statistics do not depend on the order in which the values were met.
 */
public record ValueCounts(double[] values, long[] counts) {
  public long size() {
    return Arrays.stream(counts).sum();
  }

  public double mean() {
    return values.length == 1 ? values[0] : sum(value -> value) / size();
  }

  /** The sample standard deviation, which needs a size of 2 or more. */
  public double standardDeviation() {
    double mean = mean();
    return Math.sqrt(sum(value -> (value - mean) * (value - mean)) / (size() - 1));
  }

  /** The quantile at a share from 0 to 1, interpolated between the two neighbouring ranks. */
  public double quantile(double share) {
    double rank = share * (size() - 1);
    long below = (long) rank;
    int i = 0;
    long end = counts[0];
    while (end <= below) {
      end += counts[++i];
    }
    return below + 1 < end || i + 1 == values.length
        ? values[i]
        : values[i] + (rank - below) * (values[i + 1] - values[i]);
  }

  private double sum(DoubleUnaryOperator term) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> term.applyAsDouble(values[i]) * counts[i])
        .sum();
  }
}
