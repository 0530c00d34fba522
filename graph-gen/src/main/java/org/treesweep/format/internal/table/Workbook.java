package org.treesweep.format.internal.table;

import static org.treesweep.format.internal.text.InputFile.quote;
import static org.treesweep.format.internal.text.InputFile.quoteSome;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.treesweep.format.internal.text.FileBytes;
import org.treesweep.format.internal.text.FileLimits;
import org.treesweep.format.internal.text.InputFile;
import org.treesweep.format.internal.text.TextDecoder;
import org.treesweep.format.internal.text.XmlCursor;
import org.treesweep.settings.BadInputException;

/** Opens an .xlsx workbook (ECMA-376, part 1), and offers its sheets as rows of text. */
public final class Workbook {
  private static final String BOOK = "xl/workbook.xml";
  private static final int MOST_PARTS = 10_000;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final InputFile file;
  private final Map<String, byte[]> parts = new HashMap<>();
  private final Map<String, String> partsById = new HashMap<>();
  private final Map<String, String> sheetParts = new LinkedHashMap<>();
  private final Set<String> hidden = new HashSet<>();
  private final List<String> strings = new ArrayList<>();
  private final List<String> numberFormats = new ArrayList<>();

  public Workbook(InputFile file, byte[] bytes) {
    this.file = file;
    unpack(bytes);
    if (!parts.containsKey(BOOK)) {
      throw file.fault(
          "is a zip file, but no whole .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
    }
    XmlCursor relations = open("xl/_rels/workbook.xml.rels");
    relations.each("Relationship", () -> readRelationship(relations));
    XmlCursor book = open(BOOK);
    book.each("sheets", () -> book.each("sheet", () -> listSheet(book)));
  }

  /** Notes which part a relationship leads to, and reads it if it holds strings or styles. */
  private void readRelationship(XmlCursor relation) {
    String target = relation.required("Target");
    String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
    partsById.put(relation.required("Id"), part);
    if (relation.required("Type").endsWith("/sharedStrings")) {
      XmlCursor shared = open(part);
      shared.each("si", () -> strings.add(richText(shared)));
    } else if (relation.required("Type").endsWith("/styles")) {
      readStyles(open(part));
    }
    relation.skip();
  }

  private void listSheet(XmlCursor sheet) {
    sheetParts.put(sheet.required("name"), partsById.getOrDefault(sheet.required("id"), "sheet"));
    if (!sheet.attribute("state", "visible").equals("visible")) {
      hidden.add(sheet.required("name"));
    }
    sheet.skip();
  }

  public static boolean recognises(byte[] bytes) {
    return FileBytes.startsWith(bytes, 'P', 'K', 3, 4);
  }

  /**
   * The rows of the chosen sheet. With no choice, those of the only sheet with content, or else of
   * the only one with a header.
   */
  public RowSource rows(Optional<String> chosen, Predicate<Row> isHeader) {
    if (chosen.isPresent()) {
      return rows(
          sheetParts.keySet().stream()
              .filter(chosen.get()::equalsIgnoreCase)
              .findFirst()
              .orElseThrow(() -> whichSheet("has no sheet " + quote(chosen.get()))));
    }
    List<String> filled =
        sheetParts.keySet().stream()
            .filter(name -> !hidden.contains(name) && rows(name).next() != null)
            .toList();
    if (filled.size() <= 1) {
      return filled.isEmpty() ? () -> null : rows(filled.get(0));
    }
    List<String> headed =
        filled.stream().filter(name -> rows(name).sample().stream().anyMatch(isHeader)).toList();
    if (headed.size() != 1) {
      throw whichSheet("has several sheets that could be meant");
    }
    file.notice("the sheet " + quote(headed.get(0)) + " is read, and no other.");
    return rows(headed.get(0));
  }

  private BadInputException whichSheet(String problem) {
    return file.fault(problem + ". Give --sheet one of " + quoteSome(sheetParts.keySet()) + ".");
  }

  private RowSource rows(String sheet) {
    return new SheetRows(
        file, open(Objects.requireNonNull(sheetParts.get(sheet))), strings, numberFormats);
  }

  private void unpack(byte[] bytes) {
    long total = 0;
    int count = 0;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (++count > MOST_PARTS) {
          throw FileLimits.past(file, 0, MOST_PARTS, "parts");
        }
        FileLimits.checkBytes(file, total + Math.min(entry.getSize(), Integer.MAX_VALUE));
        byte[] part = FileBytes.limited(file, zip);
        total += part.length;
        FileLimits.checkBytes(file, total);
        parts.put(entry.getName(), part);
      }
    } catch (IOException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  private BadInputException damaged() {
    return file.fault("the workbook is cut off or damaged. Get a whole copy.");
  }

  private XmlCursor open(String name) {
    byte[] part = parts.get(name);
    if (part == null) {
      throw damaged();
    }
    InputFile inside = new InputFile(file.name() + ", part " + name);
    return new XmlCursor(inside, TextDecoder.decode(inside, part, Optional.empty()));
  }

  /** Keeps the number format of each style: its code, or "d" for a built-in date or time. */
  private void readStyles(XmlCursor styles) {
    Map<String, String> codes = new HashMap<>();
    IntStream.concat(IntStream.rangeClosed(14, 22), IntStream.rangeClosed(45, 47))
        .forEach(id -> codes.put(String.valueOf(id), "d"));
    while (styles.child()) {
      boolean isOfCells = styles.name().equals("cellXfs");
      while (styles.child()) {
        if (styles.name().equals("numFmt")) {
          codes.put(styles.required("numFmtId"), styles.required("formatCode"));
        } else if (isOfCells) {
          numberFormats.add(codes.getOrDefault(styles.attribute("numFmtId", "0"), ""));
        }
        styles.skip();
      }
    }
  }

  /** Leaves a string's element, and returns its runs joined, without their phonetic guides. */
  static String richText(XmlCursor xml) {
    StringBuilder text = new StringBuilder();
    while (xml.child()) {
      switch (xml.name()) {
        case "t" -> text.append(xml.text());
        case "r" -> xml.each("t", () -> text.append(xml.text()));
        default -> xml.skip();
      }
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
