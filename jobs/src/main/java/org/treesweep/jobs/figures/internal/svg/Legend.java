package org.treesweep.jobs.figures.internal.svg;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A legend in columns, which stands below the data and never over it. */
public final class Legend {
  private static final double SWATCH_WIDTH = 30;
  private static final double GAP = 16;
  private static final double ROW = 18;

  private final Map<String, Swatch> entries = new LinkedHashMap<>();

  /**
   * Draws the sample of a line or mark beside an entry's name. It is centred on the point, and up
   * to 26 wide.
   */
  @FunctionalInterface
  public interface Swatch {
    void draw(Svg svg, double x, double y);
  }

  /** Adds an entry unless there is one of that name. */
  public void add(String name, Swatch swatch) {
    entries.putIfAbsent(name, swatch);
  }

  /** Draws the legend from {@code top} down, and returns where it ends. */
  public double draw(Svg svg, double top, double width) {
    if (entries.isEmpty()) {
      return top;
    }
    double room = width - 2 * Svg.MARGIN;
    List<String> names = List.copyOf(entries.keySet());
    int rows = 1;
    while (rows < names.size() && total(columnWidths(names, rows)) > room) {
      rows++;
    }
    double[] columns = columnWidths(names, rows);
    double x = Svg.MARGIN + Math.max(0, room - total(columns)) / 2;
    int index = 0;
    for (Map.Entry<String, Swatch> entry : entries.entrySet()) {
      double y = top + ROW * (index % rows + 0.5);
      entry.getValue().draw(svg, x + SWATCH_WIDTH / 2 - 2, y);
      String name = Font.SMALL.clip(entry.getKey(), room - SWATCH_WIDTH);
      svg.text(x + SWATCH_WIDTH, y + 4, name, Font.SMALL, Svg.Anchor.START);
      x += index % rows == rows - 1 ? columns[index / rows] : 0;
      index++;
    }
    return top + rows * ROW + 4;
  }

  private static double[] columnWidths(List<String> names, int rows) {
    double[] widths = new double[(names.size() + rows - 1) / rows];
    for (int index = 0; index < names.size(); index++) {
      double width = SWATCH_WIDTH + Font.SMALL.width(names.get(index)) + GAP;
      widths[index / rows] = Math.max(widths[index / rows], width);
    }
    return widths;
  }

  private static double total(double[] columns) {
    return Arrays.stream(columns).sum() - GAP;
  }
}
