package org.treesweep.jobs.figures.internal.chart;

/**
 * One point of a series. On an axis of categories, a position is the category's number.
 *
 * @param label written beside it, if not empty
 */
public record Dot(Coordinate x, Coordinate y, String label) {
  public Dot(double x, Coordinate y) {
    this(Coordinate.exactly(x), y, "");
  }
}
