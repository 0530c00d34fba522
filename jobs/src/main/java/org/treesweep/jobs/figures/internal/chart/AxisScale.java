package org.treesweep.jobs.figures.internal.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.treesweep.jobs.figures.internal.svg.NumberText;

/** Maps an axis's values to shares of its length, and chooses its ticks. */
public record AxisScale(Chart.Spacing spacing, double low, double high, List<Tick> ticks) {
  private static final double PADDING = 0.04;

  /** A labelled value. */
  record Tick(double value, String label) {}

  /**
   * The scale that holds the values, within the ends that the axis fixes, with about so many ticks
   * at most.
   */
  static AxisScale of(Chart.Axis axis, double[] all, int mostTicks) {
    List<String> names = axis.categories();
    if (!names.isEmpty()) {
      List<Tick> ticks =
          IntStream.range(0, names.size()).mapToObj(i -> new Tick(i, names.get(i))).toList();
      return new AxisScale(Chart.Spacing.LINEAR, -0.5, names.size() - 0.5, ticks);
    }
    boolean isLog = axis.spacing() == Chart.Spacing.LOG;
    double[] values =
        DoubleStream.concat(Arrays.stream(all), DoubleStream.of(axis.from(), axis.to()))
            .filter(axis::shows)
            .toArray();
    double least = axis.spacing().warp(Arrays.stream(values).min().orElse(1));
    double most = axis.spacing().warp(Arrays.stream(values).max().orElse(1));
    boolean isFlat = most - least <= 1e-9 * (isLog ? 1 : Math.abs(most));
    double reach = isLog || least == 0 ? 1 : Math.abs(least) / 10;
    double padding = isFlat ? reach : (most - least) * PADDING;
    double low =
        isLog
            ? Math.max(Double.MIN_NORMAL, Math.pow(10, least - padding))
            : least == 0 ? 0 : least - padding;
    double high = isLog ? Math.min(Double.MAX_VALUE, Math.pow(10, most + padding)) : most + padding;
    low = Double.isNaN(axis.from()) ? low : axis.from();
    high = Double.isNaN(axis.to()) ? high : axis.to();
    boolean isWhole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    List<Tick> ticks = isLog ? logTicks(low, high, mostTicks) : List.of();
    if (ticks.size() < (high / low > 30 ? 2 : 3)) {
      ticks = evenTicks(low, high, Math.max((high - low) / (mostTicks - 1), isWhole ? 1 : 0));
    }
    return new AxisScale(axis.spacing(), low, high, ticks);
  }

  /** How far along the axis a value lies, from 0 to 1. What lies outside is put at the end. */
  double share(double value) {
    double inside = Math.max(low, Math.min(high, value));
    return (spacing.warp(inside) - spacing.warp(low)) / (spacing.warp(high) - spacing.warp(low));
  }

  /** The least of 1, 2, 5, 10, 20 and so on, in any decade, that is not below the value. */
  public static BigDecimal roundStep(double atLeast) {
    int decade = (int) Math.floor(Math.log10(atLeast));
    return IntStream.of(1, 2, 5, 10, 20)
        .mapToObj(digit -> BigDecimal.valueOf(digit, -decade))
        .filter(step -> step.doubleValue() >= atLeast * (1 - 1e-9))
        .findFirst()
        .orElseThrow()
        .stripTrailingZeros();
  }

  private static List<Tick> evenTicks(double low, double high, double leastStep) {
    BigDecimal step = roundStep(leastStep);
    boolean isModerate = step.scale() <= 6 && Math.max(Math.abs(low), Math.abs(high)) < 1e9;
    List<Tick> ticks = new ArrayList<>();
    BigDecimal value = BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; value.doubleValue() <= high; value = value.add(step)) {
      String label =
          isModerate ? value.toPlainString() : NumberText.rounded(value.doubleValue(), 12);
      ticks.add(new Tick(value.doubleValue(), label));
    }
    return ticks;
  }

  private static List<Tick> logTicks(double low, double high, int mostTicks) {
    int first = (int) Math.floor(Math.log10(low));
    int last = (int) Math.ceil(Math.log10(high));
    int[] digits = 3 * Math.log10(high / low) > mostTicks ? new int[] {1} : new int[] {1, 2, 5};
    List<Tick> ticks = new ArrayList<>();
    for (int decade = first; decade <= last; decade += 1 + (last - first - 1) / mostTicks) {
      for (int digit : digits) {
        double value = BigDecimal.valueOf(digit, -decade).doubleValue();
        if (value >= low && value <= high) {
          ticks.add(new Tick(value, NumberText.rounded(value, 1)));
        }
      }
    }
    return ticks;
  }
}
