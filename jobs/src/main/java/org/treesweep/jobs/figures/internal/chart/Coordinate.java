package org.treesweep.jobs.figures.internal.chart;

import java.util.stream.DoubleStream;

/**
 * A position on an axis, with the interval that is drawn around it. There is no interval unless
 * both ends are finite.
 */
public record Coordinate(double value, double low, double high) {

  public static Coordinate exactly(double value) {
    return new Coordinate(value, Double.NaN, Double.NaN);
  }

  public boolean hasInterval() {
    return Double.isFinite(low) && Double.isFinite(high);
  }

  /** The value and the ends of its interval. */
  DoubleStream extent() {
    return hasInterval() ? DoubleStream.of(value, low, high) : DoubleStream.of(value);
  }
}
