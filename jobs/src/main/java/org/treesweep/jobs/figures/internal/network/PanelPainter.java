package org.treesweep.jobs.figures.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.treesweep.graph.Topology;
import org.treesweep.jobs.figures.internal.svg.Font;
import org.treesweep.jobs.figures.internal.svg.Legend;
import org.treesweep.jobs.figures.internal.svg.NumberText;
import org.treesweep.jobs.figures.internal.svg.Svg;

/** Draws one panel of a network: plain links, loads, highlights, nodes, and last the names. */
final class PanelPainter {
  private static final int MOST_PLAIN_LINKS = 20_000;
  private static final int MOST_PLAIN_NODES = 3000;
  private static final int MOST_NAMED_NODES = 40;
  private static final int MOST_NOTES = 500;
  private static final double WIDEST_LOAD = 9;
  private static final String PLAIN = "#c4c4c4";
  private static final String LOAD = "#0072b2";
  private static final List<String> BOLD = List.of("#1a1a1a", "#d55e00", "#009e73", "#cc79a7");

  private final Topology topology;
  private final NetworkLayout layout;
  private final Svg svg;
  private final Legend legend;
  private final double left;
  private final double top;

  /** Scales lines and marks down in a crowded network or a small panel. */
  private final double shrink;

  /** For each node with a badge, how far its largest badge reaches. */
  private final Map<Integer, Double> marked = new LinkedHashMap<>();

  private record Box(double left, double top, double right, double bottom) {
    double overlap(Box other) {
      return Math.max(0, Math.min(right, other.right) - Math.max(left, other.left))
          * Math.max(0, Math.min(bottom, other.bottom) - Math.max(top, other.top));
    }
  }

  PanelPainter(
      Topology topology, NetworkLayout layout, Svg svg, Legend legend, double left, double top) {
    this.topology = topology;
    this.layout = layout;
    this.svg = svg;
    this.legend = legend;
    this.left = left;
    this.top = top;
    shrink =
        Math.max(
            0.45, Math.min(1, layout.width() / 45 / Math.sqrt(Math.max(80, topology.nodes()))));
  }

  /** Only every so many plain links is drawn, which keeps the file of a huge network small. */
  static int stride(Topology topology) {
    return Math.max(1, (topology.links() + MOST_PLAIN_LINKS - 1) / MOST_PLAIN_LINKS);
  }

  void paint(PanelContent panel, double greatestLoad) {
    int stride = stride(topology);
    IntStream plain = IntStream.range(0, topology.links()).filter(link -> link % stride == 0);
    svg.stroke(lines(plain), PLAIN, 0.9 * shrink);
    IntStream oneWay =
        IntStream.range(0, 2 * topology.links())
            .filter(
                way ->
                    way / 2 % stride == 0
                        && topology.delayFrom(way / 2, topology.tail(way ^ 1)) == Topology.NO_WAY);
    paintArrows(oneWay, "one-way link", "#999999", 4);
    if (panel.greatestLoad() > 0) {
      paintLoads(panel, greatestLoad);
    }
    int index = 0;
    for (Map.Entry<String, int[]> highlight : panel.highlights().entrySet()) {
      String colour = BOLD.get(index++ % BOLD.size());
      svg.stroke(lines(Arrays.stream(highlight.getValue())), colour, 2.6 * shrink);
      legendLine(highlight.getKey(), colour, 2.6);
    }
    paintArrows(panel.arrows().stream(), "way of the packets", BOLD.get(0), 6);
    if (topology.nodes() <= MOST_PLAIN_NODES) {
      Svg.Outline dots = new Svg.Outline();
      IntStream.range(0, topology.nodes())
          .forEach(node -> dots.circle(x(node), y(node), 2.6 * shrink));
      svg.shape(dots, Svg.PAPER, "#777777", 0.9 * shrink);
    }
    panel.badges().forEach(this::paintBadges);
    paintNames(panel.notes());
  }

  /** An arrowhead lies past the middle of its link, so that both directions can have one. */
  private void paintArrows(IntStream directions, String name, String colour, double size) {
    int[] ways = directions.toArray();
    Svg.Outline heads = new Svg.Outline();
    for (int way : ways) {
      int from = topology.tail(way);
      double dx = x(topology.tail(way ^ 1)) - x(from);
      double dy = y(topology.tail(way ^ 1)) - y(from);
      arrowhead(heads, x(from) + 0.62 * dx, y(from) + 0.62 * dy, Math.atan2(dy, dx), size * shrink);
    }
    if (ways.length > 0) {
      svg.shape(heads, colour, colour, 0.5);
      legend.add(
          name,
          (to, x, y) -> to.shape(arrowhead(new Svg.Outline(), x, y, 0, size), colour, colour, 0.5));
    }
  }

  private static Svg.Outline arrowhead(
      Svg.Outline outline, double x, double y, double angle, double size) {
    outline.move(x + size * Math.cos(angle), y + size * Math.sin(angle));
    for (double turn : new double[] {2.4, -2.4}) {
      outline.to(x + size * Math.cos(angle + turn), y + size * Math.sin(angle + turn));
    }
    return outline.close();
  }

