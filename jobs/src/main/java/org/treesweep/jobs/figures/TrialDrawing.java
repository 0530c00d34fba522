package org.treesweep.jobs.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.treesweep.graph.NodeNames;
import org.treesweep.graph.Positions;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;
import org.treesweep.jobs.figures.internal.svg.PageFormat;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Extra;
import org.treesweep.jobs.plan.Point;
import org.treesweep.jobs.plan.Variant;
import org.treesweep.jobs.queries.internal.Sql;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Parameter;
import org.treesweep.study.internal.SeesDirections;

/**
 * A picture of one trial's network, alone or with each algorithm's tree or loads in a panel. A
 * query may add marks to its nodes.
 */
final class TrialDrawing implements FigureRecipe {
  private static final Parameter<Integer> TRIAL =
      Parameter.integer("trial", "trial", 0, Integer.MAX_VALUE).orElse("0");
  private static final Parameter<NetworkDrawing.Role> ROLE =
      Parameter.choice("role", "role", NetworkDrawing.Role.class);
  private static final Parameter<Integer> LEVEL =
      Parameter.integer("level", "level", 0, Integer.MAX_VALUE / 2);
  private static final int MOST_ROWS = 100_000;

  private final Figure figure;
  private final Experiment experiment;
  private final FigureSelection selection;
  private final boolean hasTrees;
  private final int trial;
  private final Optional<String> network;
  private final Point point;
  private final PageFormat page;

  TrialDrawing(Figure figure) {
    this.figure = figure;
    experiment = figure.experiment();
    Block block = figure.block();
    hasTrees = figure.kind() == Figure.Kind.TREES;
    figure.allow(
        List.of(TRIAL.name(), "network", "query"),
        figure.kind() == Figure.Kind.NETWORK ? List.of("where") : FigureSelection.KEYS);
    trial = block.get(TRIAL);
    page = figure.style().page();
    network = block.findText("network");
    List<Extra> needed = new ArrayList<>(List.of(Extra.NODES, Extra.LINKS));
    if (figure.kind() != Figure.Kind.NETWORK) {
      needed.add(hasTrees ? Extra.TREES : Extra.LOADS);
    }
    if (!experiment.extras().containsAll(needed)) {
      String cure =
          "give the experiment write = " + needed.stream().map(Parameter::spelling).toList();
      throw new MismatchException(block, "kind", "this figure needs more tables; " + cure + ".");
    }
    selection = new FigureSelection(figure);
    if (selection.points().isEmpty()) {
      throw new MismatchException(
          block, "where", "no point has all of these values; fix fewer axes.");
    }
    point = selection.points().get(0);
  }

  @Override
  public String defaultTitle() {
    return experiment.title() + ": the " + Parameter.spelling(figure.kind()) + " of trial " + trial;
  }

  @Override
  public Draft draw(Data data, String title, List<String> given) {
    String own = " WHERE experiment = " + Sql.literal(experiment.name());
    String ofTrial = " AND point_id = " + Sql.literal(point.id()) + " AND trial = " + trial;
    Row found = findTrial(data, own + ofTrial);
    String id = Sql.literal(found.getString(0));
    String ofTopology = own + " AND topology_id = " + id;
    List<Row> links = data.fetch("SELECT * FROM links" + ofTopology);
    Topology topology = topology(data, ofTopology, links);
    NetworkDrawing drawing = new NetworkDrawing(topology, title);
    List<NetworkPanel> panels = new ArrayList<>();
    List<String> more = new ArrayList<>();
    Sheet numbers;
    if (hasTrees) {
      TreeCosts costs = new TreeCosts(data, experiment, ofTopology + ofTrial, links, topology);
      numbers = addTrees(data, ofTopology + ofTrial, topology, costs, drawing, panels);
      more.add(costs.note());
    } else if (figure.kind() == Figure.Kind.LOADS) {
      numbers = addLoads(data, ofTopology + ofTrial, topology, drawing, panels);
    } else {
      panels.add(drawing.panel(""));
      numbers = links(topology);
    }
    if (figure.block().has("query")) {
      Map<String, String> names =
          Map.of(
              "topology_id",
              id,
              "point_id",
              Sql.literal(point.id()),
              "trial",
              String.valueOf(trial));
      Sheet marks =
          data.ask(figure.query(names), MOST_ROWS)
              .expect(List.of("id"), List.of("note", "role", "level"));
      panels.forEach(panel -> mark(panel, topology, marks));
      numbers = figure.kind() == Figure.Kind.NETWORK ? marks : numbers;
    }
    StringJoiner which = new StringJoiner(", ");
    which.add("Trial " + trial + (found.isNullAt(1) ? "" : " on " + found.getString(1)));
    new TreeMap<>(point.axes()).forEach((axis, value) -> which.add(axis + " " + value));
    String size = topology.nodes() + " nodes and " + topology.links() + " links.";
    List<String> notes = new ArrayList<>(List.of(which + ". The network has " + size));
    notes.addAll(more);
    notes.addAll(given);
    notes.forEach(drawing::footnote);
    Picture picture = new Picture(drawing.svg(page), numbers, notes, Map.of());
    return Draft.of(picture, selection.variants().stream().map(Variant::spelling).toList());
  }

