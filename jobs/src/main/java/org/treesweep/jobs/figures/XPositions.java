package org.treesweep.jobs.figures;

import java.util.List;
import org.treesweep.jobs.figures.internal.svg.NumberText;

/**
 * Places the values of x, which come as text, on their axis: as numbers, or else as categories.
 *
 * @param categories empty if the values are numbers
 * @param unit what to append to the axis's label, which is " (%)" for percentages
 */
record XPositions(List<String> categories, String unit) {
  static final XPositions NUMBERS = new XPositions(List.of(), "");

  /** Numbers if all values are, or if all are percentages. */
  static XPositions of(List<String> values) {
    String unit = values.stream().anyMatch(value -> value.endsWith("%")) ? " (%)" : "";
    return areNumbers(values) ? new XPositions(List.of(), unit) : categories(values);
  }

  static XPositions categories(List<String> values) {
    return new XPositions(values.stream().distinct().toList(), "");
  }

  static boolean areNumbers(List<String> values) {
    return values.stream().allMatch(NumberText::isNumber)
        || values.stream().allMatch(XPositions::isPercentage);
  }

  private static boolean isPercentage(String value) {
    return value.endsWith("%") && NumberText.isNumber(value.substring(0, value.length() - 1));
  }

  boolean isNumeric() {
    return categories.isEmpty();
  }

  double place(String value) {
    return isNumeric() ? Double.parseDouble(value.replace("%", "")) : categories.indexOf(value);
  }
}
