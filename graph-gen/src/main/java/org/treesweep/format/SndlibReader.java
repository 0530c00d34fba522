package org.treesweep.format;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads SNDlib's networks, native or XML, to the same result. Demands and paths are skipped. */
final class SndlibReader {
  private static final String ROUTING_COST = "routing_cost";
  private static final List<String> NUMBERS =
      List.of(
          "capacity",
          "capacity_cost",
          ROUTING_COST,
          "setup_cost",
          "module_capacity",
          "module_cost");
  private static final Pattern SECTION = Pattern.compile("([A-Z_]+)\\s*\\(\\s*(\\))?");
  private static final Pattern NODE =
      Pattern.compile("([^\\s()]++)\\s*+(?:\\(\\s*+([^\\s(),]++)[\\s,]++([^\\s()]++)\\s*+\\))?");
  private static final Pattern LINK =
      Pattern.compile(
          "[^\\s()]++\\s*+\\(\\s*+([^\\s()]++)\\s++([^\\s()]++)\\s*+\\)"
              + "\\s*+(\\S++)\\s++(\\S++)\\s++(\\S++)\\s++([^\\s(]++)\\s*+"
              + "\\(\\s*+(?:([^\\s()]++)\\s++([^\\s()]++)[^()]*+)?\\)");

  private final RawNetwork draft;
  private boolean hasLinks;

  SndlibReader(InputFile origin) {
    draft = new RawNetwork(origin, "sndlib");
  }

  static boolean recognises(String firstLine) {
    return firstLine.startsWith("?SNDlib") || firstLine.matches("(META|NODES)\\s*\\(");
  }

  RawNetwork read(String text) {
    LineScanner lines = new LineScanner(draft.origin(), text);
    while (lines.next()) {
      Matcher section = SECTION.matcher(content(lines));
      if (section.matches()) {
        hasLinks |= section.group(1).equals("LINKS");
        if (section.group(2) == null) {
          section(lines, section.group(1));
        }
      } else if (!lines.text().matches("\\?SNDlib.*type:\\s*network.*")) {
        throw lines.unexpected("a file of type network, with sections such as 'NODES ('");
      }
    }
    return finish(lines.number());
  }

  private static String content(LineScanner lines) {
    String text = lines.text();
    return text.indexOf('#') < 0 ? text : text.substring(0, text.indexOf('#')).strip();
  }

  private void section(LineScanner lines, String name) {
    String end = "the ')' that closes " + name;
    for (int depth = 1; depth > 0; ) {
      lines.require(end);
      String text = content(lines);
      if (text.equals(")")) {
        depth--;
      } else if (name.equals("NODES")) {
        Matcher node = match(NODE, lines, "a node as NAME ( LONGITUDE LATITUDE )");
        int number = draft.declare(node.group(1), lines.number());
        if (node.group(2) != null) {
          draft.nodeAttributes().column(NodeCoordinates.LONGITUDE).set(number, node.group(2));
          draft.nodeAttributes().column(NodeCoordinates.LATITUDE).set(number, node.group(3));
        }
      } else if (name.equals("LINKS")) {
        Matcher link = match(LINK, lines, "a link as NAME ( A B ), four numbers and ( MODULES )");
        int number = draft.link(link.group(1), link.group(2), lines.number());
        for (int i = 0; i < NUMBERS.size() && link.group(i + 3) != null; i++) {
          draft.linkAttributes().column(NUMBERS.get(i)).set(number, link.group(i + 3));
        }
      } else if (!name.equals("META")) {
        depth += text.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
      }
    }
  }

  private static Matcher match(Pattern pattern, LineScanner lines, String expected) {
    Matcher matcher = pattern.matcher(content(lines));
    if (!matcher.matches()) {
      throw lines.unexpected(expected);
    }
    return matcher;
  }

  RawNetwork read(XmlCursor xml) {
    draft.rename("sndlib-xml");
    xml.each("networkStructure", () -> structure(xml));
    int last = xml.line();
    xml.finish();
    return finish(last);
  }

  private void structure(XmlCursor xml) {
    while (xml.child()) {
      if (xml.name().equals("nodes")) {
        boolean isDrawn = "pixel".equals(xml.attribute("coordinatesType"));
        List<String> axes =
            isDrawn
                ? List.of("x", "y")
                : List.of(NodeCoordinates.LONGITUDE, NodeCoordinates.LATITUDE);
        xml.each("node", () -> node(xml, axes));
      } else if (xml.name().equals("links")) {
        hasLinks = true;
        xml.each("link", () -> link(xml));
      } else {
        xml.skip();
      }
    }
  }

  private void node(XmlCursor xml, List<String> axes) {
    int node = draft.declare(xml.required("id"), xml.line());
    Map<String, String> parts = xml.leaves();
    draft.nodeAttributes().column(axes.get(0)).set(node, parts.getOrDefault("coordinates/x", ""));
    draft.nodeAttributes().column(axes.get(1)).set(node, parts.getOrDefault("coordinates/y", ""));
  }

  private void link(XmlCursor xml) {
    int line = xml.line();
    Map<String, String> parts = xml.leaves();
    int link = draft.link(parts.get("source"), parts.get("target"), line);
    // The XML leaves out what the native format writes as zero.
    List<String> values =
        List.of(
            parts.getOrDefault("preInstalledModule/capacity", "0"),
            parts.getOrDefault("preInstalledModule/cost", "0"),
            parts.getOrDefault("routingCost", "0"),
            parts.getOrDefault("setupCost", "0"),
            parts.getOrDefault("additionalModules/addModule/capacity", ""),
            parts.getOrDefault("additionalModules/addModule/cost", ""));
    for (int i = 0; i < values.size(); i++) {
      draft.linkAttributes().column(NUMBERS.get(i)).set(link, values.get(i));
    }
  }

  /** Most of the collection's networks have a routing cost of zero, which means none. */
  private RawNetwork finish(int lastLine) {
    if (!hasLinks) {
      throw draft.origin().cutOff(lastLine, "its section of links");
    }
    AttributeTable.Values costs = draft.linkAttributes().column(ROUTING_COST);
    if (IntStream.range(0, draft.links())
        .noneMatch(link -> String.valueOf(costs.get(link)).matches("[0.]+"))) {
      draft.weighBy(ROUTING_COST);
    }
    return draft;
  }
}