  /**
   * The trial's {@code topology_id} and {@code network}. Of several networks, the first by name.
   */
  private Row findTrial(Data data, String where) {
    String named = network.map(name -> " AND network = " + Sql.literal(name)).orElse("");
    String from = " FROM " + experiment.table() + where + named;
    List<Row> found =
        data.fetch("SELECT topology_id, network" + from + " ORDER BY network LIMIT 1");
    if (found.isEmpty()) {
      String which = trial + network.map(name -> " on '" + name + "'").orElse("");
      throw new BadInputException(
          "nothing to draw. There is no trial " + which + "; trials count from 0.");
    }
    return found.get(0);
  }

  /**
   * Adds a panel for each algorithm, and returns the links drawn. Of a trial's trees it takes the
   * last, which serves the group that the table {@code groups} holds.
   */
  private Sheet addTrees(
      Data data,
      String where,
      Topology topology,
      TreeCosts costs,
      NetworkDrawing drawing,
      List<NetworkPanel> panels) {
    List<Row> links =
        data.has("trees")
            ? data.fetch("SELECT variant, tree, source, target, center FROM trees" + where)
            : List.of();
    if (links.isEmpty()) {
      throw new BadInputException(
          "nothing to draw. The table trees has no link of trial "
              + trial
              + "; with these settings, the study's rows may stand for no single tree.");
    }
    List<Row> group =
        data.has("groups") ? data.fetch("SELECT node, role FROM groups" + where) : List.of();
    boolean isDirected = !topology.isSymmetric();
    long last = links.stream().mapToLong(link -> link.getLong(1)).max().orElseThrow();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Variant variant : selection.variants()) {
      List<Row> tree = new ArrayList<>(links);
      tree.removeIf(
          link -> !link.getString(0).equals(variant.spelling()) || link.getLong(1) != last);
      int[] numbers =
          tree.stream()
              .mapToInt(link -> topology.linkBetween((int) link.getLong(2), (int) link.getLong(3)))
              .distinct()
              .sorted()
              .toArray();
      String size =
          tree.isEmpty() ? "no link is recorded" : costs.heading(variant.spelling(), numbers);
      NetworkPanel panel =
          drawing
              .panel(page.label(variant.spelling()) + ": " + size)
              .highlight("tree link", numbers);
      tree.stream()
          .filter(link -> !link.isNullAt(4))
          .forEach(link -> panel.mark(NetworkDrawing.Role.CENTER, (int) link.getLong(4)));
      if (isDirected) {
        tree.forEach(
            link ->
                panel.arrows(
                    topology.direction(
                        topology.linkBetween((int) link.getLong(2), (int) link.getLong(3)),
                        (int) link.getLong(2))));
      }
      group.forEach(node -> panel.mark(ROLE.parse(node.getString(1)), (int) node.getLong(0)));
      panels.add(panel);
      for (int link : numbers) {
        String source = topology.id(topology.low(link));
        rows.add(List.of(variant.spelling(), source, topology.id(topology.high(link))));
      }
    }
    return new Sheet(List.of("algorithm", "source", "target"), rows);
  }

  /**
   * Adds a panel for each algorithm, in which a link is as wide as its fuller direction is full.
   */
  private Sheet addLoads(
      Data data,
      String where,
      Topology topology,
      NetworkDrawing drawing,
      List<NetworkPanel> panels) {
    List<Row> loads =
        data.fetch(
            "SELECT variant, source, target, utilization FROM loads"
                + where
                + " ORDER BY source, target");
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Variant variant : selection.variants()) {
      double[] byLink = new double[topology.links()];
      for (Row load : loads) {
        if (load.getString(0).equals(variant.spelling())) {
          int source = (int) load.getLong(1);
          int target = (int) load.getLong(2);
          int link = topology.linkBetween(source, target);
          byLink[link] = Math.max(byLink[link], load.getDouble(3));
          rows.add(
              List.of(
                  variant.spelling(), topology.id(source), topology.id(target), load.getDouble(3)));
        }
      }
      panels.add(drawing.panel(page.label(variant.spelling())).loads("utilization", byLink));
    }
    return new Sheet(List.of("algorithm", "source", "target", "utilization"), rows);
  }

  private static void mark(NetworkPanel panel, Topology topology, Sheet marks) {
    Map<String, Integer> nodes = new HashMap<>();
    IntStream.range(0, topology.nodes()).forEach(node -> nodes.put(topology.id(node), node));
    for (List<@Nullable Object> row : marks.rows()) {
      String id = String.valueOf(marks.cell(row, "id"));
      Integer node = nodes.get(id);
      if (node == null) {
        String cure = "Keep the query to this trial, as with WHERE topology_id = :topology_id.";
        throw new BadInputException("the network has no node with the id '" + id + "'. " + cure);
      }
      Optional.ofNullable(marks.cell(row, "note"))
          .ifPresent(note -> panel.note(node, Sheet.show(note)));
      Optional.ofNullable(marks.cell(row, "role"))
          .ifPresent(role -> panel.mark(ROLE.parse(role.toString()), node));
      Optional.ofNullable(marks.cell(row, "level"))
          .map(level -> LEVEL.parse(level.toString()))
          .ifPresent(level -> panel.level(level, "level " + level, node));
    }
  }

  private static Sheet links(Topology topology) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (int link = 0; link < topology.links(); link++) {
      rows.add(List.of(topology.id(topology.low(link)), topology.id(topology.high(link))));
    }
    return new Sheet(List.of("source", "target"), rows);
  }

  /** The topology as far as a drawing needs it. Its weights only tell which directions differ. */
  private Topology topology(Data data, String where, List<Row> links) {
    List<Row> nodes =
        new ArrayList<>(data.fetch("SELECT node, id, label, x, y, geographic FROM nodes" + where));
    if (nodes.isEmpty()) {
      throw new BadInputException("nothing to draw. The table nodes lacks this trial's network.");
    }
    nodes.sort(Comparator.comparingLong(node -> node.getLong(0)));
    List<String> ids = nodes.stream().map(node -> node.getString(1)).toList();
    List<String> labels = nodes.stream().map(node -> node.getString(2)).toList();
    double[] x = nodes.stream().mapToDouble(node -> numberOrNaN(node, 3)).toArray();
    double[] y = nodes.stream().mapToDouble(node -> numberOrNaN(node, 4)).toArray();
    boolean isMap = nodes.stream().anyMatch(node -> !node.isNullAt(5) && node.getBoolean(5));
    TopologyBuilder builder =
        Topology.builder(nodes.size())
            .names(new NodeNames(ids, labels))
            .positions(new Positions(x, y, isMap));
    for (Row link : links) {
      int source = link.<Long>getAs("source").intValue();
      int target = link.<Long>getAs("target").intValue();
      // Folders of the first release have no columns for the way back.
      boolean hasWayBack =
          List.of(link.schema().fieldNames()).contains("reverse_delay")
              && !link.isNullAt(link.fieldIndex("reverse_delay"));
      if (!hasWayBack && !(experiment.study() instanceof SeesDirections)) {
        builder.link(source, target, 1);
        continue;
      }
      builder.arc(source, target, 1, 1);
      if (hasWayBack) {
        boolean isEven =
            Stream.of("delay", "cost")
                .allMatch(key -> Objects.equals(link.getAs(key), link.getAs("reverse_" + key)));
        builder.arc(target, source, isEven ? 1 : 2, 1);
      }
    }
    return builder.build();
  }

  private static double numberOrNaN(Row row, int column) {
    return row.isNullAt(column) ? Double.NaN : row.getDouble(column);
  }
}
