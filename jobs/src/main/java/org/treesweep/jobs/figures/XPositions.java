package org.treesweep.jobs.figures;

import java.util.List;
import org.treesweep.jobs.figures.internal.svg.NumberText;

/**
 * Places the values of x, which come as text, as numbers or else as categories.
 *
 * @param categories empty if the values are numbers
 * @param unit what the axis's label gains from the values
 */
record XPositions(List<String> categories, String unit) {
  static final XPositions NUMBERS = new XPositions(List.of(), "");

  /** Numbers if all values are, or if all are percentages. */
  static XPositions of(List<String> values) {
    if (!areNumbers(values)) {
      return categories(values);
    }
    return new XPositions(
        List.of(), values.stream().anyMatch(value -> value.endsWith("%")) ? " (%)" : "");
  }

  static XPositions categories(List<String> values) {
    return new XPositions(values.stream().distinct().toList(), "");
  }

  static boolean areNumbers(List<String> values) {
    return values.stream().allMatch(NumberText::isNumber)
        || values.stream()
            .allMatch(
                value ->
                    value.endsWith("%")
                        && NumberText.isNumber(value.substring(0, value.length() - 1)));
  }

  boolean isNumeric() {
    return categories.isEmpty();
  }

  double place(String value) {
    return isNumeric() ? Double.parseDouble(value.replace("%", "")) : categories.indexOf(value);
  }
}
