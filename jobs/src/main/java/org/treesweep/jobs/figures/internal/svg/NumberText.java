package org.treesweep.jobs.figures.internal.svg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Reads and writes numbers as figures show them. */
public final class NumberText {
  private static final Pattern NUMBER =
      Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?([eE][+-]?\\d{1,2})?");

  private NumberText() {}

  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** The one spelling of a number, so that 4.0 is 4; any other text as it is. */
  public static String canonical(String text) {
    return isNumber(text) ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
  }

  /** The value to so many significant digits, without an exponent unless it is extreme. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal near = BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    if (size == 0 || (size >= 1e-5 && size < 1e9)) {
      return near.toPlainString();
    }
    int exponent = near.precision() - near.scale() - 1;
    return near.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
