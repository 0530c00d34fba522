package org.treesweep.jobs.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.treesweep.centers.CenterAlgorithm;
import org.treesweep.checks.internal.AnswerChecks;
import org.treesweep.format.EventsFile;
import org.treesweep.format.NetworkFile;
import org.treesweep.graph.Topology;
import org.treesweep.jobs.figures.NetworkDrawing;
import org.treesweep.jobs.text.Json;
import org.treesweep.jobs.text.LocalFiles;
import org.treesweep.random.Seed;
import org.treesweep.routing.Network;
import org.treesweep.settings.BadInputException;
import org.treesweep.steiner.SteinerAlgorithm;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.Request;
import org.treesweep.tree.Trace;
import org.treesweep.tree.TreeBuilder;
import org.treesweep.tree.internal.AlgorithmNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code tree} command. */
@Command(
    name = "tree",
    description = "Build trees for one group on networks from files. Starts no Spark.")
final class TreeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "Network files.")
  private List<String> files;

  @Option(
      names = "--algorithm",
      required = true,
      split = ",",
      paramLabel = "NAME",
      description = "Algorithms, with any parameters: sph,sopt:omega=0.7. See list.")
  private List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--members",
      split = ",",
      paramLabel = "NODE",
      description = "Members, by id or label. Without them and sources, the file's terminals.")
  private List<String> members = new ArrayList<>();

  @Option(
      names = "--sources",
      split = ",",
      paramLabel = "NODE",
      description = "Sources, by id or label.")
  private List<String> sources = new ArrayList<>();

  @Option(
      names = "--events",
      paramLabel = "F",
      description = "Requests after the members have joined, a line each: + NODE or - NODE.")
  private @Nullable Path events;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of an algorithm's random choices; 1 by default.")
  private long seed = 1;

  @Option(names = "--svg", paramLabel = "F", description = "Draw the trees on the network.")
  private @Nullable Path svg;

  @Option(
      names = "--trace",
      paramLabel = "F",
      description = "Write every message of a protocol as CSV.")
  private @Nullable Path trace;

  @Option(names = "--json", description = "Print one JSON object for each file and algorithm.")
  private boolean isJson;

  @Mixin private NetworkOptions networks;

  private final List<Map<String, Object>> rows = new ArrayList<>();
  private boolean hasWritten;
  private int status;

  TreeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Map<String, TreeBuilder> builders = new LinkedHashMap<>();
    AlgorithmNames<TreeBuilder> names = new AlgorithmNames<>(TreeBuilder.class);
    for (String name : algorithms) {
      try {
        builders.put(name, AnswerChecks.around(TreeBuilder.class, name, names.create(name)));
        names.find(name).notice().ifPresent(text -> terminal.notice("notice: " + text));
      } catch (BadInputException e) {
        throw new BadInputException("--algorithm " + name + ": " + e.getMessage());
      }
    }
    List<EventsFile.Line> lines = events == null ? List.of() : EventsFile.read(events);
    if (files.size() > 1) {
      checkOneNetwork();
    }
    int ofFiles =
        networks.each(files, terminal, (name, file) -> build(name, file, builders, lines));
    if (!isJson) {
      terminal.table(
          rows.stream().flatMap(row -> row.keySet().stream()).filter(key -> !key.equals("edges")),
          rows);
    }
    return Math.max(ofFiles, status);
  }

  private void checkOneNetwork() {
    if (svg != null || trace != null) {
      throw new BadInputException(
          "--svg and --trace write one file, so they take one network. Run the command once for"
              + " each.");
    }
  }

  private void build(
      String name,
      NetworkFile file,
      Map<String, TreeBuilder> builders,
      List<EventsFile.Line> lines) {
    if (hasWritten) {
      checkOneNetwork();
    }
    hasWritten = true;
    NamedGroup group = NamedGroup.of(file, sources, members, lines);
    Topology topology = group.topology();
    terminal.notice("notice: " + name + ": the weight is '" + file.weight() + "'.");
    Network network = Network.onDemand(topology);
    NetworkDrawing drawing = new NetworkDrawing(topology, name.replaceAll(".*/", ""));
    MessageLog log = new MessageLog(topology, builders.size());
    noticeUnlikeMeasures(builders.values(), group);
    int before = rows.size();
    status |=
        terminal.each(
            List.copyOf(builders.entrySet()),
            builder -> {
              Request request =
                  group
                      .request()
                      .withSeed(new Seed(seed))
                      .withTrace(trace == null ? Trace.NONE : log.of(builder.getKey()));
              Outcome outcome =
                  build(name + ": " + builder.getKey(), builder.getValue(), network, request);
              rows.add(row(name, builder.getKey(), topology, outcome));
              if (builder.getValue() instanceof SteinerAlgorithm
                  && outcome.traffic().isPresent()
                  && !topology.costIsDelay()) {
                terminal.notice(
                    "notice: "
                        + builder.getKey()
                        + " routes by cost, so its times are in the unit of cost.");
              }
              if (isJson) {
                terminal.out().println(Json.line(rows.get(rows.size() - 1)));
              }
              if (svg != null) {
                drawing
                    .panel(
                        builder.getKey()
                            + ": cost "
                            + topology.exact(outcome.cost()).stripTrailingZeros().toPlainString())
                    .highlight("tree link", outcome.links())
                    .mark(NetworkDrawing.Role.SOURCE, request.sources())
                    .mark(NetworkDrawing.Role.MEMBER, request.members())
                    .mark(NetworkDrawing.Role.CENTER, outcome.center().stream().toArray());
              }
            });
    if (svg != null && rows.size() > before) {
      LocalFiles.write(svg, drawing.svg());
    }
    if (trace != null && rows.size() > before) {
      LocalFiles.write(trace, log.toString());
      if (rows.stream().noneMatch(row -> row.containsKey("messages"))) {
        terminal.notice(
            "notice: none of these algorithms is a protocol, so the trace has no messages.");
      }
    }
  }

  /** Each family measures as its paper does, which matters when they stand in one table. */
  private void noticeUnlikeMeasures(Collection<TreeBuilder> builders, NamedGroup group) {
    long ofFixedGroups =
        builders.stream()
            .filter(
                builder ->
                    builder instanceof CenterAlgorithm || builder instanceof SteinerAlgorithm)
            .count();
    if (ofFixedGroups > 0
        && ofFixedGroups < builders.size()
        && group.request().sources().length != 1) {
      terminal.notice(
          "notice: center and Steiner algorithms measure delays between other pairs than dynamic"
              + " trees and overlays do. Name exactly one source to compare them.");
    }
  }

  private static Outcome build(
      String where, TreeBuilder builder, Network network, Request request) {
    try {
      return builder.build(network, request);
    } catch (BadInputException e) {
      throw new BadInputException(where + ": " + e.getMessage());
    } catch (OutOfMemoryError e) {
      double nodes = network.topology().nodes();
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s: ran out of memory. Routes between all %.0f nodes need up to %.1f GB; raise"
                  + " --driver-memory, or use sph or mehlhorn, which need none.",
              where,
              nodes,
              20 * nodes * nodes / 0x1p30));
    }
  }

  private static Map<String, Object> row(
      String file, String algorithm, Topology topology, Outcome outcome) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("file", file);
    row.put("algorithm", algorithm);
    row.put("cost", topology.exact(outcome.cost()));
    row.put("links", outcome.links().length);
    row.put("max_delay", topology.exact(outcome.delays().max()));
    row.put("avg_delay", topology.real(outcome.delays().average()));
    outcome.center().ifPresent(node -> row.put("center", topology.id(node)));
    outcome
        .bound()
        .ifPresent(
            bound -> {
              row.put("lower_bound", topology.exact(bound.lower()));
              row.put("optimal", bound.isOptimal());
            });
    outcome
        .traffic()
        .ifPresent(
            traffic -> {
              row.put("messages", traffic.messages());
              row.put("link_messages", traffic.linkMessages());
              row.put("convergence_time", topology.exact(traffic.convergenceTime()));
            });
    row.put(
        "edges",
        Arrays.stream(outcome.links())
            .mapToObj(
                link -> List.of(topology.id(topology.low(link)), topology.id(topology.high(link))))
            .toList());
    return row;
  }
}
