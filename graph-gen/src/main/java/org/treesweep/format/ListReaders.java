package org.treesweep.format;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the formats that are lists of nodes and links in words: BRITE, GT-ITM, REPETITA, .cch. */
final class ListReaders {
  private static final Pattern BRITE =
      Pattern.compile("Topology:\\s*\\(\\s*(\\d{1,18})\\s*Nodes,\\s*(\\d{1,18})\\s*Edges\\s*\\)");
  private static final Pattern BRITE_COUNT =
      Pattern.compile("\\w+:\\s*\\(\\s*(\\d{1,18})\\s*\\):?");
  private static final Pattern GT_ITM = Pattern.compile("GRAPH\\s*\\(#nodes.*");
  private static final Pattern REPETITA = Pattern.compile("NODES\\s+\\d+");
  private static final Pattern ROUTER = Pattern.compile("\\d+\\s+@\\S*\\s.*->.*\\sr\\d+");
  private static final Pattern EXTERNAL_ROUTER = Pattern.compile("-\\d+\\s+=\\S*\\s+r\\d+");
  private static final Pattern NEIGHBOUR = Pattern.compile("<(\\d+)>");

  private final LineScanner lines;
  private final RawNetwork draft;

  private ListReaders(InputFile origin, LineScanner lines, String format) {
    this.lines = lines;
    draft = new RawNetwork(origin, format);
  }

  /** The network, if the line at hand starts one of these formats. */
  static Optional<RawNetwork> read(InputFile origin, LineScanner lines) {
    String first = lines.text();
    if (first.matches("Topology:\\s*\\(.*")) {
      return Optional.of(new ListReaders(origin, lines, "brite").brite());
    }
    if (GT_ITM.matcher(first).matches()) {
      return Optional.of(new ListReaders(origin, lines, "gt-itm").gtItm());
    }
    if (REPETITA.matcher(first).matches()) {
      return Optional.of(new ListReaders(origin, lines, "repetita").repetita());
    }
    if (ROUTER.matcher(first).matches() || EXTERNAL_ROUTER.matcher(first).matches()) {
      return Optional.of(new ListReaders(origin, lines, "rocketfuel").routerMap());
    }
    return Optional.empty();
  }

  private RawNetwork brite() {
    Matcher totals = BRITE.matcher(lines.text());
    if (!totals.matches()) {
      throw lines.unexpected("Topology: ( N Nodes, M Edges )");
    }
    int top = lines.number();
    FileLimits.checkNodes(draft.origin(), top, Long.parseLong(totals.group(1)));
    do {
      lines.require("the list of nodes");
    } while (lines.text().startsWith("Model"));
    int heading = lines.number();
    long declared = briteCount("Nodes");
    for (lines.require("the edges");
        !lines.text().startsWith("Edges");
        lines.require("the edges")) {
      keep(draft.nodeAttributes(), declare(), 1, "x", "y", "indegree", "outdegree", "as", "type");
    }
    draft.checkCount(heading, "nodes", declared, draft.nodes());
    heading = lines.number();
    declared = briteCount("Edges");
    while (lines.next()) {
      keep(draft.linkAttributes(), link(1), 3, "length", "delay", "bandwidth");
      if (lines.word(lines.size() - 1).equals("D")) {
        draft.mark(RawNetwork.Trait.DIRECTED);
      }
    }
    draft.checkCount(heading, "edges", declared, draft.links());
    draft.checkCount(top, "nodes", Long.parseLong(totals.group(1)), draft.nodes());
    draft.checkCount(top, "edges", Long.parseLong(totals.group(2)), draft.links());
    draft.weighBy("length");
    return draft;
  }

  private long briteCount(String heading) {
    Matcher count = BRITE_COUNT.matcher(lines.text());
    if (!lines.text().startsWith(heading) || !count.matches()) {
      throw lines.unexpected(heading + ": ( N )");
    }
    return Long.parseLong(count.group(1));
  }

