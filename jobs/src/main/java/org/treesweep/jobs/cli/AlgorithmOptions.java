package org.treesweep.jobs.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treesweep.checks.internal.AnswerChecks;
import org.treesweep.compare.internal.Contender;
import org.treesweep.compare.internal.Demands;
import org.treesweep.delivery.DeliveryAlgorithm;
import org.treesweep.format.NetworkFile;
import org.treesweep.format.internal.group.GroupFile;
import org.treesweep.graph.Topology;
import org.treesweep.jobs.figures.NetworkDrawing;
import org.treesweep.jobs.programs.internal.RunningPrograms;
import org.treesweep.jobs.text.Json;
import org.treesweep.jobs.text.LocalFiles;
import org.treesweep.jobs.topologies.internal.NamedNodes;
import org.treesweep.random.Seed;
import org.treesweep.settings.BadInputException;
import org.treesweep.tree.TreeBuilder;
import org.treesweep.tree.internal.AlgorithmNames;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of every command that runs algorithms on networks from files. */
final class AlgorithmOptions {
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
      names = "--seed",
      paramLabel = "N",
      description = "The seed of an algorithm's random choices; 1 by default.")
  private long seed = 1;

  @Option(names = "--svg", paramLabel = "F", description = "Draw the result on the network.")
  private @Nullable Path svg;

  @Option(names = "--json", description = "Print one JSON object for each file and algorithm.")
  private boolean isJson;

  @Mixin private ProgramOptions programs;

  private final RunningPrograms running =
      new RunningPrograms(RunningPrograms.Surroundings.NO_SPARK);
  private final List<Map<String, Object>> rows = new ArrayList<>();
  private final Map<String, String> families = new HashMap<>();
  private boolean hasNetwork;

  /** The algorithms, each under its name as typed. Those of a user's jar are checked. */
  List<Contender> contenders(Terminal terminal) {
    AlgorithmNames<TreeBuilder> names = new AlgorithmNames<>(TreeBuilder.class);
    List<Contender> contenders = new ArrayList<>();
    Map<String, DeliveryAlgorithm> given = running.algorithms(programs.given());
    given.keySet().stream()
        .filter(name -> !algorithms.contains(name))
        .forEach(
            name ->
                terminal.notice(
                    "notice: the program "
                        + name
                        + " is unused, since --algorithm does not name it."));
    for (String name : algorithms.stream().distinct().toList()) {
      if (given.containsKey(name)) {
        contenders.add(new Contender(name, given.get(name)));
        families.put(name, "program");
        continue;
      }
      try {
        contenders.add(
            new Contender(name, AnswerChecks.around(TreeBuilder.class, name, names.create(name))));
        families.put(name, names.find(name).kind());
        names.find(name).notice().ifPresent(text -> terminal.notice("notice: " + text));
      } catch (BadInputException e) {
        throw new BadInputException("--algorithm " + name + ": " + e.getMessage());
      }
    }
    return contenders;
  }

  /** The family of one of the {@link #contenders}. */
  String family(Contender contender) {
    return Objects.requireNonNull(families.get(contender.variant()));
  }

  Seed seed() {
    return new Seed(seed);
  }

  /**
   * Does some work for each network, prints the rows that it adds, and returns the exit status.
   *
   * @param writesFile whether an option of the command's own writes one file, as --svg does
   */
  int each(
      NetworkOptions networks,
      Terminal terminal,
      boolean writesFile,
      ToIntBiFunction<String, NetworkFile> work) {
    Runnable refuseSecond =
        () -> {
          if (svg != null || writesFile) {
            throw new BadInputException(
                "--svg and --trace write one file, so they take one network. Run the command once"
                    + " for each.");
          }
        };
    if (files.size() > 1) {
      refuseSecond.run();
    }
    if (svg != null && svg.toString().matches("(?is).*\\.(png|pdf|jpe?g|eps)")) {
      terminal.notice(
          "notice: --svg writes SVG, whatever the file is called. End its name with .svg, so that"
              + " viewers open it.");
    }
    int[] status = {0};
    int ofFiles;
    try (running) {
      ofFiles =
          networks.each(
              files,
              terminal,
              (name, file) -> {
                if (hasNetwork) {
                  refuseSecond.run();
                }
                hasNetwork = true;
                if (file.notices().stream().noneMatch(notice -> notice.contains(": weight is "))) {
                  terminal.notice("notice: " + name + ": the weight is '" + file.weight() + "'.");
                }
                status[0] |= work.applyAsInt(name, file);
              });
      running.finish();
    }
    if (!isJson) {
      terminal.table(
          rows.stream().flatMap(row -> row.keySet().stream()).filter(key -> !key.equals("edges")),
          rows);
    }
    return Math.max(ofFiles, status[0]);
  }

  /** A command's work on the groups of one network. It returns an exit status. */
  interface GroupWork {
    int run(String name, NetworkFile file, List<NamedGroup> groups);
  }

  /**
   * As {@link #each}, with the groups of each network. It tells of groups that send nothing, and of
   * a group file's rows that no network has used.
   */
  int eachWithGroups(
      NetworkOptions networks,
      Terminal terminal,
      Optional<GroupFile> table,
      Demands demands,
      Function<NetworkFile, List<NamedGroup>> groupsOn,
      GroupWork work) {
    List<String> seen = new ArrayList<>();
    int status =
        each(
            networks,
            terminal,
            false,
            (name, file) -> {
              seen.add(name);
              List<NamedGroup> groups = groupsOn.apply(file);
              List<NamedGroup> idle =
                  groups.stream()
                      .filter(
                          group ->
                              demands.isIdle(
                                  group.request().sources().length,
                                  group.request().members().length))
                      .toList();
              if (!idle.isEmpty()) {
                terminal.notice(
                    "notice: "
                        + name
                        + ": "
                        + Demands.describeIdle(
                            idle.stream()
                                .flatMap(group -> Stream.ofNullable(group.name()))
                                .toList())
                        + (table.isEmpty()
                            ? " Name every node, as in --members 1,5,9; a number is a node's id,"
                                + " and not a count."
                            : ""));
              }
              return work.run(name, file, groups);
            });
    table
        .flatMap(groups -> groups.unusedOn(seen))
        .ifPresent(text -> terminal.notice("notice: " + text));
    return status;
  }

  /** Prints a row now as JSON, or keeps it for the table. */
  void add(Terminal terminal, Map<String, Object> row) {
    if (isJson) {
      terminal.out().println(Json.line(row));
    }
    rows.add(row);
  }

  /** The rows so far. */
  List<Map<String, Object>> rows() {
    return rows;
  }

  boolean draws() {
    return svg != null;
  }

  /** Writes the drawing, if one is wanted and there is a row for it to show. */
  void write(NetworkDrawing drawing) {
    if (svg != null && !rows.isEmpty()) {
      LocalFiles.write(svg, drawing.svg());
    }
  }

  /** Runs an algorithm, and says where any bad input or lack of memory arose. */
  static <T> T run(String where, Topology topology, Supplier<T> algorithm) {
    try {
      return NamedNodes.at(where, algorithm);
    } catch (OutOfMemoryError e) {
      double nodes = topology.nodes();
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
}
