package org.treesweep.jobs.statistics.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A two-sided confidence interval. Its risk is the chance that it misses the true value, so a risk
 * of 0.05 gives a 95% interval.
 */
public record ConfidenceInterval(double low, double high) {
  /** The risk of every interval that is shown to users. */
  public static final double RISK = 0.05;

  /** The interval of a sample that cannot bound its estimate. */
  public static final ConfidenceInterval UNBOUNDED =
      new ConfidenceInterval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** The normal distribution's 97.5th percentile. */
  private static final double Z = 1.959963984540054;

  private static final double ACCURACY = 1e-12;

  /** Each quantile takes a numerical search, and a sweep asks for the same few many times. */
  private static final Map<List<Double>, Double> T_QUANTILES = new ConcurrentHashMap<>();

  /** How many standard errors Student's interval reaches on each side of the mean. */
  public static double studentT(double degreesOfFreedom, double risk) {
    return T_QUANTILES.computeIfAbsent(
        List.of(degreesOfFreedom, risk),
        unused ->
            new TDistribution(null, degreesOfFreedom, ACCURACY)
                .inverseCumulativeProbability(1 - risk / 2));
  }

  /** Wilson's 95% score interval of the share {@code count / total}. */
  public static ConfidenceInterval wilson(long count, long total) {
    double middle = (count + Z * Z / 2) / (total + Z * Z);
    double margin =
        Z / (total + Z * Z) * Math.sqrt((double) count * (total - count) / total + Z * Z / 4);
    return new ConfidenceInterval(
        count == 0 ? 0 : middle - margin, count == total ? 1 : middle + margin);
  }

  /** Clopper and Pearson's exact interval of the share {@code count / total}. */
  static ConfidenceInterval clopperPearson(long count, long total, double risk) {
    return new ConfidenceInterval(
        count == 0 ? 0 : betaQuantile(count, total - count + 1, risk / 2),
        count == total ? 1 : betaQuantile(count + 1, total - count, 1 - risk / 2));
  }

  private static double betaQuantile(long alpha, long beta, double probability) {
    return new BetaDistribution(null, (double) alpha, (double) beta, ACCURACY)
        .inverseCumulativeProbability(probability);
  }
}