  private RawNetwork gtItm() {
    lines.require("the counts");
    int top = lines.number();
    long nodes = lines.whole(0);
    long arcs = lines.whole(1);
    FileLimits.checkNodes(draft.origin(), top, nodes);
    expect("VERTICES");
    for (lines.require("EDGES"); !lines.startsWith("EDGES"); lines.require("EDGES")) {
      int node = declare();
      keep(draft.nodeAttributes(), node, 1, "name");
      if (lines.size() > 2) {
        keep(draft.nodeAttributes(), node, 2, "x", "y");
      }
    }
    draft.checkCount(top, "nodes", nodes, draft.nodes());
    while (lines.next()) {
      int link = link(0);
      keep(draft.linkAttributes(), link, 2, "length");
      if (lines.size() > 3) {
        keep(draft.linkAttributes(), link, 3, "a");
      }
    }
    draft.checkCount(top, "arcs (two for each edge)", arcs, 2L * draft.links());
    draft.weighBy("length");
    return draft;
  }

  private RawNetwork repetita() {
    int heading = lines.number();
    long declared = lines.whole(1);
    FileLimits.checkNodes(draft.origin(), heading, declared);
    expect("label");
    for (lines.require("EDGES"); !lines.startsWith("EDGES"); lines.require("EDGES")) {
      int node = draft.declare(Integer.toString(draft.nodes()), lines.number());
      int x = Math.max(1, lines.size() - 2);
      draft
          .nodeAttributes()
          .column("label")
          .set(node, IntStream.range(0, x).mapToObj(lines::word).collect(Collectors.joining(" ")));
      // The collection writes 0 0 where it has no position.
      if (!(lines.word(x) + lines.word(x + 1)).matches("[-0.]+")) {
        keep(draft.nodeAttributes(), node, x, NodeCoordinates.LONGITUDE, NodeCoordinates.LATITUDE);
      }
    }
    draft.checkCount(heading, "nodes", declared, draft.nodes());
    heading = lines.number();
    declared = lines.whole(1);
    expect("label");
    String[] names = IntStream.range(3, lines.size()).mapToObj(lines::word).toArray(String[]::new);
    while (lines.next()) {
      if (lines.size() != names.length + 3) {
        throw lines.unexpected("a label, two nodes and " + String.join(", ", names));
      }
      keep(draft.linkAttributes(), link(1), 3, names);
    }
    draft.checkCount(heading, "edges", declared, draft.links());
    draft.mark(RawNetwork.Trait.DIRECTED);
    return draft;
  }

  /** Rocketfuel's .cch: each router with its neighbours. Routers of other networks are left out. */
  private RawNetwork routerMap() {
    draft.mark(RawNetwork.Trait.DIRECTED);
    do {
      String text = lines.text();
      if (ROUTER.matcher(text).matches()) {
        int node = declare();
        draft.nodeAttributes().column("location").set(node, lines.word(1).substring(1));
        for (Matcher neighbour = NEIGHBOUR.matcher(text); neighbour.find(); ) {
          draft.link(lines.word(0), neighbour.group(1), lines.number());
        }
      } else if (!EXTERNAL_ROUTER.matcher(text).matches()) {
        throw lines.unexpected("a router as 'id @place (n) -> <neighbour> ... =name r0'");
      }
    } while (lines.next());
    return draft;
  }

  private void expect(String keyword) {
    lines.require(keyword);
    if (!lines.startsWith(keyword)) {
      throw lines.unexpected("the line that starts with " + keyword);
    }
  }

  private int declare() {
    return draft.declare(lines.word(0), lines.number());
  }

  /** Adds the link between the nodes named by this word and the next. */
  private int link(int word) {
    return draft.link(
        draft.declared(lines.word(word), lines.number()),
        draft.declared(lines.word(word + 1), lines.number()),
        lines.number());
  }

  /** Keeps the line's words from {@code first} on as attributes. */
  private void keep(AttributeTable attributes, int row, int first, String... names) {
    for (int i = 0; i < names.length; i++) {
      attributes.column(names[i]).set(row, lines.word(first + i));
    }
  }
}
