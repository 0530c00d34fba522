package org.treesweep.jobs.figures.internal.chart;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A value with its interval, whose ends are NaN if it has none. */
public record Coordinate(double value, double low, double high) {
  /** The normal distribution's 97.5th percentile. */
  private static final double Z = 1.959963984540054;

  public static Coordinate exactly(double value) {
    return new Coordinate(value, Double.NaN, Double.NaN);
  }

  public static Coordinate of(double value, @Nullable Double low, @Nullable Double high) {
    return low == null || high == null ? exactly(value) : new Coordinate(value, low, high);
  }

  /** A share with Wilson's 95% interval. */
  public static Coordinate share(long count, long total) {
    double middle = (count + Z * Z / 2) / (total + Z * Z);
    double reach =
        Z / (total + Z * Z) * Math.sqrt((double) count * (total - count) / total + Z * Z / 4);
    return new Coordinate(
        (double) count / total,
        count == 0 ? 0 : middle - reach,
        count == total ? 1 : middle + reach);
  }

  public boolean hasInterval() {
    return Double.isFinite(low) && Double.isFinite(high);
  }

  /** The value and the ends of its interval. */
  DoubleStream extent() {
    return hasInterval() ? DoubleStream.of(value, low, high) : DoubleStream.of(value);
  }
}
