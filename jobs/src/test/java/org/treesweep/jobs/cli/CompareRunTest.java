package org.treesweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treesweep.format.ReadOptions;
import org.treesweep.jobs.OutsideReader;
import org.treesweep.jobs.networks.NetworkFiles;
import org.treesweep.jobs.spark.Spark;

/** One run of several comparisons, whose tables and figures are read from outside. */
class CompareRunTest {
  private static final String SETTINGS =
      """
      experiments.drawn {
        study = compare, trials = 12, members = 6, baseline = sph, write = [nodes, links, trees]
        topology { generator = leaf-spine, leaves = 4, spines = 2, servers = 3, weights = uniform, asymmetry = 0.6 }
        hosts = stubs
        algorithms = [spt, unicast, sph, directed-sph]
      }
      experiments.given {
        study = compare, topology.files = "*.stp", group-file = groups.csv, algorithms = [spt, exact]
        figures.gaps { kind = differences, metric = cost }
      }
      experiments.busy {
        study = load, topology.files = wide.csv, members = 2, groups = [3, 30], trials = 2, algorithms = [spt, widest]
        write = [nodes, links, loads]
      }
      experiments.broken { study = failures, topology.files = "a.stp", members = terminals, algorithms = [sph] }
      experiments.own { study = steiner, topology.files = "*.stp", members = terminals, algorithms = [exact] }
      experiments.random { study = steiner, trials = 1, topology.files = "a.stp", members = "1%", algorithms = [sph] }
      """;

  @TempDir static Path folder;
  private static Path results;
  private static Cli run;

  private static void writeSteinerFile(String name, int far) throws IOException {
    Files.writeString(
        folder.resolve(name),
        "33D32945 STP File, STP Format Version 1.0\n"
            + "SECTION Graph\n"
            + "Nodes 4\n"
            + "Edges 5\n"
            + "E 1 2 5\n"
            + "E 1 3 5\n"
            + "E 1 4 "
            + far
            + "\nE 4 2 2\nE 4 3 2\nEND\nSECTION Terminals\nTerminals 3\nT 1\nT 2\nT 3\nEND\nEOF\n");
  }

  @BeforeAll
  static void sweep() throws IOException {
    writeSteinerFile("a.stp", 4);
    writeSteinerFile("b.stp", 3);
    Files.writeString(
        folder.resolve("groups.csv"),
        "group,node,network\nall,1,\nall,2,\nall,3,\npair,2,a\npair,3,a\n");
    Files.writeString(
        folder.resolve("wide.csv"), "source,target,capacity\ns,a,2\na,s,1.5\ns,b,4\nb,a,4\n");
    results = folder.resolve("results");
    run =
        Cli.run(
                "run",
                Files.writeString(folder.resolve("mine.conf"), SETTINGS),
                "--out",
                results,
                "--distances",
                "local")
            .ok();
  }

  private static List<Map<String, Object>> figure(String name) {
    return OutsideReader.rows(
        folder.resolve("nothing"),
        "FROM read_csv('" + results.resolve("figures/" + name + ".csv") + "')");
  }

  @Test
  void givenGroupsAndTerminalsAreServedOnceEach() {
    assertThat(
            OutsideReader.query(
                results,
                "SELECT network, \"group\", cost FROM $compare WHERE algorithm = 'exact' ORDER BY"
                    + " ALL"))
        .containsExactly(
            List.of("a.stp", "all", 8.0),
            List.of("a.stp", "pair", 4.0),
            List.of("b.stp", "all", 7.0));
    assertThat(
            OutsideReader.query(
                results,
                "SELECT network, members, cost FROM $steiner WHERE experiment = 'own' ORDER BY"
                    + " ALL"))
        .containsExactly(List.of("a.stp", 3L, 8.0), List.of("b.stp", 3L, 7.0));
  }

  @Test
  void unusedTerminalsAndARaisedShareAreNoticedInTheReportToo() throws IOException {
    // The page has each notice at its top, and again beside its experiment.
    String[] page = Files.readString(results.resolve("report.html")).split("id=\"outcome\"", 2);
    for (String text : List.of(run.err(), page[0], page[1])) {
      assertThat(text)
          .containsOnlyOnce("own terminals are unused")
          .contains("members = 1% would round to none");
    }
  }

  @Test
  void treesHoldEachLinkInTheDirectionOfThePacketAndAddUpToTheCost() {
    assertThat(
            OutsideReader.rows(
                results,
                """
                SELECT abs(c.cost - sum(if(t.source = l.source, l.cost, l.reverse_cost))) < 1e-6 AS adds_up
                FROM compare c JOIN trees t USING (topology_id, variant) JOIN links l ON l.topology_id = t.topology_id
                  AND l.source = least(t.source, t.target) AND l.target = greatest(t.source, t.target)
                WHERE variant <> 'unicast' GROUP BY c.trial, variant, c.cost
                """))
        .hasSize(36)
        .containsOnly(Map.of("adds_up", true));
    assertThat(OutsideReader.query(results, "SELECT min(node) FROM $groups"))
        .containsExactly(List.of(6L));
  }

  @Test
  void loadsAgreeWithTheRowsAndTheLinksCapacitiesReadBack() {
    assertThat(
            OutsideReader.rows(
                results,
                """
                SELECT max(utilization) = peak_utilization AND bool_and(x.capacity = if(x.source = l.source, l.capacity, l.reverse_capacity)) AS agrees
                FROM load r JOIN loads x USING (topology_id, point_id, trial, variant) JOIN links l ON l.topology_id = x.topology_id
                  AND l.source = least(x.source, x.target) AND l.target = greatest(x.source, x.target)
                GROUP BY point_id, trial, variant, peak_utilization
                """))
        .hasSize(8)
        .containsOnly(Map.of("agrees", true));
    assertThat(figure("busy.loads")).hasSize(12);
    assertThat(figure("busy.admitted-by-groups")).hasSize(4);
    Object id = OutsideReader.query(results, "SELECT topology_id FROM $loads").get(0).get(0);
    assertThat(
            NetworkFiles.read(results + "#" + id, ReadOptions.AUTO, Spark::hadoop)
                .largest()
                .capacities("auto", "", notice -> {}))
        .extracting(BigDecimal::doubleValue)
        .containsExactly(2.0, 1.5, 4.0, 4.0, 4.0, 4.0);
  }

