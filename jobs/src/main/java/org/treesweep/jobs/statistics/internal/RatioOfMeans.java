package org.treesweep.jobs.statistics.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The ratio of two means over {@code n} pairs of values, with the moments that its interval needs.
 * A plain mean is the ratio whose denominators are all 1.
 *
 * <p>The residual of a pair is its numerator less the estimate times its denominator.
 *
 * @param covariance that of the residuals and the denominators
 */
public record RatioOfMeans(
    long n,
    double estimate,
    double residualVariance,
    double denominatorMean,
    double denominatorVariance,
    double covariance)
    implements Serializable {
  /** From the means, variances and covariance of the numerators a and the denominators b. */
  public static RatioOfMeans ofMoments(
      long n, double a, double b, double varA, double varB, double covar) {
    double ratio = a / b;
    double residualVariance = Math.max(0, varA - 2 * ratio * covar + ratio * ratio * varB);
    return new RatioOfMeans(n, ratio, residualVariance, b, varB, covar - ratio * varB);
  }

  /** From the pairs themselves. */
  static RatioOfMeans of(double[] numerators, double[] denominators) {
    int n = numerators.length;
    double mean = Arrays.stream(denominators).sum() / n;
    double ratio = Arrays.stream(numerators).sum() / n / mean;
    IntToDoubleFunction residual = i -> numerators[i] - ratio * denominators[i];
    IntToDoubleFunction deviation = i -> denominators[i] - mean;
    return new RatioOfMeans(
        n,
        ratio,
        covariance(n, residual, residual),
        mean,
        covariance(n, deviation, deviation),
        covariance(n, residual, deviation));
  }

  /**
   * Fieller's interval: the values r for which the mean of a - r b does not differ from 0 by
   * Student's test. It is unbounded if the mean of b does not differ from 0 either, and it is
   * Student's own interval if b is constant.
   */
  public ConfidenceInterval interval(double risk) {
    if (n < 2) {
      return ConfidenceInterval.UNBOUNDED;
    }
    double t = ConfidenceInterval.studentT(n - 1.0, risk);
    double q = t * t / n;
    // The quadratic is solved for the distance from the estimate, so a narrow interval loses no
    // digits.
    double lead = denominatorMean * denominatorMean - q * denominatorVariance;
    if (lead <= 0) {
      return ConfidenceInterval.UNBOUNDED;
    }
    double skew = q * covariance;
    double root = Math.sqrt(skew * skew + lead * q * residualVariance);
    return new ConfidenceInterval(estimate - (root + skew) / lead, estimate + (root - skew) / lead);
  }

  /** The sample covariance of two series whose means are 0. */
  private static double covariance(int n, IntToDoubleFunction x, IntToDoubleFunction y) {
    return IntStream.range(0, n).mapToDouble(i -> x.applyAsDouble(i) * y.applyAsDouble(i)).sum()
        / Math.max(1, n - 1);
  }
}
