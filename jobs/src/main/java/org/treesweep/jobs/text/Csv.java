package org.treesweep.jobs.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/**
 * Writes lines of CSV (RFC 4180) with Commons CSV, such that a spreadsheet takes no text for a
 * formula.
 */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+\\-@]");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  /** Semicolons and tabs are quoted too, since spreadsheets of some countries split cells there. */
  private static final Pattern SPECIAL = Pattern.compile("[\",\\r\\n;\\t]");

  // The library's own choice would also quote a cell that starts with # or ! or has outer spaces.
  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).build();
  private static final CSVFormat PLAIN = CSVFormat.RFC4180.builder().setQuote(null).build();

  private Csv() {}

  /**
   * The cells as one line, without a line end. Null is an empty cell, and numbers keep all their
   * digits. Text that would start a formula gets an apostrophe before it.
   */
  public static String line(List<? extends @Nullable Object> cells) {
    StringBuilder line = new StringBuilder();
    try {
      for (int i = 0; i < cells.size(); i++) {
        String text = cell(cells.get(i));
        // A lone empty cell would otherwise be a blank line, which readers skip.
        boolean needsQuotes = text.isEmpty() ? cells.size() == 1 : SPECIAL.matcher(text).find();
        (needsQuotes ? QUOTED : PLAIN).print(text, line, i == 0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.toString();
  }

  /** The text that a reader of the file finds in a cell. */
  public static String cell(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof Double real && Double.isFinite(real)) {
      double size = Math.abs(real);
      boolean isModerate = size == 0 || (size >= 1e-9 && size < 1e18);
      return isModerate ? cell(BigDecimal.valueOf(real)) : real.toString();
    }
    if (value instanceof BigDecimal exact) {
      return exact.stripTrailingZeros().toPlainString();
    }
    String text = value.toString();
    boolean isFormula =
        !(value instanceof Number)
            && FORMULA.matcher(text).lookingAt()
            && !NUMBER.matcher(text).matches();
    return isFormula ? "'" + text : text;
  }
}
