package org.treesweep.jobs.figures.internal.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws a table that is ruled as in a book: above and below the header, and at the end. Columns
 * that do not fit the width go on in another part below, which repeats the leading columns of text.
 * The rows of such a table are numbered.
 */
public final class TablePainter {
  private static final Font FONT = Font.SMALL;
  private static final double GAP = 7;

  private final List<List<String>> texts;
  private final IntPredicate isNumeric;
  private final double room;
  private final Svg svg;

  /** For each column, its width with every cell wrapped as far as can be, and with none wrapped. */
  private final double[] least;

  private final double[] most;

  private TablePainter(PageFormat format, List<List<String>> texts, IntPredicate isNumeric) {
    this.texts = texts;
    this.isNumeric = isNumeric;
    room = format.room();
    svg = new Svg(format);
    least = new double[texts.get(0).size()];
    most = new double[least.length];
    for (List<String> row : texts) {
      Arrays.setAll(least, i -> Math.max(least[i], GAP + 1 + FONT.widestWord(row.get(i))));
      Arrays.setAll(most, i -> Math.max(most[i], GAP + 1 + FONT.width(row.get(i))));
    }
    // A long text keeps half of its length on a line, or its rows would grow very tall.
    Arrays.setAll(
        least,
        i ->
            isNumeric.test(i)
                ? Math.min(least[i], room / 2)
                : Math.min(Math.max(least[i], most[i] / 2), room / 3));
  }

  /** The SVG document of some rows, of which the first is the header. Numbers are set right. */
  public static String svg(
      PageFormat format,
      String title,
      List<List<String>> texts,
      IntPredicate isNumeric,
      List<String> notes) {
    List<List<String>> labelled = new ArrayList<>();
    for (List<String> row : texts) {
      boolean isHeader = labelled.isEmpty();
      labelled.add(
          IntStream.range(0, row.size())
              .mapToObj(i -> isHeader || !isNumeric.test(i) ? format.label(row.get(i)) : row.get(i))
              .toList());
    }
    TablePainter painter = new TablePainter(format, labelled, isNumeric);
    if (Arrays.stream(painter.least).sum() > painter.room) {
      List<List<String>> numbered = new ArrayList<>();
      for (List<String> row : labelled) {
        numbered.add(
            Stream.concat(
                    Stream.of(numbered.isEmpty() ? "#" : String.valueOf(numbered.size())),
                    row.stream())
                .toList());
      }
      painter = new TablePainter(format, numbered, i -> i == 0 || isNumeric.test(i - 1));
    }
    double top = painter.svg.title(title) + 3;
    for (List<Integer> part : painter.parts()) {
      top = painter.paint(part, top) + 6;
    }
    return painter.svg.finish(top - 2, title, notes);
  }

  /** The columns of each part. */
  private List<List<Integer>> parts() {
    List<Integer> keys = new ArrayList<>(List.of(0));
    while (keys.size() < least.length - 1
        && (keys.size() == 1 || !isNumeric.test(keys.size()))
        && width(keys, 0) + least[keys.size()] <= room / 2) {
      keys.add(keys.size());
    }
    List<List<Integer>> parts = new ArrayList<>(List.of(new ArrayList<>(keys)));
    for (int column = keys.size(); column < least.length; column++) {
      if (width(parts.get(parts.size() - 1), 0) + least[column] > room) {
        parts.add(new ArrayList<>(keys));
      }
      parts.get(parts.size() - 1).add(column);
    }
    return parts;
  }

  /** The width of some columns, if those wider than the cap are wrapped. */
  private double width(List<Integer> columns, double cap) {
    return columns.stream().mapToDouble(i -> Math.max(least[i], Math.min(most[i], cap))).sum();
  }

  /** Draws some columns from {@code start} down, and returns where they end. */
  private double paint(List<Integer> columns, double start) {
    double cap = room;
    while (cap > 0 && width(columns, cap) > room) {
      cap--;
    }
    double spare = (room - width(columns, cap)) / Math.max(1, columns.size() - 1);
    double right = Svg.MARGIN + room;
    double top = start;
    Svg.Outline rules = new Svg.Outline().move(Svg.MARGIN, top).to(right, top);
    for (int row = 0; row < texts.size(); row++) {
      double x = Svg.MARGIN + GAP / 2;
      int lines = 1;
      for (int column : columns) {
        boolean isRight = isNumeric.test(column);
        double width = width(List.of(column), cap) - GAP;
        List<String> cell = FONT.wrap(texts.get(row).get(column), width);
        for (int line = 0; line < cell.size(); line++) {
          svg.text(
              isRight ? x + width : x,
              top + (line + 1) * FONT.lineHeight() - 1,
              cell.get(line),
              FONT,
              isRight ? Svg.Anchor.END : Svg.Anchor.START);
        }
        lines = Math.max(lines, cell.size());
        x += width + GAP + spare;
      }
      top += lines * FONT.lineHeight() + 2;
      if (row == 0 || row == texts.size() - 1) {
        top += 2;
        rules.move(Svg.MARGIN, top).to(right, top);
      }
    }
    svg.stroke(rules, Svg.INK, 0.8);
    return top;
  }
}
