package org.treesweep.jobs.figures.internal.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The sizes of text in a figure. Widths are estimated from Helvetica's, so that no font need be
 * installed.
 */
public enum Font {
  TITLE(12, " font-weight=\"bold\"", 1.1),
  LABEL(11, "", 1.02),
  SMALL(10, "", 1.02),
  TINY(9, "", 1.02);

  private final int size;
  private final String style;
  private final double stretch;

  Font(int size, String style, double stretch) {
    this.size = size;
    this.style = style;
    this.stretch = stretch;
  }

  public int size() {
    return size;
  }

  public double lineHeight() {
    return size + 3;
  }

  String attributes() {
    return " font-size=\"" + size + '"' + style;
  }

  public double width(String text) {
    return text.codePoints().mapToDouble(Font::ems).sum() * size * stretch;
  }

  /** The width of the text's widest word, below which {@link #wrap} would break a word. */
  public double widestWord(String text) {
    return Arrays.stream(text.split("\\s+|(?<=[:_])")).mapToDouble(this::width).max().orElse(0);
  }

  /** The text, cut and ended by an ellipsis if it is wider than the room. */
  public String clip(String text, double room) {
    return width(text) <= room ? text : text.substring(0, fitting(text, room - size)) + "…";
  }

  /**
   * The text in lines no wider than the room, broken at spaces, or else after colons and
   * underscores, where it has any.
   */
  public List<String> wrap(String text, double room) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip().replaceAll("\\s+", " ");
    while (!rest.isEmpty()) {
      int end = fitting(rest, room);
      int space = rest.lastIndexOf(' ', end);
      int gap =
          space > 0
              ? space
              : Math.max(rest.lastIndexOf(':', end - 1), rest.lastIndexOf('_', end - 1)) + 1;
      end = end < rest.length() && gap > 0 ? gap : end;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).stripLeading();
    }
    return lines;
  }

  /** How many chars fit into the room. One letter always does, so that wrapping ends. */
  private int fitting(String text, double room) {
    int end = 0;
    double used = 0;
    while (end < text.length()) {
      used += ems(text.codePointAt(end)) * size * stretch;
      if (used > room && end > 0) {
        break;
      }
      end = text.offsetByCodePoints(end, 1);
    }
    return end;
  }

  /** The width of a letter, as a share of the size of the font. */
  private static double ems(int letter) {
    if ("ijlftI.,:;'|!/[] ".indexOf(letter) >= 0) {
      return 0.28;
    }
    if ("r()-".indexOf(letter) >= 0) {
      return 0.34;
    }
    if ("mwMW%@…".indexOf(letter) >= 0) {
      return 0.9;
    }
    if (letter >= 0x2E80) {
      return 1;
    }
    return Character.isUpperCase(letter) ? 0.72 : 0.56;
  }
}
