package org.treesweep.jobs.text;

/** Escapes text for HTML and XML, so that it is never read as markup. */
public final class Markup {
  private Markup() {}

  /** The text for an element or a quoted attribute. What XML forbids becomes U+FFFD. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            letter -> {
              switch (letter) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\'' -> safe.append("&#39;");
                default -> safe.appendCodePoint(isAllowed(letter) ? letter : 0xFFFD);
              }
            });
    return safe.toString();
  }

  private static boolean isAllowed(int letter) {
    if (letter < ' ') {
      return letter == '\t' || letter == '\n' || letter == '\r';
    }
    return letter < 0xD800 || (letter >= 0xE000 && letter <= 0xFFFD) || letter >= 0x10000;
  }
}
