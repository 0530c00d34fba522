package org.treesweep.format;

import java.util.ArrayList;
import java.util.List;
import org.treesweep.settings.BadInputException;

/** Walks the lines of a text as words, past blank lines and lines that start with {@code #}. */
final class LineScanner {
  private final InputFile origin;
  private final String text;
  private final List<String> words = new ArrayList<>();
  private int start;
  private int end = -1;
  private int number;

  LineScanner(InputFile origin, String text) {
    this.origin = origin;
    this.text = text;
  }

  /** Moves to the next line with content, and tells whether there is one. */
  boolean next() {
    words.clear();
    while (end + 1 < text.length()) {
      start = end + 1;
      end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      number++;
      while (start < end && TextFiles.isBlank(text.charAt(start))) {
        start++;
      }
      if (start < end && text.charAt(start) != '#') {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next line, which must be there. */
  void require(String expected) {
    if (!next()) {
      throw origin.cutOff(number, expected);
    }
  }

  private List<String> words() {
    for (int at = words.isEmpty() ? start : end; at < end; at++) {
      int from = at;
      while (at < end && !TextFiles.isBlank(text.charAt(at))) {
        at++;
      }
      if (at > from) {
        words.add(text.substring(from, at));
      }
    }
    return words;
  }

  int number() {
    return number;
  }

  /** The line, without the blanks around it. */
  String text() {
    return TextFiles.tidy(text.substring(start, end));
  }

  /** How many words the line has. */
  int size() {
    return words().size();
  }

  String word(int index) {
    if (index >= size()) {
      throw fault("found " + InputFile.quote(text()) + ", which is cut short. Complete the line.");
    }
    return words.get(index);
  }

  /** Whether the line starts with this word, in any case. */
  boolean startsWith(String keyword) {
    return word(0).equalsIgnoreCase(keyword);
  }

  /** A word that must be a whole number from 0 up. */
  long whole(int index) {
    String word = word(index);
    try {
      long value = Long.parseLong(word);
      if (value >= 0) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw unexpected("a whole number in place of " + InputFile.quote(word));
    }
    throw unexpected("a number from 0 up in place of " + word);
  }

  BadInputException unexpected(String expected) {
    return fault("found " + InputFile.quote(text()) + "; give " + expected + ".");
  }

  BadInputException fault(String problemAndCure) {
    return origin.fault(number, problemAndCure);
  }
}
