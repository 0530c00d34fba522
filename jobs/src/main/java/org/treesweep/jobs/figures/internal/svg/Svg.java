package org.treesweep.jobs.figures.internal.svg;

import java.math.BigDecimal;
import java.util.List;
import org.treesweep.jobs.text.Markup;

/**
 * Builds an SVG document. It has no ids, styles or scripts, so it can stand inside any page. {@link
 * Pdf} reads exactly the elements and attributes that are written here.
 */
public final class Svg {
  public static final String INK = "#1a1a1a";
  public static final String FAINT_INK = "#555555";
  public static final String PAPER = "#ffffff";
  public static final double MARGIN = 5;

  private final StringBuilder body = new StringBuilder();
  private final PageFormat format;

  /** Which point of a text stands at its position. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** Builds the lines and arcs of one SVG path. */
  public static final class Outline {
    private final StringBuilder data = new StringBuilder();

    public Outline move(double x, double y) {
      data.append('M').append(number(x)).append(' ').append(number(y));
      return this;
    }

    /** A line to the point, or the start if there is none yet. */
    public Outline to(double x, double y) {
      data.append(data.isEmpty() ? 'M' : 'L').append(number(x)).append(' ').append(number(y));
      return this;
    }

    public Outline close() {
      data.append(data.isEmpty() ? "" : "Z");
      return this;
    }

    public Outline box(double left, double top, double right, double bottom) {
      return move(left, top).to(right, top).to(right, bottom).to(left, bottom).close();
    }

    public Outline circle(double x, double y, double radius) {
      String arc = "a" + number(radius) + " " + number(radius) + " 0 1 0 ";
      move(x - radius, y);
      data.append(arc).append(number(2 * radius)).append(" 0");
      data.append(arc).append(number(-2 * radius)).append(" 0");
      return close();
    }
  }

  public Svg(PageFormat format) {
    this.format = format;
  }

  /** Draws a line; {@code dashes} is empty for a solid one. */
  public void stroke(Outline outline, String colour, double width, String dashes) {
    String pattern = dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + '"';
    path(outline, "fill=\"none\"" + pen(colour, width) + pattern);
  }

  public void stroke(Outline outline, String colour, double width) {
    stroke(outline, colour, width, "");
  }

  /** Fills a shape, and draws its edge. */
  public void shape(Outline outline, String fill, String edge, double width) {
    path(outline, "fill=\"" + fill + '"' + pen(edge, width));
  }

  /** Fills a shape so that what lies below shows through. */
  public void tint(Outline outline, String colour, double opacity) {
    path(outline, "fill=\"" + colour + "\" fill-opacity=\"" + number(opacity) + '"');
  }

  public void text(double x, double y, String text, Font font, Anchor anchor) {
    text(x, y, text, font.attributes() + anchor(anchor));
  }

  /** Text that runs up and to the right at an angle, in degrees. */
  public void turnedText(double x, double y, String text, Font font, Anchor anchor, int angle) {
    String turn = " transform=\"rotate(" + -angle + " " + number(x) + " " + number(y) + ")\"";
    text(x, y, text, font.attributes() + anchor(anchor) + turn);
  }

  /** Text with a white rim, which stays legible over lines. */
  public void rimmedText(double x, double y, String text, Font font) {
    text(x, y, text, font.attributes() + pen(PAPER, 2.5) + " paint-order=\"stroke\"");
  }

  /** Writes the title, if the format shows it, and returns where the rest may start. */
  public double title(String title) {
    return format.showsTitle() ? paragraph(title, Font.TITLE, INK, MARGIN - 2) + 2 : 0;
  }

  /** Writes text across the picture from {@code top} down, and returns where it ends. */
  private double paragraph(String text, Font font, String colour, double top) {
    double y = top;
    for (String line : font.wrap(text, format.room())) {
      text(MARGIN, y + font.size(), line, font.attributes() + " fill=\"" + colour + '"');
      y += font.lineHeight();
    }
    return y;
  }

  /** The whole document, with some notes written from {@code top} down. */
  public String finish(double top, String title, List<String> notes) {
    double bottom = top;
    for (String note : format.showsNotes() ? notes : List.<String>of()) {
      bottom = paragraph(note, Font.SMALL, FAINT_INK, bottom);
    }
    long w = Math.round(format.width());
    long h = Math.round(bottom + MARGIN - 1);
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\""
        + (" width=\"" + format.length(w) + "\" height=\"" + format.length(h) + '"')
        + (" viewBox=\"0 0 " + w + " " + h + '"')
        + (" font-family=\"" + format.families() + '"')
        + (" fill=\"" + INK + "\" stroke-linejoin=\"round\">\n")
        + ("<title>" + Markup.escape(title) + "</title>\n")
        + ("<rect width=\"" + w + "\" height=\"" + h + "\" fill=\"" + PAPER + "\"/>\n")
        + body
        + "</svg>\n";
  }

  private void text(double x, double y, String text, String attributes) {
    body.append("<text x=\"").append(number(x)).append("\" y=\"").append(number(y)).append('"');
    body.append(attributes).append('>').append(Markup.escape(text)).append("</text>\n");
  }

  private void path(Outline outline, String attributes) {
    if (!outline.data.isEmpty()) {
      body.append("<path d=\"").append(outline.data).append("\" ").append(attributes);
      body.append("/>\n");
    }
  }

  private static String pen(String colour, double width) {
    return " stroke=\"" + colour + "\" stroke-width=\"" + number(width) + '"';
  }

  private static String anchor(Anchor anchor) {
    return switch (anchor) {
      case START -> "";
      case MIDDLE -> " text-anchor=\"middle\"";
      case END -> " text-anchor=\"end\"";
    };
  }

  private static String number(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("A picture cannot have the coordinate " + value);
    }
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : BigDecimal.valueOf(tenths, 1).toString();
  }
}
