package org.treesweep.format.internal.reader;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.treesweep.format.internal.network.RawNetwork;
import org.treesweep.format.internal.text.LineScanner;

/**
 * Reads Rocketfuel's router maps (.cch), which have a line for each router and its neighbours.
 * Routers of other networks are left out. Rocketfuel's files of weights are tables, which {@link
 * EdgeTableReader} reads.
 */
final class RocketfuelMapReader {
  private static final Pattern ROUTER = Pattern.compile("\\d+\\s+@\\S*\\s.*->.*\\sr\\d+");
  private static final Pattern EXTERNAL_ROUTER = Pattern.compile("-\\d+\\s+=\\S*\\s+r\\d+");
  private static final Pattern NEIGHBOUR = Pattern.compile("<(\\d+)>");

  private RocketfuelMapReader() {}

  static boolean recognises(NetworkText text) {
    String line = text.firstLine();
    return ROUTER.matcher(line).matches() || EXTERNAL_ROUTER.matcher(line).matches();
  }

  static void read(NetworkText text, RawNetwork network) {
    LineScanner lines = text.lines();
    network.mark(RawNetwork.Trait.DIRECTED);
    do {
      String line = lines.text();
      if (ROUTER.matcher(line).matches()) {
        int node = network.declare(lines.word(0), lines.number());
        network.nodeAttributes().column("location").set(node, lines.word(1).substring(1));
        for (Matcher neighbour = NEIGHBOUR.matcher(line); neighbour.find(); ) {
          network.link(lines.word(0), neighbour.group(1), lines.number());
        }
      } else if (!EXTERNAL_ROUTER.matcher(line).matches()) {
        throw lines.unexpected("a router as 'id @place (n) -> <neighbour> ... =name r0'");
      }
    } while (lines.next());
  }
}
