package org.treesweep.jobs.statistics.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The curve {@code h - a exp(-x/b)} of Cho and Breen, section 4.3, fitted by least squares.
 *
 * @param rms the root of the mean squared residual
 */
public record SaturationCurve(double h, double a, double b, double rms) {
  private static final int GRID = 120;

  /** The search for b ends at 100 times the span of x. It runs over logarithms. */
  private static final double REACH = Math.log(100);

  /**
   * The best fit. There is none for fewer than three values of x, or if the points are best met by
   * a step or a straight line, where b has no finite best value.
   */
  public static Optional<SaturationCurve> fit(double[] x, double[] y) {
    double[] distinct = Arrays.stream(x).distinct().sorted().toArray();
    if (distinct.length < 3 || Arrays.stream(y).distinct().count() == 1) {
      return Optional.empty();
    }
    // For a given b the fit is linear, so only b is searched: on a grid, then by thirds.
    double first = Math.log((distinct[1] - distinct[0]) / 10);
    double step = (Math.log(distinct[distinct.length - 1] - distinct[0]) + REACH - first) / GRID;
    int best =
        IntStream.rangeClosed(0, GRID)
            .boxed()
            .min(Comparator.comparingDouble(i -> withScale(x, y, first + i * step).rms))
            .orElseThrow();
    if (best == 0 || best == GRID) {
      return Optional.empty();
    }
    double low = first + (best - 1) * step;
    double high = low + 2 * step;
    while (high - low > 1e-10) {
      double third = (high - low) / 3;
      if (withScale(x, y, low + third).rms < withScale(x, y, high - third).rms) {
        high -= third;
      } else {
        low += third;
      }
    }
    return Optional.of(withScale(x, y, low)).filter(curve -> Double.isFinite(curve.a));
  }

  public double at(double x) {
    return h - a * Math.exp(-x / b);
  }

  /** The best curve whose b has this logarithm. It is a linear regression of y on the decay. */
  private static SaturationCurve withScale(double[] x, double[] y, double logScale) {
    double b = Math.exp(logScale);
    double origin = Arrays.stream(x).min().orElseThrow();
    double[] decay = Arrays.stream(x).map(value -> Math.exp((origin - value) / b)).toArray();
    double meanDecay = Arrays.stream(decay).average().orElseThrow();
    double meanY = Arrays.stream(y).average().orElseThrow();
    double products = 0;
    double squares = 0;
    for (int i = 0; i < x.length; i++) {
      products += (decay[i] - meanDecay) * (y[i] - meanY);
      squares += (decay[i] - meanDecay) * (decay[i] - meanDecay);
    }
    double slope = products / squares;
    double h = meanY - slope * meanDecay;
    double residuals = 0;
    for (int i = 0; i < x.length; i++) {
      residuals += Math.pow(y[i] - h - slope * decay[i], 2);
    }
    return new SaturationCurve(
        h, -slope * Math.exp(origin / b), b, Math.sqrt(residuals / x.length));
  }
}