  private void paintLoads(PanelContent panel, double greatest) {
    double[] loads = panel.loads();
    Map<Long, Svg.Outline> byTenths = new TreeMap<>();
    List<Integer> loaded = new ArrayList<>();
    IntStream.range(0, loads.length).filter(link -> loads[link] > 0).forEach(loaded::add);
    loaded.sort(Comparator.comparingDouble(link -> -loads[link]));
    for (int link : loaded.subList(0, Math.min(loaded.size(), MOST_PLAIN_LINKS))) {
      long tenths = Math.max(2, Math.round(10 * WIDEST_LOAD * shrink * loads[link] / greatest));
      add(byTenths.computeIfAbsent(tenths, unused -> new Svg.Outline()), link);
    }
    byTenths.forEach((tenths, lines) -> svg.stroke(lines, LOAD, tenths / 10.0));
    for (double share : new double[] {1, 0.25}) {
      String name = panel.loadName() + " " + NumberText.rounded(greatest * share, 4);
      legendLine(name, LOAD, WIDEST_LOAD * shrink * share);
    }
  }

  private void paintBadges(PanelContent.Badge badge, BitSet nodes) {
    double radius = badge.radius() * Math.max(0.65, shrink);
    Svg.Outline marks = new Svg.Outline();
    for (int node : nodes.stream().toArray()) {
      badge.marker().add(marks, x(node), y(node), radius);
      marked.putIfAbsent(node, radius * 1.2);
    }
    svg.shape(marks, badge.colour(), Svg.INK, 0.8);
    legend.add(
        badge.name(),
        (to, x, y) -> {
          Svg.Outline mark =
              badge.marker().add(new Svg.Outline(), x, y, Math.min(5.5, badge.radius()));
          to.shape(mark, badge.colour(), Svg.INK, 0.8);
        });
  }

  /** Notes are always written. A bare name is left out where it would cover another. */
  private void paintNames(Map<Integer, String> notes) {
    Set<Integer> named = new LinkedHashSet<>();
    notes.keySet().stream().limit(MOST_NOTES).forEach(named::add);
    // In a small panel, many names would cover the links.
    double mostNamed = Math.min(MOST_NAMED_NODES, Math.pow(layout.width() / 50, 2));
    if (marked.size() <= mostNamed) {
      named.addAll(marked.keySet());
    }
    if (topology.nodes() <= mostNamed) {
      IntStream.range(0, topology.nodes()).forEach(named::add);
    }
    List<Box> taken = new ArrayList<>();
    for (int node : named) {
      double reach = reach(node);
      taken.add(new Box(x(node) - reach, y(node) - reach, x(node) + reach, y(node) + reach));
    }
    for (int node : named) {
      String name = Font.TINY.clip(topology.label(node), 110);
      String text =
          notes.containsKey(node) ? Font.TINY.clip(name + ": " + notes.get(node), 220) : name;
      Box best =
          Collections.min(
              places(node, text), Comparator.comparingDouble(box -> covered(box, taken)));
      if (notes.containsKey(node) || covered(best, taken) < 12) {
        taken.add(best);
        svg.rimmedText(best.left(), best.bottom() - 2, text, Font.TINY);
      }
    }
  }

  /** The places around a node for a text, within the panel. */
  private List<Box> places(int node, String text) {
    double width = Font.TINY.width(text);
    double height = Font.TINY.size() + 1;
    List<Box> places = new ArrayList<>();
    int[][] sides = {{1, -1}, {1, 0}, {-1, -1}, {-1, 0}, {0, -1}, {0, 1}, {1, 1}, {-1, 1}};
    for (int[] side : sides) {
      double reach = reach(node) + 1;
      double start = x(node) + side[0] * (reach + width / 2) - width / 2;
      start = Math.max(left, Math.min(left + layout.width() - width, start));
      double middle = y(node) + side[1] * (height / 2 + (side[0] == 0 ? reach : reach / 2));
      middle = Math.max(top + height / 2 + 3, middle);
      places.add(new Box(start, middle - height / 2, start + width, middle + height / 2));
    }
    return places;
  }

  private static double covered(Box box, List<Box> taken) {
    return taken.stream().mapToDouble(box::overlap).sum();
  }

  private double reach(int node) {
    return marked.getOrDefault(node, 3.0);
  }

  private void legendLine(String name, String colour, double width) {
    legend.add(
        name,
        (to, x, y) -> to.stroke(new Svg.Outline().move(x - 11, y).to(x + 11, y), colour, width));
  }

  private Svg.Outline lines(IntStream links) {
    Svg.Outline outline = new Svg.Outline();
    links.forEach(link -> add(outline, link));
    return outline;
  }

  private void add(Svg.Outline outline, int link) {
    int u = topology.low(link);
    int v = topology.high(link);
    outline.move(x(u), y(u)).to(x(v), y(v));
  }

  private double x(int node) {
    return left + layout.x()[node];
  }

  private double y(int node) {
    return top + layout.y()[node];
  }
}
