package org.treesweep.jobs.figures.internal.svg;

import java.util.ArrayList;
import java.util.List;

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
  ARROW(3, 90, 1.4, 0.7),
  HOURGLASS(2, 0, 1.5, 0.1),
  BACK(3, 270, 1.4, 0.7),
  BOWTIE(2, 90, 1.5, 0.1);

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
    List<double[]> points = points();
    outline.move(x + radius * points.get(0)[0], y + radius * points.get(0)[1]);
    points.stream()
        .skip(1)
        .forEach(point -> outline.to(x + radius * point[0], y + radius * point[1]));
    return outline.close();
  }

  /** The x and y of each corner around the origin, for a radius of 1. A circle has none. */
  public List<double[]> points() {
    if (corners == 2) {
      // Two triangles that meet at their tips.
      return List.of(
          point(-45, outer),
          point(45, outer),
          point(90, inner),
          point(135, outer),
          point(225, outer),
          point(270, inner));
    }
    // A star has a notch between its corners; a polygon has none.
    boolean isStar = inner < outer * Math.cos(Math.PI / corners) - 0.01;
    List<double[]> points = new ArrayList<>();
    for (int step = 0; step < 2 * corners; step += isStar ? 1 : 2) {
      points.add(point(180.0 * step / corners, step % 2 == 0 ? outer : inner));
    }
    return points;
  }

  private double[] point(double degrees, double reach) {
    double angle = Math.toRadians(turn + degrees);
    return new double[] {reach * Math.sin(angle), -reach * Math.cos(angle)};
  }
}
