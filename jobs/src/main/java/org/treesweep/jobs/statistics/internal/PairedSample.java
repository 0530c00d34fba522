package org.treesweep.jobs.statistics.internal;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * What an interval needs to know of some independent units: trials, or networks.
 *
 * <p>Every estimate is a ratio of means, whose denominator is 1 unless the claim has its own. The
 * residual of a unit is its numerator less the estimate times its denominator.
 *
 * @param scale the size of the numbers measured, in the units of the estimate
 * @param unusual how many units differ from the median unit
 * @param isBinary whether every numerator is 0 or 1
 */
public record PairedSample(
    int n,
    double estimate,
    double residualVariance,
    Denominator denominator,
    double scale,
    int unusual,
    boolean isBinary)
    implements Serializable {
  /** With fewer unusual units than this, their deviation says little about the rare ones. */
  private static final int FEWEST_UNUSUAL = 5;

  private static final double ROUNDING = 1e-12;

  /** The denominators' mean and variance, and their covariance with the residuals. */
  record Denominator(double mean, double variance, double covariance) implements Serializable {}

  /** Of each unit's value of the first side and of the second, which {@code ALONE} ignores. */
  public static PairedSample of(Relation relation, double[] first, double[] second) {
    int n = first.length;
    double[] top = each(n, i -> relation == Relation.MINUS ? first[i] - second[i] : first[i]);
    double[] bottom = each(n, i -> relation == Relation.OVER ? second[i] : 1);
    double below = mean(bottom);
    double estimate = mean(top) / below;
    double[] residuals = each(n, i -> top[i] - estimate * bottom[i]);
    double[] deviations = each(n, i -> bottom[i] - below);
    double size = mean(each(n, i -> Math.abs(first[i]))) / Math.abs(below);
    double scale = Math.max(size, Math.abs(estimate));
    double[] ratios =
        IntStream.range(0, n)
            .filter(i -> top[i] != 0 || bottom[i] != 0)
            .mapToDouble(i -> top[i] / bottom[i])
            .sorted()
            .toArray();
    long unusual =
        Arrays.stream(ratios)
            .filter(ratio -> Math.abs(ratio - ratios[ratios.length / 2]) > ROUNDING * scale)
            .count();
    return new PairedSample(
        n,
        estimate,
        covariance(residuals, residuals),
        new Denominator(
            below, covariance(deviations, deviations), covariance(residuals, deviations)),
        scale == 0 ? 1 : scale,
        (int) unusual,
        Arrays.stream(top).allMatch(value -> value == 0 || value == 1));
  }

  public boolean isFlat() {
    return unusual < FEWEST_UNUSUAL;
  }

  /** The estimate without the noise of floating-point sums. */
  public double rounded() {
    return Math.abs(estimate) < ROUNDING * scale
        ? 0
        : new BigDecimal(estimate, new MathContext(12)).doubleValue();
  }

  /** Fieller's interval, which is Student's where the denominator is constant. */
  public ConfidenceInterval ofMeans(double risk) {
    return ofMeans(risk, scale);
  }

  /** The interval of a difference or a ratio of shares, either of which one unit can move by 1. */
  public ConfidenceInterval ofShares(double risk) {
    return ofMeans(risk, Math.max(scale, 1 / denominator.mean));
  }

  /** The interval of a share: Clopper and Pearson's, where each unit says yes or no. */
  public ConfidenceInterval ofShare(double risk) {
    if (!isBinary) {
      ConfidenceInterval interval = ofShares(risk);
      return new ConfidenceInterval(Math.max(0, interval.low()), Math.min(1, interval.high()));
    }
    double yes = Math.rint(estimate * n);
    return new ConfidenceInterval(
        yes == 0 ? 0 : beta(yes, n - yes + 1, risk / 2),
        yes == n ? 1 : beta(yes + 1, n - yes, 1 - risk / 2));
  }

  /**
   * A flat sample may have missed a rare kind of unit altogether. Its interval allows for the
   * largest share that could be missed, each off by {@code reach}.
   */
  private ConfidenceInterval ofMeans(double risk, double reach) {
    if (n < 2) {
      return ConfidenceInterval.ANYTHING;
    }
    double t = new TDistribution(null, n - 1.0, 1e-12).inverseCumulativeProbability(1 - risk / 2);
    double q = t * t / n;
    double a = denominator.mean * denominator.mean - q * denominator.variance;
    if (a <= 0) {
      return ConfidenceInterval.ANYTHING;
    }
    double b = q * denominator.covariance;
    double root = Math.sqrt(b * b + a * q * residualVariance);
    double least = isFlat() ? reach * (1 - Math.pow(risk / 2, 1.0 / n)) : 0;
    return new ConfidenceInterval(
        estimate - Math.max(least, (root + b) / a), estimate + Math.max(least, (root - b) / a));
  }

  private static double beta(double alpha, double beta, double probability) {
    return new BetaDistribution(null, alpha, beta, 1e-12).inverseCumulativeProbability(probability);
  }

  private static double[] each(int n, IntToDoubleFunction value) {
    return IntStream.range(0, n).mapToDouble(value).toArray();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }

  private static double covariance(double[] centered, double[] other) {
    int n = centered.length;
    return Arrays.stream(each(n, i -> centered[i] * other[i])).sum() / Math.max(1, n - 1);
  }
}
