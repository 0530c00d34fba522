package org.treesweep.format.internal.reader;

import static org.treesweep.format.internal.text.InputFile.quote;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.treesweep.format.internal.network.RawNetwork;
import org.treesweep.format.internal.text.FileLimits;
import org.treesweep.format.internal.text.LineScanner;
import org.treesweep.settings.BadInputException;

/** Reads SteinLib's STP format, and PACE 2018's, which is STP without the first line. */
final class StpReader {
  static final String FIRST_LINE = "(?i)33D32945\\b.*|section\\s+(comments?|graph)";

  private final LineScanner lines;
  private final RawNetwork network;

  /** The counts that the present section declares, by keyword. */
  private final Map<String, Declared> declared = new HashMap<>();

  private int terminalLines;
  private int delays;
  private boolean isPace = true;

  private record Declared(int line, long count) {}

  private StpReader(LineScanner lines, RawNetwork network) {
    this.lines = lines;
    this.network = network;
  }

  static void read(NetworkText text, RawNetwork network) {
    new StpReader(text.lines(), network).document();
  }

  private void document() {
    network.weighBy("weight");
    for (; !lines.startsWith("EOF"); lines.require("EOF")) {
      if (lines.startsWith("SECTION")) {
        section(lines.word(1).toLowerCase(Locale.ROOT));
      } else if (lines.startsWith("33D32945")) {
        isPace = false;
      } else {
        throw lines.unexpected("SECTION or EOF");
      }
    }
    if (lines.next()) {
      throw lines.unexpected("nothing after EOF: one network a file");
    }
    if (isPace) {
      network.setFormat("pace");
    }
  }

  private void section(String name) {
    if (name.equals("maximumdegrees") || name.equals("nodeweights")) {
      throw otherProblem(name.equals("nodeweights") ? "node-weighted" : "degree-constrained");
    }
    isPace &= !name.startsWith("comment");
    String end = "the END of section " + quote(lines.word(1));
    for (lines.require(end); !lines.startsWith("END"); lines.require(end)) {
      if (lines.startsWith("SECTION")) {
        throw lines.unexpected(end + " first");
      }
      switch (name) {
        case "graph" -> graphLine();
        case "terminals" -> terminalLine();
        case "coordinates" -> coordinateLine();
        case "delays" -> network.linkAttributes().column("delay").set(delays++, lines.word(1));
        case "comment", "comments" -> commentLine();
        default -> {}
      }
    }
    check("edges", network.links());
    check("terminals", terminalLines);
    if (name.equals("delays")) {
      network.checkCount(lines.number(), "edges with delays", network.links(), delays);
      network.costBy("weight");
      network.weighBy("delay");
    }
  }

  private void check(String keyword, int found) {
    Declared count = declared.remove(keyword);
    if (count != null) {
      network.checkCount(count.line(), keyword, count.count(), found);
    }
  }

  private void commentLine() {
    String text = lines.text().toLowerCase(Locale.ROOT);
    if (lines.startsWith("Problem") && text.contains("prize")) {
      throw otherProblem("prize-collecting");
    }
    if (lines.startsWith("Problem") && text.contains("maximum")) {
      throw otherProblem("maximum-weight (prize-collecting)");
    }
  }

  private void graphLine() {
    switch (lines.word(0).toLowerCase(Locale.ROOT)) {
      case "e" -> {
        int link = network.link(node(1), node(2), lines.number());
        if (lines.size() != 4) {
          throw lines.unexpected("E, two nodes and a weight");
        }
        network.linkAttributes().column("weight").set(link, lines.word(3));
      }
      case "nodes" -> {
        long nodes = lines.whole(1);
        FileLimits.checkNodes(network.file(), lines.number(), nodes);
        for (int node = 1; node <= nodes; node++) {
          network.declare(Integer.toString(node), lines.number());
        }
      }
      case "edges" -> declared.put("edges", new Declared(lines.number(), lines.whole(1)));
      case "a", "aa", "arcs" -> throw otherProblem("directed");
      case "hoplimit" -> throw otherProblem("hop-constrained");
      case "obstacles" -> throw otherProblem("obstacle-avoiding");
      default -> throw lines.unexpected("Nodes, Edges, E or END");
    }
  }

  private void terminalLine() {
    switch (lines.word(0).toLowerCase(Locale.ROOT)) {
      case "t" -> {
        if (lines.size() > 2) {
          throw otherProblem("prize-collecting");
        }
        network.addTerminal(node(1));
        terminalLines++;
      }
      case "terminals" -> declared.put("terminals", new Declared(lines.number(), lines.whole(1)));
      // On undirected links, a root is one more terminal.
      case "root" -> network.addTerminal(node(1));
      case "tp", "rootp", "tf" -> throw otherProblem("prize-collecting");
      case "groups", "tg" -> throw otherProblem("group");
      default -> throw lines.unexpected("Terminals, T or END");
    }
  }

  /**
   * Reads a node's position. The keyword has a D for each dimension, and only the first two
   * dimensions are kept.
   */
  private void coordinateLine() {
    if (lines.word(0).regionMatches(true, 0, "DD", 0, 2)) {
      network.nodeAttributes().setWords(node(1), lines, 2, "x", "y");
    }
  }

  private int node(int word) {
    long number = lines.whole(word);
    if (number < 1 || number > network.nodes()) {
      throw lines.unexpected("nodes from 1 to " + network.nodes() + ", as the line Nodes declares");
    }
    return (int) number - 1;
  }

  private BadInputException otherProblem(String kind) {
    return lines.fault(
        ("%s makes this a %s Steiner problem, which Treesweep does not solve. Give one with"
                + " undirected edges (E) and plain terminals (T).")
            .formatted(quote(lines.text()), kind));
  }
}
