package org.treesweep.jobs.figures.internal.network;

import java.util.ArrayList;
import java.util.List;
import org.treesweep.graph.Topology;
import org.treesweep.jobs.figures.internal.svg.Font;
import org.treesweep.jobs.figures.internal.svg.Legend;
import org.treesweep.jobs.figures.internal.svg.PageFormat;
import org.treesweep.jobs.figures.internal.svg.Svg;

/** Draws a network's picture: the title, the panels in rows, the legend and the notes. */
public final class NetworkPainter {
  private static final int MOST_COLUMNS = 3;
  private static final double NARROWEST_PANEL = 150;

  private NetworkPainter() {}

  /** A picture for a screen, which grows with its panels. */
  public static PageFormat screenFormat(int panels) {
    int columns = columns(panels, MOST_COLUMNS);
    return PageFormat.ofScreen(
        columns * (columns == 1 ? 700 : columns == 2 ? 460 : 380) + 2 * Svg.MARGIN);
  }

  /** The SVG document of one panel or more. */
  public static String svg(
      PageFormat format,
      Topology topology,
      String title,
      List<PanelContent> panels,
      List<String> notes) {
    int columns = columns(panels.size(), (int) Math.max(1, format.room() / NARROWEST_PANEL));
    double panelWidth = format.room() / columns;
    NetworkLayout layout = NetworkLayout.of(topology, panelWidth);
    double greatestLoad = panels.stream().mapToDouble(PanelContent::greatestLoad).max().orElse(0);
    Svg svg = new Svg(format);
    Legend legend = new Legend(format);
    double top = svg.title(title);
    for (int first = 0; first < panels.size(); first += columns) {
      List<PanelContent> row = panels.subList(first, Math.min(panels.size(), first + columns));
      double headings = 0;
      for (int column = 0; column < row.size(); column++) {
        double middle = Svg.MARGIN + (column + 0.5) * panelWidth;
        double used = 0;
        for (String line : Font.LABEL.wrap(row.get(column).heading(), panelWidth - 8)) {
          used += Font.LABEL.lineHeight();
          svg.text(middle, top + used, line, Font.LABEL, Svg.Anchor.MIDDLE);
        }
        headings = Math.max(headings, used);
      }
      for (int column = 0; column < row.size(); column++) {
        double left = Svg.MARGIN + column * panelWidth;
        new PanelPainter(topology, layout, svg, legend, left, top + headings)
            .paint(row.get(column), greatestLoad);
      }
      top += headings + layout.height();
    }
    top = legend.draw(svg, Svg.MARGIN, top, format.room());
    return svg.finish(top, title, withOwnNotes(notes, topology, layout));
  }

  private static int columns(int panels, int fitting) {
    return Math.min(fitting, panels == 4 ? 2 : Math.min(panels, MOST_COLUMNS));
  }

  private static List<String> withOwnNotes(
      List<String> given, Topology topology, NetworkLayout layout) {
    List<String> notes = new ArrayList<>(given);
    if (layout.guessed() == topology.nodes()) {
      notes.add("Nodes are placed by their hop distances.");
    } else if (layout.guessed() > 0) {
      notes.add("Nodes without a position (" + layout.guessed() + ") are near their neighbours.");
    }
    int stride = PanelPainter.stride(topology);
    if (stride > 1) {
      notes.add(
          "Of the network's " + topology.links() + " plain links, 1 in " + stride + " is drawn.");
    }
    return notes;
  }
}
