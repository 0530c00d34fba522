package org.treesweep.jobs.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import org.treesweep.jobs.figures.internal.chart.Chart;
import org.treesweep.settings.BadInputException;

/**
 * Bins of equal width on an axis, which may be logarithmic. A value within a billionth of a bin of
 * an edge counts as on it, since 1.1 - 1 is a little more than 0.1 in binary.
 *
 * @param start the first edge, or its logarithm on a logarithmic axis
 * @param width in the same units as {@code start}
 */
record Bins(Chart.Spacing spacing, double start, double width, int count) {
  static final int MOST = 2000;

  private static final double SLACK = 1e-9;

  /** Exactly so many bins from {@code least} to {@code most}. */
  static Bins dividing(Chart.Spacing spacing, double least, double most, int count) {
    double span = spacing.warp(most) - spacing.warp(least);
    return new Bins(spacing, spacing.warp(least), span > 0 ? span / count : 1, count);
  }

  /**
   * Bins of this width that hold {@code least} and {@code most}, with their edges on its multiples.
   * Where the axis has a fixed end, they start there, or stop before it.
   */
  static Bins covering(Chart.Axis axis, double least, double most, double width) {
    Chart.Spacing spacing = axis.spacing();
    double start =
        Double.isNaN(axis.from())
            ? width * Math.floor(spacing.warp(least) / width + SLACK)
            : spacing.warp(least);
    double count =
        Math.floor((spacing.warp(most) - start) / width + SLACK)
            + (Double.isNaN(axis.to()) ? 1 : 0);
    if (count > MOST) {
      String cure = "Give a greater bin-width, or x-min and x-max.";
      throw new BadInputException("the values span more than " + MOST + " bins. " + cure);
    }
    return new Bins(spacing, start, width, (int) Math.max(1, count));
  }

  /** The lower edge of a bin, or with a fraction a value inside it. */
  double edge(double bin) {
    double at = start + bin * width;
    double value =
        spacing == Chart.Spacing.LOG ? Math.pow(10, at) : Math.abs(at) < width * SLACK ? 0 : at;
    return BigDecimal.valueOf(value).round(new MathContext(14)).doubleValue();
  }

  /**
   * SQL for the bin that holds its lower edge: -1 below the first, and {@code count} above the
   * last.
   */
  String holdingLowerEdge(String value) {
    return clamped("floor(" + position(value) + " + " + SLACK + "D)", count);
  }

  /** SQL for the first edge that is not below the value, or {@code count + 1} if there is none. */
  String upperEdge(String value) {
    return clamped("greatest(0, ceil(" + position(value) + " - " + SLACK + "D))", count + 1);
  }

  private String position(String value) {
    String warped =
        spacing == Chart.Spacing.LOG ? "log10(greatest(" + value + ", 1e-300D))" : value;
    return "least(1e9D, greatest(-1e9D, (" + warped + " - (" + start + "D)) / " + width + "D))";
  }

  private static String clamped(String bin, int last) {
    return "CAST(greatest(-1, least(" + last + ", " + bin + ")) AS INT)";
  }
}
