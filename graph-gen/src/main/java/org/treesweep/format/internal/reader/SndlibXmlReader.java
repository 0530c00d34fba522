package org.treesweep.format.internal.reader;

import java.util.List;
import java.util.Map;
import org.treesweep.format.internal.network.NodeCoordinates;
import org.treesweep.format.internal.network.RawNetwork;
import org.treesweep.format.internal.text.XmlCursor;

/** Reads SNDlib's XML format, to the same result as {@link SndlibReader} reads the native one. */
final class SndlibXmlReader {
  private final XmlCursor xml;
  private final RawNetwork network;
  private boolean hasLinks;

  private SndlibXmlReader(XmlCursor xml, RawNetwork network) {
    this.xml = xml;
    this.network = network;
  }

  static void read(NetworkText text, RawNetwork network) {
    XmlCursor xml = text.xml();
    SndlibXmlReader reader = new SndlibXmlReader(xml, network);
    xml.each("networkStructure", reader::structure);
    int lastLine = xml.line();
    xml.finish();
    SndlibReader.finish(network, reader.hasLinks, lastLine);
  }

  private void structure() {
    while (xml.child()) {
      if (xml.name().equals("nodes")) {
        boolean isDrawn = "pixel".equals(xml.attribute("coordinatesType"));
        List<String> axes =
            isDrawn
                ? List.of("x", "y")
                : List.of(NodeCoordinates.LONGITUDE, NodeCoordinates.LATITUDE);
        xml.each("node", () -> node(axes));
      } else if (xml.name().equals("links")) {
        hasLinks = true;
        xml.each("link", this::link);
      } else {
        xml.skip();
      }
    }
  }

  private void node(List<String> axes) {
    int node = network.declare(xml.required("id"), xml.line());
    Map<String, String> parts = xml.leaves();
    network.nodeAttributes().column(axes.get(0)).set(node, parts.getOrDefault("coordinates/x", ""));
    network.nodeAttributes().column(axes.get(1)).set(node, parts.getOrDefault("coordinates/y", ""));
  }

  private void link() {
    int line = xml.line();
    Map<String, String> parts = xml.leaves();
    int link = network.link(parts.get("source"), parts.get("target"), line);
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
      network.linkAttributes().column(SndlibReader.NUMBERS.get(i)).set(link, values.get(i));
    }
  }
}
