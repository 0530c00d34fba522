package org.treesweep.jobs.statistics.internal;

/** A confidence interval, which is unbounded where the sample cannot give one. */
public record ConfidenceInterval(double low, double high) {
  public static final ConfidenceInterval ANYTHING =
      new ConfidenceInterval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
}
