package org.treesweep.format.internal.text;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses numbers as people write them: with a point or a comma as the decimal mark, and perhaps
 * with digits in groups.
 */
public final class Numerals {
  private static final int MOST_LENGTH = 400;
  private static final String GROUPERS = " '\u2019\u00a0\u202f\u2009";
  private static final Pattern INDEX = Pattern.compile("\\d{1,9}");
  private static final Pattern POINT = grammar('.', ',');
  private static final Pattern COMMA = grammar(',', '.');

  /** No locale groups the digits before an exponent, so this point is always a decimal mark. */
  private static final Pattern SCIENTIFIC = Pattern.compile("[+-]?\\d+\\.\\d+[eE][+-]?\\d{1,3}");

  private Numerals() {}

  private static Pattern grammar(char mark, char grouper) {
    return Pattern.compile(
        "[+-]?(?:[1-9]\\d{0,2}([%2$s])(?:\\d{2,3}\\1)*\\d{3}(?:[%1$c]\\d*)?"
                .formatted(mark, GROUPERS + grouper)
            + "|(?:\\d+(?:[%1$c]\\d*)?|[%1$c]\\d+)(?:[eE][+-]?\\d{1,3})?)".formatted(mark));
  }

  /** Whether the text is a number under either decimal mark. */
  public static boolean isNumber(String text) {
    return withPoint(text) != null || withComma(text) != null;
  }

  /** The whole number from 0 to {@code bound - 1} that the text spells in digits, or else -1. */
  public static int index(@Nullable String text, int bound) {
    int index = text != null && INDEX.matcher(text).matches() ? Integer.parseInt(text) : -1;
    return index < bound ? index : -1;
  }

  /** The value if the point is the decimal mark, or null if it is then no number. */
  public static @Nullable BigDecimal withPoint(String text) {
    return isPlain(text) ? new BigDecimal(text) : parse(text, POINT, '.');
  }

  /** The value if the comma is the decimal mark, or null if it is then no number. */
  public static @Nullable BigDecimal withComma(String text) {
    return SCIENTIFIC.matcher(text).matches() ? withPoint(text) : parse(text, COMMA, ',');
  }

  /**
   * Whether the text is digits with at most one point among them. Nearly every number is, and is
   * spared the slower patterns.
   */
  private static boolean isPlain(String text) {
    int points = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.') {
        points++;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return points <= 1 && text.length() > points && text.length() <= MOST_LENGTH;
  }

  private static @Nullable BigDecimal parse(String typed, Pattern grammar, char mark) {
    if (typed.length() > MOST_LENGTH) {
      return null;
    }
    String text = typed.replace('\u2212', '-');
    Matcher matcher = grammar.matcher(text);
    if (!matcher.matches()) {
      return null;
    }
    String grouper = matcher.group(1);
    return new BigDecimal((grouper == null ? text : text.replace(grouper, "")).replace(mark, '.'));
  }
}
