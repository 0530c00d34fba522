package org.treesweep.jobs.figures.internal.chart;

import java.util.Map;

/**
 * One point of a series. On an axis of categories, a position is the category's number.
 *
 * @param label written beside it, if not empty
 * @param details more numbers or texts of the point, which are not drawn but go into the CSV
 */
public record Dot(Coordinate x, Coordinate y, String label, Map<String, ?> details) {
  public Dot(Coordinate x, Coordinate y) {
    this(x, y, "", Map.of());
  }
}
