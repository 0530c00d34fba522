package org.treesweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.typesafe.config.Config;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.generate.Generator;
import org.treesweep.jobs.OutsideReader;
import org.treesweep.jobs.distances.Engine;
import org.treesweep.jobs.figures.SampleRun;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Overrides;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.jobs.plan.Point;
import org.treesweep.jobs.plan.SettingsFile;
import org.treesweep.jobs.results.Workspace;
import org.treesweep.jobs.spark.Spark;
import org.treesweep.jobs.storage.Folder;
import org.treesweep.jobs.studies.Replay;
import org.treesweep.jobs.studies.Sweep;
import org.treesweep.jobs.topologies.Source;
import org.treesweep.jobs.topologies.Sources;
import org.treesweep.random.Seed;
import org.treesweep.settings.Plugin;
import org.treesweep.study.Study;
import org.treesweep.tree.Algorithm;
import picocli.CommandLine;

/**
 * Holds the product to what the first release wrote and printed: its folders, its flags, its
 * plugins and its JSON. The build holds the public classes to it with japicmp.
 */
class CompatibilityTest {
  private static final Path RESOURCES = Cli.HOME.resolve("jobs/src/test/resources");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  @BeforeEach
  void start() {
    Spark.session();
  }

  @Test
  void fixturesHoldEveryReleasedTable() throws IOException {
    assertThat(Stream.concat(tables("format-1").stream(), tables("format-1-more").stream()))
        .contains(
            "centers churn dynamic dynamic_traces overlay steiner rp_sets rp_levels topologies nodes links distances trees groups curves claims"
                .split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-1-more"})
  void releasedFolderOpensWholeAndGrows(String name) throws IOException {
    Path fixture = RESOURCES.resolve(name);
    Path copy = new SampleRun(fixture, null).copy(folder.resolve("copy")).folder();
    List<String> tables = tables(name);
    String counts =
        tables.stream()
            .map(table -> "(SELECT count(*) FROM $" + table + ") AS " + table)
            .collect(Collectors.joining(", ", "SELECT ", ""));
    assertThat(
            Cli.run("sql", copy, counts.replace("$", ""), "--format", "csv")
                .ok()
                .out()
                .lines()
                .skip(1))
        .containsExactly(
            OutsideReader.query(fixture, counts).get(0).stream()
                .map(String::valueOf)
                .collect(Collectors.joining(",")));
    // The first release left PDFs to its users.
    Path figures = Files.createDirectories(copy.resolve("figures"));
    Files.writeString(figures.resolve("figures.json"), "[{\"name\": \"mine\"}]");
    Files.writeString(figures.resolve("mine.pdf"), "converted");
    assertThat(Cli.run("report", copy).ok().err()).contains("kept as figures/mine.own.pdf");
    assertThat(figures.resolve("mine.own.pdf")).hasContent("converted");
    assertThat(copy.resolve("report.html"))
        .content()
        .contains("<svg", "What was run", "recorded no notices", "95% interval");
    Path settings = RESOURCES.resolve(name + ".conf");
    assertThat(Cli.run("run", settings, "--out", copy).ok().err())
        .contains("done already")
        .doesNotContain("kept as");

    assertThat(
            Cli.run("run", settings, "--out", copy, "--trials", 4, "--distances", "local")
                .ok()
                .err())
        .contains("Resuming")
        .doesNotContain("column");
    Cli.run(
            "run",
            settings,
            "--out",
            folder.resolve("clean"),
            "--trials",
            4,
            "--distances",
            "local")
        .ok();
    assertSameRows(copy, folder.resolve("clean"), name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-1-more"})
  void releasedSettingsStillGiveTheirRowsAndFiles(String name) throws IOException {
    Cli.run("run", RESOURCES.resolve(name + ".conf"), "--distances", "local", "--out", folder).ok();
    Path fixture = RESOURCES.resolve(name);
    assertSameRows(folder, fixture, name);
    if (name.equals("format-1")) {
      Cli.run("export", folder, "--out", folder.resolve("export")).ok();
      List<String> keys = new ArrayList<>();
      for (String file : List.of("run.json", "figures/figures.json", "export/export.json")) {
        addKeys(JSON.readTree(folder.resolve(file).toFile()), file + " ", keys);
      }
      assertThat(keys).containsAll(released("keys.txt"));
    } else {
      try (Stream<Path> files = Files.list(fixture.resolve("networks/levels"))) {
        assertThat(files)
            .hasSize(8)
            .allSatisfy(
                file ->
                    assertThat(folder.resolve(fixture.relativize(file)))
                        .hasSameTextualContentAs(file));
      }
    }
  }

  @Test
  void programOnTheReleasedClassesSweepsAndReplays() {
    Path fixture = RESOURCES.resolve("format-1");
    Config settings =
        SettingsFile.read(RESOURCES.resolve("format-1.conf").toString(), Spark::hadoop);
    Plan plan = Plan.of(new Overrides(List.of("steiner"), List.of()).applyTo(settings));
    Sweep sweep = new Sweep(plan, Engine.LOCAL, Spark.hadoop(), notice -> {});
    try (Workspace workspace =
        Workspace.take(Folder.at(folder.toString(), Spark.hadoop()), notice -> {})) {
      workspace.begin(sweep.resume(workspace), Map.of("versions", Map.of("treesweep", "mine")));
      sweep.run(Spark.session(), workspace);
      workspace.finish(Map.of());
    }
    String costs = "SELECT cost FROM $steiner WHERE trial = 2 ORDER BY cost";
    assertThat(OutsideReader.query(folder, costs))
        .hasSize(5)
        .isEqualTo(OutsideReader.query(fixture, costs));
    Experiment experiment = plan.experiment("steiner");
    Point point = experiment.points().get(0);
    Source source = new Sources(Spark.hadoop(), notice -> {}).of(point.networks()).get(0);
    Replay replay = new Replay(new Seed(1), experiment, point, source, 2, Spark.hadoop());
    assertThat(replay.rows().stream().map(row -> List.of(row.get("cost"))))
        .containsExactlyInAnyOrderElementsOf(OutsideReader.query(fixture, costs));
  }

  @Test
  void releasedFlagsStayAndNoNewOneIsRequired() throws IOException {
    List<String> flags = new ArrayList<>();
    for (Object command : Commands.all(Terminal.standard())) {
      CommandLine.Model.CommandSpec spec = new CommandLine(command).getCommandSpec();
      for (CommandLine.Model.ArgSpec argument : spec.args()) {
        String start =
            spec.name()
                + " "
                + (argument instanceof CommandLine.Model.OptionSpec option
                    ? option.longestName()
                    : "#" + ((CommandLine.Model.PositionalParamSpec) argument).index());
        flags.add(
            start
                + " takes "
                + argument.arity()
                + (argument.isMultiValue() ? " repeated" : "")
                + (argument.splitRegex().isEmpty() ? "" : " split at " + argument.splitRegex()));
        if (argument.required()) {
          flags.add(start + " is required");
        }
        Stream.ofNullable(argument.type().getEnumConstants())
            .flatMap(Stream::of)
            .forEach(
                value ->
                    flags.add(start + " accepts " + value.toString().toLowerCase(Locale.ROOT)));
      }
    }
    List<String> released = released("flags.txt");
    Set<String> commands =
        released.stream().map(line -> line.split(" ")[0]).collect(Collectors.toSet());
    assertThat(flags)
        .containsAll(released.stream().filter(line -> !line.endsWith("required")).toList());
    assertThat(flags)
        .filteredOn(line -> line.endsWith("required") && commands.contains(line.split(" ")[0]))
        .isSubsetOf(released);
  }

  @Test
  void releasedPluginsKeepTheirParametersAndDefaults() throws IOException {
    List<String> lines = new ArrayList<>();
    BiConsumer<String, Plugin> add =
        (owner, plugin) -> {
          lines.add(owner + plugin.name());
          plugin
              .parameters()
              .forEach(
                  each ->
                      lines.add(
                          owner
                              + plugin.name()
                              + " "
                              + each.name()
                              + each.fallback().map(value -> "=" + value).orElse("")));
        };
    Generator.registry().all().forEach(generator -> add.accept("generator/", generator));
    for (Study<?, ?> study : Study.registry().all()) {
      add.accept("", study);
      Algorithm.registry(study.family())
          .all()
          .forEach(algorithm -> add.accept(study.name() + "/", algorithm));
    }
    assertThat(lines).containsAll(released("plugins.txt"));
  }

  @Test
  void commandsStillPrintTheReleasedJson() throws IOException {
    Iterator<String> printed = Collections.emptyIterator();
    for (String line : released("json.txt")) {
      if (line.startsWith("$ ")) {
        assertThat(printed).isExhausted();
        Stream<String> words =
            Stream.of(line.substring(2).split(" "))
                .map(
                    word ->
                        word.replace("$HOME", Cli.HOME.toString())
                            .replace("$OUT", folder.toString()));
        printed =
            Cli.run(words.toArray())
                .ok()
                .out()
                .replace(Cli.HOME.toString(), "$HOME")
                .lines()
                .iterator();
      } else {
        assertHolds(JSON.readTree(printed.next()), JSON.readTree(line), "");
      }
    }
    assertThat(printed).isExhausted();
  }

  /** Every key of the released value is there with its value. New keys may stand beside them. */
  private static void assertHolds(JsonNode now, JsonNode released, String path) {
    if (released.isObject()) {
      released
          .fieldNames()
          .forEachRemaining(key -> assertHolds(now.path(key), released.get(key), path + "/" + key));
    } else if (released.isArray()) {
      assertThat(now.size()).as(path).isEqualTo(released.size());
      IntStream.range(0, released.size())
          .forEach(i -> assertHolds(now.path(i), released.get(i), path));
    } else {
      assertThat(now.toString()).as(path).isEqualTo(released.toString());
    }
  }

  private static void addKeys(JsonNode value, String path, List<String> keys) {
    if (value.isArray()) {
      value.forEach(item -> addKeys(item, path, keys));
    }
    value
        .fieldNames()
        .forEachRemaining(
            key -> {
              keys.add(path + "/" + key);
              addKeys(value.get(key), path + "/" + key, keys);
            });
  }

  /** Compares the released columns of a fixture's tables. */
  private static void assertSameRows(Path actual, Path expected, String fixture)
      throws IOException {
    for (String table : tables(fixture)) {
      String columns =
          OutsideReader.query(RESOURCES.resolve(fixture), "DESCRIBE SELECT * FROM $" + table)
              .stream()
              .map(row -> "\"" + row.get(0) + "\"")
              .collect(Collectors.joining(", "));
      // A metric that a later release adds is a new column of its study, and new rows of the
      // curves.
      String released = table.equals("curves") ? " WHERE metric IN (" + metrics(fixture) + ")" : "";
      String all = "SELECT " + columns + " FROM $" + table + released + " ORDER BY ALL";
      assertThat(OutsideReader.query(actual, all))
          .as(table)
          .isNotEmpty()
          .isEqualTo(OutsideReader.query(expected, all));
    }
  }

  private static String metrics(String fixture) {
    return OutsideReader.query(RESOURCES.resolve(fixture), "SELECT DISTINCT metric FROM $curves")
        .stream()
        .map(row -> "'" + row.get(0) + "'")
        .collect(Collectors.joining(", "));
  }

  private static List<String> tables(String fixture) throws IOException {
    try (Stream<Path> entries = Files.list(RESOURCES.resolve(fixture))) {
      return entries
          .map(entry -> entry.getFileName().toString())
          .filter(name -> name.matches("(?!networks)[a-z][a-z_]*"))
          .toList();
    }
  }

  private static List<String> released(String name) throws IOException {
    List<String> lines =
        Files.readAllLines(RESOURCES.resolve("released").resolve(name)).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    assertThat(lines).isNotEmpty();
    return lines;
  }
}
