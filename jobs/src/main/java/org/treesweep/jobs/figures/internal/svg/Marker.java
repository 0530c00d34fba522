package org.treesweep.jobs.figures.internal.svg;

/** The shapes that tell series and nodes apart without colour. */
public enum Marker {
  CIRCLE(0, 0, 1, 1),
  SQUARE(4, 45, 1.25, 1.25),
  TRIANGLE(3, 0, 1.4, 0.7),
  DIAMOND(4, 0, 1.35, 0.955),
  WEDGE(3, 180, 1.4, 0.7),
  STAR(5, 0, 1.6, 0.7),
  CROSS(4, 45, 1.6, 0.55),
  PLUS(4, 0, 1.6, 0.55),
  ARROW(3, 90, 1.4, 0.7);

  private final int corners;
  private final int turn;
  private final double outer;
  private final double inner;

  /**
   * The turn is in degrees. The corners and the points between them lie at these multiples of the
   * radius.
   */
  Marker(int corners, int turn, double outer, double inner) {
    this.corners = corners;
    this.turn = turn;
    this.outer = outer;
    this.inner = inner;
  }

  /** Adds the shape, with about the area of a circle of that radius. */
  public Svg.Outline add(Svg.Outline outline, double x, double y, double radius) {
    if (corners == 0) {
      return outline.circle(x, y, radius);
    }
    // A star has a notch between its corners; a polygon has none.
    boolean isStar = inner < outer * Math.cos(Math.PI / corners) - 0.01;
    for (int step = 0; step < 2 * corners; step += isStar ? 1 : 2) {
      double angle = Math.toRadians(turn) + Math.PI * step / corners;
      double reach = radius * (step % 2 == 0 ? outer : inner);
      double cornerX = x + reach * Math.sin(angle);
      double cornerY = y - reach * Math.cos(angle);
      if (step == 0) {
        outline.move(cornerX, cornerY);
      } else {
        outline.to(cornerX, cornerY);
      }
    }
    return outline.close();
  }
}
