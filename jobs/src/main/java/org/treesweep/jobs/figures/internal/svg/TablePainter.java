package org.treesweep.jobs.figures.internal.svg;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Draws a table that is ruled as in a book: above and below the header, and at the end. */
public final class TablePainter {
  private static final double WIDEST_COLUMN = 420;
  private static final double GAP = 18;
  private static final double LEAST_WIDTH = 480;

  private TablePainter() {}

  /** The SVG document of some rows, of which the first is the header. Numbers are set right. */
  public static String svg(
      String title, List<List<String>> texts, IntPredicate isNumeric, List<String> notes) {
    double[] widths = new double[texts.get(0).size()];
    for (List<String> row : texts) {
      Arrays.setAll(
          widths,
          i -> Math.min(WIDEST_COLUMN, Math.max(widths[i], 1 + Font.LABEL.width(row.get(i)))));
    }
    double right = Svg.MARGIN + Arrays.stream(widths).sum() + GAP * widths.length;
    double width = Math.max(LEAST_WIDTH, right + Svg.MARGIN);
    Svg svg = new Svg();
    double top = svg.paragraph(title, Font.TITLE, Svg.INK, Svg.MARGIN - 4, width) + 6;
    Svg.Outline rules = new Svg.Outline().move(Svg.MARGIN, top).to(right, top);
    for (int row = 0; row < texts.size(); row++) {
      double x = Svg.MARGIN + GAP / 2;
      int lines = 1;
      for (int column = 0; column < widths.length; column++) {
        boolean isRight = isNumeric.test(column);
        List<String> cell = Font.LABEL.wrap(texts.get(row).get(column), widths[column]);
        for (int line = 0; line < cell.size(); line++) {
          svg.text(
              isRight ? x + widths[column] : x,
              top + (line + 1) * Font.LABEL.lineHeight() - 1,
              cell.get(line),
              Font.LABEL,
              isRight ? Svg.Anchor.END : Svg.Anchor.START);
        }
        lines = Math.max(lines, cell.size());
        x += widths[column] + GAP;
      }
      top += lines * Font.LABEL.lineHeight() + 3;
      if (row == 0 || row == texts.size() - 1) {
        top += 2;
        rules.move(Svg.MARGIN, top).to(right, top);
      }
    }
    svg.stroke(rules, Svg.INK, 0.8);
    return svg.finish(width, top + 6, title, notes);
  }
}
