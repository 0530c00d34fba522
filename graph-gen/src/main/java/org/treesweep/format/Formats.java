package org.treesweep.format;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.treesweep.settings.BadInputException;

/** Tells a file's format by its content, and hands it to that format's reader. */
final class Formats {
  /** Formats that would otherwise pass for an edge list, by their first line with content. */
  private static final Map<String, Pattern> FOREIGN =
      Map.of(
          "a Matrix Market file", Pattern.compile("(?i)%%?MatrixMarket.*"),
          "a Pajek file", Pattern.compile("(?i)\\*(vertices|network)\\b.*"),
          "a Graphviz file", Pattern.compile("(?i)(strict\\s+)?(di)?graph\\b[^,;]*\\{.*"),
          "a DIMACS file", Pattern.compile("p\\s+[a-z]+\\s+\\d+\\s+\\d+"),
          "a REPETITA file of demands", Pattern.compile("DEMANDS\\s+\\d+"),
          "a Git LFS pointer", Pattern.compile("version https://git-lfs\\S+"));

  private static final Pattern JSON = Pattern.compile("[{\\[]|/[/*]");

  private Formats() {}

  static RawNetwork parse(InputFile origin, Supplier<byte[]> source, ReadOptions options) {
    byte[] bytes = source.get();
    if (Workbook.recognises(bytes)) {
      return EdgeTableReader.read(new Workbook(origin, bytes), origin, options);
    }
    refuseBinary(origin, bytes);
    return parse(origin, TextFiles.decode(origin, bytes, options.encoding()), options);
  }

  private static RawNetwork parse(InputFile origin, String text, ReadOptions options) {
    LineScanner lines = new LineScanner(origin, text);
    if (!lines.next()) {
      throw origin.fault("is empty. Give a file that holds a network.");
    }
    String first = lines.text();
    if (first.startsWith("<")) {
      return xml(new XmlCursor(origin, text));
    }
    if (JSON.matcher(first).lookingAt()) {
      return NodeLinkReader.read(origin, text);
    }
    if (StpReader.recognises(first)) {
      return new StpReader(origin, text).read();
    }
    if (SndlibReader.recognises(first)) {
      return new SndlibReader(origin).read(text);
    }
    Optional<RawNetwork> listed = ListReaders.read(origin, lines);
    if (listed.isPresent()) {
      return listed.get();
    }
    if (GmlReader.recognises(text)) {
      return new GmlReader(origin, text).read();
    }
    FOREIGN.forEach(
        (name, start) -> {
          if (start.matcher(first).matches()) {
            throw unread(origin, name);
          }
        });
    return EdgeTableReader.read(text, origin, options);
  }

  private static RawNetwork xml(XmlCursor xml) {
    return switch (xml.name()) {
      case "graphml" -> GraphMlReader.read(xml);
      case "network" -> new SndlibReader(xml.origin()).read(xml);
      default -> throw unread(xml.origin(), "XML with the root " + InputFile.quote(xml.name()));
    };
  }

  private static void refuseBinary(InputFile origin, byte[] bytes) {
    if (FileBytes.startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw origin.fault("is an .xls or an encrypted workbook. Save it as plain .xlsx or as CSV.");
    }
    if (FileBytes.startsWith(bytes, 'P', 'A', 'R', '1', 0x15)) {
      throw origin.fault("is one Parquet file. Give the folder that holds nodes/ and links/.");
    }
    if ((FileBytes.startsWith(bytes, 'B', 'Z', 'h') && bytes.length > 4 && bytes[4] == '1')
        || FileBytes.startsWith(bytes, 0xfd, '7', 'z', 'X', 'Z')
        || FileBytes.startsWith(bytes, 0x28, 0xb5, 0x2f, 0xfd)) {
      throw origin.fault("is packed with bzip2, xz or zstd. Unpack it, or pack it with gzip.");
    }
  }

  private static BadInputException unread(InputFile origin, String found) {
    return origin.fault(
        1, "this is " + found + ", which is not read. Give GML, GraphML or a table of links.");
  }
}