  @Test
  void worstFailureIsNamedByItsIds() {
    assertThat(
            OutsideReader.query(
                results,
                "SELECT failures, max_cut, worst_failure, mean_repair_cost FROM $failures"))
        .containsExactly(List.of(5L, 2L, "1 - 2", (9 + 9 + 9 + 10 + 10) / 5.0));
  }

  @Test
  void differencesAreThoseOfThePairedRows() {
    SummaryStatistics gaps = new SummaryStatistics();
    List<Double> pairs =
        OutsideReader.query(
                results,
                "SELECT a.cost - b.cost FROM $compare a JOIN $compare b USING (experiment, trial)"
                    + " WHERE a.variant = 'directed-sph' AND b.variant = 'sph'")
            .stream()
            .map(row -> (Double) row.get(0))
            .toList();
    pairs.forEach(gaps::addValue);
    Map<String, Object> row = figure("drawn.differences").get(2);
    assertThat(row)
        .containsEntry("algorithm", "directed-sph")
        .containsEntry("wins", pairs.stream().filter(gap -> gap < 0).count())
        .containsEntry("ties", pairs.stream().filter(gap -> gap == 0).count())
        .containsEntry("losses", pairs.stream().filter(gap -> gap > 0).count());
    double margin =
        new TDistribution(11).inverseCumulativeProbability(0.975)
            * gaps.getStandardDeviation()
            / Math.sqrt(12);
    assertThat((Double) row.get("high")).isCloseTo(gaps.getMean() + margin, within(1e-4));
    // The networks' mean differences are -1 and -3, whatever their numbers of groups.
    assertThat(figure("gaps"))
        .singleElement()
        .satisfies(
            gap -> {
              assertThat(((Number) gap.get("difference")).doubleValue()).isEqualTo(-2);
              assertThat(gap).containsEntry("wins", 2L).containsEntry("ties", 1L);
            });
  }

  @Test
  void paretoFrontHoldsJustTheAlgorithmsThatNoOtherBeatsOnBothCounts() {
    List<Map<String, Object>> dots = figure("drawn.pareto");
    assertThat(dots)
        .filteredOn(dot -> dot.get("pareto").equals(false))
        .extracting(dot -> dot.get("series"))
        .contains("unicast");
    for (Map<String, Object> dot : dots) {
      assertThat(dot.get("pareto"))
          .isEqualTo(
              dots.stream()
                  .noneMatch(
                      other ->
                          (Double) other.get("x") <= (Double) dot.get("x")
                              && (Double) other.get("y") < (Double) dot.get("y")));
    }
    assertThat(results.resolve("figures/drawn.peak_load.svg")).exists();
  }

  @Test
  void replayedCommandGivesTheTrialsRows() throws IOException {
    Path files = folder.resolve("replay");
    List<Map<String, Object>> rows =
        Cli.run("replay", results, "--experiment", "drawn", "--trial", 7, "--out", files, "--json")
            .ok()
            .json();
    String command =
        Files.readString(files.resolve("command.txt"))
                .strip()
                .replaceFirst("^.* compare ", "compare ")
            + " --json";
    List<Map<String, Object>> again =
        Cli.run((Object[]) command.replace("'", "").split(" ")).ok().json();
    for (String key : List.of("cost", "avg_delay", "max_stretch", "state")) {
      assertThat(again)
          .extracting(row -> row.get(key))
          .hasSize(4)
          .isEqualTo(rows.stream().map(row -> row.get(key)).toList());
    }
    Cli.run("replay", results, "--experiment", "given", "--network", "b", "--trial", 1)
        .refused("from 0 to 0");
  }

  @Test
  void changedGroupFileIsRefusedByAResumeAndAReplay() throws IOException {
    Path groups = folder.resolve("groups.csv");
    String before = Files.readString(groups);
    try {
      Files.writeString(groups, before.replace("all,3", "all,4"));
      Cli.run("run", folder.resolve("mine.conf"), "--out", results, "--dry-run")
          .refused("other groups, events, hosts", "--only given --overwrite");
      Cli.run("replay", results, "--experiment", "given", "--network", "b", "--trial", 0)
          .refused("have changed since the run");
    } finally {
      Files.writeString(groups, before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "drawn.baseline=kmb | does not run 'kmb'",
        "drawn.hosts=role=edge | no attributes",
        "drawn.hosts=6,7,8 | 6 members for 3 hosts",
        "drawn.hosts=6,99 | no node '99'",
        "given.group-file=none.csv | no such file",
        "random.topology={files=null,generator=grid,width=3,asymmetry=0.1} | remove asymmetry",
        "own.topology={files=null,generator=grid,width=3} | names no terminals",
      })
  void wrongSettingsAreRefusedBeforeAnyTrial(String setting, String message) throws IOException {
    String[] sides = setting.split("=", 2);
    Path changed =
        Files.writeString(
            folder.resolve("changed.conf"),
            SETTINGS
                + "experiments."
                + sides[0]
                + " = "
                + (sides[1].startsWith("{") ? sides[1] : '"' + sides[1] + '"'));
    Cli.run("run", changed, "--out", folder.resolve("none"), "--dry-run").refused(message);
  }
}
