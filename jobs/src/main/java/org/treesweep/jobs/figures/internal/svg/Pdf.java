package org.treesweep.jobs.figures.internal.svg;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * Turns a document that {@link Svg} wrote into a PDF of one page, with its font embedded. It needs
 * no font of the system, since PDFBox brings Liberation Sans, whose widths are Helvetica's.
 */
public final class Pdf {
  private static final String OWN_FONT =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final Pattern STEP = Pattern.compile("([MLaZ])([^MLaZ]*)");

  /** The letters that need no reordering or joining, which PDFBox does not do. */
  private static final Pattern PLAIN_SCRIPT =
      Pattern.compile(
          "[\\p{IsCommon}\\p{IsInherited}\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic}\\p{IsArmenian}"
              + "\\p{IsGeorgian}\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]");

  private final PDPageContentStream page;
  private final PDFont font;
  private final CmapLookup glyphs;
  private final SortedSet<String> lost;
  private final Map<String, PDExtendedGraphicsState> opacities = new HashMap<>();

  private Pdf(PDPageContentStream page, PDFont font, CmapLookup glyphs, SortedSet<String> lost) {
    this.page = page;
    this.font = font;
    this.glyphs = glyphs;
    this.lost = lost;
  }

  /**
   * The bytes of the PDF.
   *
   * @param points the length of the picture's unit on paper
   * @param fontFile a TrueType font to use in place of Liberation Sans
   * @param lost takes the letters that cannot be set, for each of which a question mark stands
   * @throws IOException if the font cannot be read or may not be embedded
   */
  public static byte[] of(
      String svg, double points, Optional<Path> fontFile, SortedSet<String> lost)
      throws IOException {
    Element root = parse(svg);
    float[] box = numbers(root.getAttribute("viewBox"));
    float scale = (float) points;
    try (InputStream in =
            fontFile.isPresent()
                ? Files.newInputStream(fontFile.get())
                : PDDocument.class.getResourceAsStream(OWN_FONT);
        TrueTypeFont typeface = new TTFParser().parse(new RandomAccessReadBuffer(in));
        PDDocument document = new PDDocument()) {
      // Ligatures would hide words from a search.
      typeface.setEnableGsub(false);
      PDPage sheet = new PDPage(new PDRectangle(box[2] * scale, box[3] * scale));
      document.addPage(sheet);
      PDFont font = PDType0Font.load(document, typeface, true);
      try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
        page.transform(new Matrix(scale, 0, 0, -scale, 0, box[3] * scale));
        page.setLineJoinStyle(1);
        Pdf pdf = new Pdf(page, font, typeface.getUnicodeCmapLookup(), lost);
        for (Node node = root.getFirstChild(); node != null; node = node.getNextSibling()) {
          switch (node.getNodeName()) {
            case "title" -> document.getDocumentInformation().setTitle(node.getTextContent());
            case "path" -> pdf.path((Element) node);
            case "text" -> pdf.text((Element) node);
            default -> {
              // The white ground is left to the paper.
            }
          }
        }
      }
      // With no time in it, the same picture gives the same bytes.
      document.setDocumentId((long) svg.hashCode());
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      // This keeps the file at version 1.4, which every LaTeX includes. Its streams are still
      // packed.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    }
  }

  private void path(Element path) throws IOException {
    page.saveGraphicsState();
    boolean isFilled = !path.getAttribute("fill").equals("none");
    boolean isStroked = path.hasAttribute("stroke");
    if (isFilled) {
      fillWith(path.getAttribute("fill"));
    }
    if (isStroked) {
      strokeWith(path.getAttribute("stroke"), number(path, "stroke-width"));
    }
    if (path.hasAttribute("stroke-dasharray")) {
      page.setLineDashPattern(numbers(path.getAttribute("stroke-dasharray")), 0);
    }
    if (path.hasAttribute("fill-opacity")) {
      PDExtendedGraphicsState state =
          opacities.computeIfAbsent(
              path.getAttribute("fill-opacity"), unused -> new PDExtendedGraphicsState());
      state.setNonStrokingAlphaConstant(number(path, "fill-opacity"));
      page.setGraphicsStateParameters(state);
    }
    trace(path.getAttribute("d"));
    if (isFilled && isStroked) {
      page.fillAndStroke();
    } else if (isFilled) {
      page.fill();
    } else {
      page.stroke();
    }
    page.restoreGraphicsState();
  }

