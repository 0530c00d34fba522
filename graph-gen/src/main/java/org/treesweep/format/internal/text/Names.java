package org.treesweep.format.internal.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Brings the names of nodes and columns into the forms in which they are compared. */
public final class Names {
  private static final Pattern UNIT_IN_BRACKETS =
      Pattern.compile("(?<=.)[(\\[][^(\\[]*[)\\]]\\s*$");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  private Names() {}

  /** A name without the blanks around it, and with its accents composed in the one standard way. */
  public static String tidy(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    String inner = text.substring(start, end);
    for (int i = 0; i < inner.length(); i++) {
      if (inner.charAt(i) >= 0xa0) {
        return Normalizer.normalize(inner.replace('\u00a0', ' '), Normalizer.Form.NFC);
      }
    }
    return inner;
  }

  /**
   * Whether a character is white space, counting the no-break and zero-width spaces that come along
   * in pasted text.
   */
  public static boolean isBlank(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0x200b));
  }

  /**
   * The name of a column as it is compared: in lower case, with letters and digits only, and
   * without a final unit in brackets. So {@code Link_Delay (ms)} becomes {@code linkdelay}.
   */
  public static String plain(String name) {
    String bare = UNIT_IN_BRACKETS.matcher(name).replaceFirst("");
    return PUNCTUATION.matcher(bare.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
