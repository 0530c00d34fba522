package org.treesweep.format.internal.reader;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.treesweep.format.internal.network.AttributeTable;
import org.treesweep.format.internal.network.NodeCoordinates;
import org.treesweep.format.internal.network.RawNetwork;
import org.treesweep.format.internal.text.LineScanner;

/** Reads SNDlib's native format of networks. Demands and paths are skipped. */
final class SndlibReader {
  private static final String ROUTING_COST = "routing_cost";

  /** The attributes of a link, in the order in which the native format gives them. */
  static final List<String> NUMBERS =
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

  private SndlibReader() {}

  static void read(NetworkText text, RawNetwork network) {
    LineScanner lines = text.lines();
    boolean hasLinks = false;
    do {
      Matcher section = SECTION.matcher(content(lines));
      if (section.matches()) {
        hasLinks |= section.group(1).equals("LINKS");
        if (section.group(2) == null) {
          section(lines, section.group(1), network);
        }
      } else if (!lines.text().matches("\\?SNDlib.*type:\\s*network.*")) {
        throw lines.unexpected("a file of type network, with sections such as 'NODES ('");
      }
    } while (lines.next());
    finish(network, hasLinks, lines.number());
  }

  private static String content(LineScanner lines) {
    String text = lines.text();
    return text.indexOf('#') < 0 ? text : text.substring(0, text.indexOf('#')).strip();
  }

  private static void section(LineScanner lines, String name, RawNetwork network) {
    String end = "the ')' that closes " + name;
    for (int depth = 1; depth > 0; ) {
      lines.require(end);
      String text = content(lines);
      if (text.equals(")")) {
        depth--;
      } else if (name.equals("NODES")) {
        Matcher node = lines.match(NODE, text, "a node as NAME ( LONGITUDE LATITUDE )");
        int number = network.declare(node.group(1), lines.number());
        if (node.group(2) != null) {
          network.nodeAttributes().column(NodeCoordinates.LONGITUDE).set(number, node.group(2));
          network.nodeAttributes().column(NodeCoordinates.LATITUDE).set(number, node.group(3));
        }
      } else if (name.equals("LINKS")) {
        Matcher link =
            lines.match(LINK, text, "a link as NAME ( A B ), four numbers and ( MODULES )");
        int number = network.link(link.group(1), link.group(2), lines.number());
        for (int i = 0; i < NUMBERS.size() && link.group(i + 3) != null; i++) {
          network.linkAttributes().column(NUMBERS.get(i)).set(number, link.group(i + 3));
        }
      } else if (!name.equals("META")) {
        depth += text.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
      }
    }
  }

  /**
   * Checks that the file had its links, and makes the routing cost the weight unless a link has
   * none. Most of SNDlib's networks give it as zero, which means none.
   */
  static void finish(RawNetwork network, boolean hasLinks, int lastLine) {
    if (!hasLinks) {
      throw network.file().cutOff(lastLine, "its section of links");
    }
    AttributeTable.Values costs = network.linkAttributes().column(ROUTING_COST);
    if (IntStream.range(0, network.links())
        .noneMatch(link -> String.valueOf(costs.get(link)).matches("[0.]+"))) {
      network.weighBy(ROUTING_COST);
    }
  }
}