  private void trace(String data) throws IOException {
    float x = 0;
    float y = 0;
    for (Matcher step = STEP.matcher(data); step.find(); ) {
      char command = step.group(1).charAt(0);
      if (command == 'Z') {
        page.closePath();
        continue;
      }
      float[] values = numbers(step.group(2));
      if (command == 'a') {
        // An arc is half a circle between two level points. Two Bézier curves come near it.
        float radius = values[5] / 2;
        float pull = 0.5523f * radius;
        float middle = x + radius;
        page.curveTo(x, y + pull, middle - pull, y + radius, middle, y + radius);
        x += 2 * radius;
        page.curveTo(middle + pull, y + radius, x, y + pull, x, y);
        continue;
      }
      x = values[0];
      y = values[1];
      if (command == 'M') {
        page.moveTo(x, y);
      } else {
        page.lineTo(x, y);
      }
    }
  }

  private void text(Element element) throws IOException {
    String text = settable(element.getTextContent());
    float size = number(element, "font-size");
    float width = font.getStringWidth(text) / 1000 * size;
    // The layout has left room for Helvetica, so a wider font is narrowed to fit.
    float room = (float) Font.LABEL.width(text) * size / Font.LABEL.size() * 1.03f;
    float squeeze = width > room ? room / width : 1;
    Matrix place = new Matrix(1, 0, 0, -1, number(element, "x"), number(element, "y"));
    if (element.hasAttribute("transform")) {
      place.rotate(
          -Math.toRadians(numbers(element.getAttribute("transform").replaceAll("[a-z()]", ""))[0]));
    }
    place.scale(squeeze, 1);
    String anchor = element.getAttribute("text-anchor");
    place.translate(anchor.isEmpty() ? 0 : anchor.equals("end") ? -width : -width / 2, 0);
    if (element.hasAttribute("stroke")) {
      strokeWith(element.getAttribute("stroke"), number(element, "stroke-width"));
      show(text, size, place, RenderingMode.STROKE);
    }
    String colour = element.hasAttribute("fill") ? element.getAttribute("fill") : Svg.INK;
    fillWith(colour);
    // One font file has one weight, so bold letters get an edge.
    boolean isBold = element.hasAttribute("font-weight");
    if (isBold) {
      strokeWith(colour, size / 30);
    }
    show(text, size, place, isBold ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
  }

  private void show(String text, float size, Matrix place, RenderingMode mode) throws IOException {
    page.beginText();
    page.setFont(font, size);
    page.setRenderingMode(mode);
    page.setTextMatrix(place);
    page.showText(text);
    page.endText();
  }

  /** The text with a question mark for each letter that cannot be set. */
  private String settable(String text) throws IOException {
    StringBuilder set = new StringBuilder();
    for (int code :
        Normalizer.normalize(text, Normalizer.Form.NFC)
            .replaceAll("\\s", " ")
            .codePoints()
            .toArray()) {
      String letter = Character.toString(code);
      if (glyphs.getGlyphId(code) != 0 && PLAIN_SCRIPT.matcher(letter).matches()) {
        set.append(letter);
      } else if (glyphs.getGlyphId('?') == 0) {
        throw new IOException("the font lacks both " + letter + " and a question mark");
      } else {
        lost.add(letter);
        set.append('?');
      }
    }
    return set.toString();
  }

  private void fillWith(String colour) throws IOException {
    page.setNonStrokingColor(channel(colour, 1), channel(colour, 3), channel(colour, 5));
  }

  private void strokeWith(String colour, float width) throws IOException {
    page.setStrokingColor(channel(colour, 1), channel(colour, 3), channel(colour, 5));
    page.setLineWidth(width);
  }

  private static float channel(String colour, int start) {
    return Integer.parseInt(colour, start, start + 2, 16) / 255f;
  }

  private static float number(Element element, String attribute) {
    return Float.parseFloat(element.getAttribute(attribute));
  }

  private static float[] numbers(String text) {
    String[] words = text.split(" ", -1);
    float[] numbers = new float[words.length];
    for (int i = 0; i < words.length; i++) {
      numbers[i] = Float.parseFloat(words[i]);
    }
    return numbers;
  }

  private static Element parse(String svg) throws IOException {
    try {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .parse(new InputSource(new StringReader(svg)))
          .getDocumentElement();
    } catch (SAXException | ParserConfigurationException e) {
      throw new IllegalStateException("A painter wrote no well-formed SVG", e);
    }
  }
}
