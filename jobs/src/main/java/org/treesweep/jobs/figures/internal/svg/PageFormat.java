package org.treesweep.jobs.figures.internal.svg;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The size and the lettering of a picture. Painters work in units in which {@link Font#LABEL} has
 * its size, so a larger font is a picture of fewer units at the same width on paper.
 *
 * @param width in units
 * @param points the length of a unit on paper
 * @param pixels the length of a unit on a screen, or 0 if it is as long there as on paper
 * @param font the family that comes before the usual ones, if not empty
 * @param labels what to write in place of some names
 */
public record PageFormat(
    double width,
    double points,
    double pixels,
    String font,
    boolean showsTitle,
    boolean showsNotes,
    Map<String, String> labels) {
  /** A picture that is so many pixels wide. */
  public static PageFormat ofScreen(double width) {
    return new PageFormat(width, 0.75, 1, "", true, true, Map.of());
  }

  /** The width between the margins. */
  public double room() {
    return width - 2 * Svg.MARGIN;
  }

  /** The font families, as CSS lists them. */
  public String families() {
    return (font.isEmpty() ? "" : "'" + font + "', ")
        + "Helvetica, Arial, 'Liberation Sans', sans-serif";
  }

  /**
   * What is written for a name. One such as {@code sopt:omega=0.7, nodes 50} may have a label as a
   * whole, for each part between commas, or for what stands before a part's colon.
   */
  public String label(String name) {
    String label = labels.get(name);
    if (label != null || labels.isEmpty()) {
      return label == null ? name : label;
    }
    if (name.contains(", ")) {
      return Stream.of(name.split(", ", -1)).map(this::label).collect(Collectors.joining(", "));
    }
    int colon = name.indexOf(':');
    return colon < 0 ? name : label(name.substring(0, colon)) + name.substring(colon);
  }

  /** The keys by which a name or a piece of it can be given a label. */
  public static Stream<String> labelKeys(String name) {
    return Stream.concat(
        Stream.of(name),
        Stream.of(name.split(", ", -1)).flatMap(part -> Stream.of(part, part.split(":", -1)[0])));
  }

  /** A number of units as the value of an SVG document's width or height. */
  String length(long units) {
    return pixels > 0
        ? Long.toString(Math.round(units * pixels))
        : NumberText.rounded(units * points, 5) + "pt";
  }
}
