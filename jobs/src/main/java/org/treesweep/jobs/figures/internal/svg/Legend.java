package org.treesweep.jobs.figures.internal.svg;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** A legend, in as many columns as its room holds. */
public final class Legend {
  private static final double SWATCH_WIDTH = 30;
  private static final double GAP = 9;
  private static final double ROW = 14;
  private final Map<String, Swatch> entries = new LinkedHashMap<>();
  private final PageFormat format;

  /** Where a chart's legend stands. The four corners are inside the plot. */
  public enum Place {
    BELOW,
    ABOVE,
    RIGHT,
    TOP_LEFT,
    TOP_RIGHT,
    BOTTOM_LEFT,
    BOTTOM_RIGHT,
    NONE
  }

  /**
   * Draws the sample of a line or mark beside an entry's name. It is centred on the point, and up
   * to 26 wide.
   */
  @FunctionalInterface
  public interface Swatch {
    void draw(Svg svg, double x, double y);
  }

  public Legend(PageFormat format) {
    this.format = format;
  }

  /** Adds an entry unless there is one of that name. */
  public void add(String name, Swatch swatch) {
    entries.putIfAbsent(name, swatch);
  }

  /** The width of the entries in one column. */
  public double width() {
    return entries.isEmpty() ? 0 : total(columnWidths(entries.size())) + 1;
  }

  /** The height that the legend takes in a room of that width. */
  public double height(double room) {
    return draw(new Svg(format), 0, 0, room);
  }

  /**
   * Draws the legend in the middle of its room, from {@code top} down, and returns where it ends.
   */
  public double draw(Svg svg, double left, double top, double room) {
    if (entries.isEmpty()) {
      return top;
    }
    int rows = 1;
    while (rows < entries.size() && total(columnWidths(rows)) > room) {
      rows++;
    }
    double[] columns = columnWidths(rows);
    double x = left + Math.max(0, room - total(columns)) / 2;
    double y = top;
    double bottom = top;
    int index = 0;
    for (Map.Entry<String, Swatch> entry : entries.entrySet()) {
      entry.getValue().draw(svg, x + SWATCH_WIDTH / 2 - 2, y + ROW / 2);
      double next = y + ROW;
      for (String line : Font.SMALL.wrap(format.label(entry.getKey()), room - SWATCH_WIDTH + 1)) {
        svg.text(x + SWATCH_WIDTH, y + ROW / 2 + 3.5, line, Font.SMALL, Svg.Anchor.START);
        y += ROW;
      }
      y = Math.max(y, next);
      bottom = Math.max(bottom, y);
      if (++index % rows == 0) {
        x += columns[index / rows - 1];
        y = top;
      }
    }
    return bottom + 2;
  }

  private double[] columnWidths(int rows) {
    double[] widths = new double[(entries.size() + rows - 1) / rows];
    int index = 0;
    for (String name : entries.keySet()) {
      int column = index++ / rows;
      widths[column] =
          Math.max(widths[column], SWATCH_WIDTH + Font.SMALL.width(format.label(name)) + GAP);
    }
    return widths;
  }

  private static double total(double[] columns) {
    return Arrays.stream(columns).sum() - GAP;
  }
}
