package org.treesweep.format.internal.reader;

import org.treesweep.format.internal.network.RawNetwork;
import org.treesweep.format.internal.text.FileLimits;
import org.treesweep.format.internal.text.LineScanner;

/** Reads the .alt files of the GT-ITM topology generator: counts, vertices and edges. */
final class GtItmReader {
  private GtItmReader() {}

  static void read(NetworkText text, RawNetwork network) {
    LineScanner lines = text.lines();
    lines.require("the counts");
    int top = lines.number();
    long nodes = lines.whole(0);
    long arcs = lines.whole(1);
    FileLimits.checkNodes(network.file(), top, nodes);
    lines.expect("VERTICES");
    for (lines.require("EDGES"); !lines.startsWith("EDGES"); lines.require("EDGES")) {
      int node = network.declare(lines.word(0), lines.number());
      network.nodeAttributes().setWords(node, lines, 1, "name");
      if (lines.size() > 2) {
        network.nodeAttributes().setWords(node, lines, 2, "x", "y");
      }
    }
    network.checkCount(top, "nodes", nodes, network.nodes());
    while (lines.next()) {
      int link = network.link(lines, 0);
      network.linkAttributes().setWords(link, lines, 2, "length");
      if (lines.size() > 3) {
        network.linkAttributes().setWords(link, lines, 3, "a");
      }
    }
    network.checkCount(top, "arcs (two for each edge)", arcs, 2L * network.links());
    network.weighBy("length");
  }
}
