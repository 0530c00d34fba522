package org.treesweep.jobs.figures;

import java.util.ArrayList;
import java.util.List;
import org.treesweep.graph.Topology;
import org.treesweep.jobs.figures.internal.network.NetworkPainter;
import org.treesweep.jobs.figures.internal.svg.PageFormat;

/**
 * An SVG picture of a network, in one panel or several side by side. It needs neither Spark nor
 * fonts.
 *
 * <pre>{@code
 * NetworkDrawing drawing = new NetworkDrawing(topology, "Abilene");
 * drawing.panel("sph: cost 7").highlight("tree link", links).mark(Role.MEMBER, members);
 * String svg = drawing.svg();
 * }</pre>
 */
public final class NetworkDrawing {
  private final Topology topology;
  private final String title;
  private final List<NetworkPanel> panels = new ArrayList<>();
  private final List<String> footnotes = new ArrayList<>();

  /** What a node is to a group. A node may have several roles. */
  public enum Role {
    CENTER,
    SOURCE,
    MEMBER
  }

  public NetworkDrawing(Topology topology, String title) {
    this.topology = topology;
    this.title = title;
  }

  /** Adds a view of the network, under a heading that may be empty. */
  public NetworkPanel panel(String heading) {
    NetworkPanel panel = new NetworkPanel(topology, heading);
    panels.add(panel);
    return panel;
  }

  /** Adds a sentence below the legend. */
  public NetworkDrawing footnote(String text) {
    footnotes.add(text);
    return this;
  }

  /** The picture as an SVG document. */
  public String svg() {
    return svg(NetworkPainter.screenFormat(Math.max(1, panels.size())));
  }

  String svg(PageFormat format) {
    List<NetworkPanel> shown = panels.isEmpty() ? List.of(new NetworkPanel(topology, "")) : panels;
    return NetworkPainter.svg(
        format, topology, title, shown.stream().map(NetworkPanel::content).toList(), footnotes);
  }
}
