package org.treesweep.format.internal.reader;

import static org.treesweep.format.internal.network.NodeCoordinates.LATITUDE;
import static org.treesweep.format.internal.network.NodeCoordinates.LONGITUDE;

import java.util.stream.IntStream;
import org.treesweep.format.internal.network.RawNetwork;
import org.treesweep.format.internal.text.FileLimits;
import org.treesweep.format.internal.text.LineScanner;

/**
 * Reads REPETITA's .graph files: a table of nodes, and a table with each direction of each link.
 */
final class RepetitaReader {
  private RepetitaReader() {}

  static void read(NetworkText text, RawNetwork network) {
    LineScanner lines = text.lines();
    int heading = lines.number();
    long declared = lines.whole(1);
    FileLimits.checkNodes(network.file(), heading, declared);
    lines.expect("label");
    for (lines.require("EDGES"); !lines.startsWith("EDGES"); lines.require("EDGES")) {
      int node = network.declare(Integer.toString(network.nodes()), lines.number());
      // A label may hold blanks, so the position is found from the end of the line.
      int x = Math.max(1, lines.size() - 2);
      network.nodeAttributes().column("label").set(node, String.join(" ", words(lines, 0, x)));
      // The collection writes 0 0 where it has no position.
      if (!(lines.word(x) + lines.word(x + 1)).matches("[-0.]+")) {
        network.nodeAttributes().setWords(node, lines, x, LONGITUDE, LATITUDE);
      }
    }
    network.checkCount(heading, "nodes", declared, network.nodes());
    heading = lines.number();
    declared = lines.whole(1);
    lines.expect("label");
    String[] names = words(lines, 3, lines.size());
    while (lines.next()) {
      if (lines.size() != names.length + 3) {
        throw lines.unexpected("a label, two nodes and " + String.join(", ", names));
      }
      network.linkAttributes().setWords(network.link(lines, 1), lines, 3, names);
    }
    network.checkCount(heading, "edges", declared, network.links());
    network.mark(RawNetwork.Trait.DIRECTED);
  }

  private static String[] words(LineScanner lines, int from, int to) {
    return IntStream.range(from, to).mapToObj(lines::word).toArray(String[]::new);
  }
}
