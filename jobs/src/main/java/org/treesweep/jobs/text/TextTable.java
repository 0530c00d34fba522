package org.treesweep.jobs.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a table as plain text. Numbers are set to the right, and reals get six significant
 * digits.
 */
public final class TextTable {
  private static final MathContext DIGITS = new MathContext(6);

  private final List<List<String>> rows = new ArrayList<>();
  private final BitSet numeric = new BitSet();

  public TextTable(List<String> header) {
    rows.add(header.stream().map(TextTable::cell).toList());
  }

  public TextTable add(@Nullable Object... values) {
    List<String> cells = new ArrayList<>();
    for (Object value : values) {
      if (value instanceof Number) {
        numeric.set(cells.size());
      }
      cells.add(cell(value));
    }
    rows.add(cells);
    return this;
  }

  /** The header and the rows, each ended by a line feed. */
  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths, column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int column = 0; column < widths.length; column++) {
        String padding = " ".repeat(widths[column] - row.get(column).length());
        line.add(numeric.get(column) ? padding + row.get(column) : row.get(column) + padding);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double real && Double.isFinite(real)) {
      BigDecimal exact = BigDecimal.valueOf(real);
      return cell(
          Math.abs(real) < 1e6 ? exact.round(DIGITS) : exact.setScale(0, RoundingMode.HALF_UP));
    }
    if (value instanceof BigDecimal exact) {
      return exact.stripTrailingZeros().toPlainString();
    }
    return value == null ? "" : value.toString().replaceAll("\\p{Cntrl}", " ");
  }
}
