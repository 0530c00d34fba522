package org.treesweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.jobs.OutsideReader;
import org.treesweep.jobs.spark.Spark;

class RunCommandTest {
  private static final String[] TABLES = {"centers", "steiner", "topologies", "curves"};
  private static final String SETTINGS =
      """
      experiments.flat { study = centers, trials = 12, members = [4, "50%%"], sources = 2, algorithms = [ocbt, tourney, hc-m]
        topology { generator = waxman, nodes = 20, degree = 3 } }
      experiments.regions { study = centers, trials = 5, members = 6, sources = 2, routing = hierarchical, algorithms = [gct]
        topology { generator = hierarchical, nodes = 40, regions = 4, degree = 3, weights = distance } }
      experiments.real { study = steiner, trials = 6, members = [3, 6], algorithms = [sph, adh], write = [nodes, links, distances, trees]
        topology { files = ["%s/atoll.graphml", "small.csv"] } }
      """;

  @TempDir static Path folder;
  private static Path conf;
  private static Path results;
  private static Cli first;

  @BeforeAll
  static void run() throws IOException {
    Spark.session();
    Files.writeString(
        folder.resolve("small.csv"), "source,target,weight\na,b,1.5\nb,c,2\nc,d,0\nd,a,7\n");
    conf =
        Files.writeString(
            folder.resolve("a.conf"), SETTINGS.formatted(Cli.HOME.resolve("conf/examples")));
    results = folder.resolve("results");
    first = Cli.run("run", conf, "--out", results).ok();
  }

  @Test
  void rowsDependOnNeitherEngineNorCoresNorBatchSize() {
    SparkConf settings = Spark.session().sparkContext().conf();
    settings.set("spark.default.parallelism", "3");
    try {
      Cli.run("run", conf, "--out", folder.resolve("local"), "--distances", "local").ok();
      Cli.run(
              "run",
              conf,
              "--out",
              folder.resolve("small"),
              "--only",
              "flat",
              "--trials",
              "1200",
              "--set",
              "batch-memory=1")
          .ok();
    } finally {
      settings.remove("spark.default.parallelism");
    }
    assertThat(OutsideReader.everything(folder.resolve("local"), TABLES))
        .isEqualTo(OutsideReader.everything(results, TABLES));
    String flat = "SELECT * FROM $centers WHERE experiment = 'flat' AND trial < 12 ORDER BY ALL";
    assertThat(OutsideReader.query(folder.resolve("small"), flat))
        .hasSize(72)
        .isEqualTo(OutsideReader.query(results, flat));
    // Each of the three tasks of a batch writes a row group, so there were more than two batches.
    assertThat(
            OutsideReader.query(
                folder.resolve("small"),
                "SELECT count(DISTINCT (file_name, row_group_id)) > 6, count(DISTINCT trial) FROM"
                    + " parquet_metadata('"
                    + folder.resolve("small/centers")
                    + "/*/*'), $centers"))
        .containsExactly(List.of(true, 1200L));
  }

  @Test
  void pointsShareTopologiesAndHaveTypedColumns() {
    assertThat(
            OutsideReader.query(
                results,
                "SELECT members, count(*), count(DISTINCT topology_id), any_value(degree),"
                    + " any_value(nodes) FROM $centers WHERE topology_id IN (SELECT topology_id"
                    + " FROM $topologies WHERE experiment = 'flat') GROUP BY ALL ORDER BY 1"))
        .containsExactly(List.of(4L, 36L, 12L, 3.0, 20L), List.of(10L, 36L, 12L, 3.0, 20L));
    assertThat(OutsideReader.query(results, "SELECT count(*) FROM $topologies"))
        .containsExactly(List.of(19L));
  }

  @Test
  void curvesAreWhatDuckDbMakesOfTheRows() {
    assertClose(
        "SELECT n, mean, stddev, min, p50, p90, max, ci_high FROM $curves WHERE algorithm = 'hc-m'"
            + " AND metric = 'cost' AND point['members'] = '50%'",
        "SELECT count(*), avg(cost), stddev(cost), min(cost), median(cost), quantile_cont(cost,"
            + " 0.9), max(cost), avg(cost) + 2.200985160 * stddev(cost) / sqrt(12) FROM $centers"
            + " WHERE algorithm = 'hc-m' AND members = 10");
  }

  @Test
  void realNetworksAreAveragedWithinEachFirst() {
    assertClose(
        "SELECT n, mean, stddev FROM $curves WHERE algorithm = 'sph' AND metric = 'cost' AND"
            + " point['members'] = '3' AND unit = 'network'",
        "SELECT count(*), avg(c), stddev(c) FROM (SELECT avg(cost) c FROM $steiner WHERE algorithm"
            + " = 'sph' AND members = 3 GROUP BY network)");
  }

  @Test
  void networkTooSmallForAPointIsSkippedAndCounted() {
    assertThat(first.err()).contains("too small for, 1 time on 1 network", "small.csv");
    assertThat(
            OutsideReader.query(
                results, "SELECT DISTINCT members FROM $steiner WHERE network = 'small.csv'"))
        .containsExactly(List.of(3L));
  }

  @Test
  void extraTablesAgreeWithTheRows() {
    assertClose(
        "SELECT sum(cost) FROM $steiner",
        "SELECT sum(cost) FROM $trees JOIN $links USING (topology_id, source, target)");
    assertClose(
        "SELECT 3.5, 4",
        "SELECT max(distance), count(DISTINCT source) FROM $distances JOIN $topologies USING"
            + " (topology_id) WHERE network = 'small.csv'");
  }

  @Test
  void sqlPrintsEachFormat() throws IOException {
    String query =
        "SELECT point, '=1+1' AS t, n FROM curves WHERE algorithm = 'ocbt' AND metric = 'cost' AND"
            + " point['members'] = '4'";
    assertThat(Cli.run("sql", results, query, "--format", "json").ok().json())
        .containsExactly(Map.of("point", Map.of("members", "4"), "t", "=1+1", "n", 12));
    assertThat(Cli.run("sql", results, query, "--format", "csv").ok().out().lines())
        .containsExactly("point,t,n", "\"{\"\"members\"\":\"\"4\"\"}\",'=1+1,12");
    Path file =
        Files.writeString(folder.resolve("q.sql"), "\uFEFF-- a comment\r\n" + query + ";\r\n");
    assertThat(Cli.run("sql", results, "--file", file).ok().out()).endsWith("=1+1  12\n");
    assertThat(Cli.run("sql", results, "SHOW TABLES").ok().out())
        .contains("centers", "groups", "curves");
    assertThat(Cli.run("sql", results, "DESCRIBE centers").ok().out()).contains("cost_ratio");
  }

  @Test
  void wrongQueryGetsAShortErrorWithTheNamesAtHand() {
    Cli.run("sql", results, "SELECT * FROM centres").refused("centres", "Tables: centers");
    Cli.run("sql", results, "SELECT cots FROM centers")
        .refused("cots", "Columns of centers", "cost_ratio");
    Cli.run("sql", results, "SELEC 1").refused("line 1");
    Cli.run("sql", results, "SELECT CAST(raise_error('no good') AS INT) FROM centers")
        .refused("no good");
    Cli.run("sql", folder, "SELECT 1").refused("not a results folder");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "INSERT OVERWRITE centers SELECT * FROM centers",
        "WITH t AS (SELECT * FROM centers) INSERT INTO centers SELECT * FROM t",
        "DROP VIEW centers",
        "INSERT OVERWRITE DIRECTORY '%s/centers' USING parquet SELECT 1",
        "CREATE TABLE t USING parquet LOCATION '%s/t' AS SELECT 1",
        "EXECUTE IMMEDIATE 'DROP VIEW centers'"
      })
  void sqlCannotChangeResults(String statement) {
    Cli.run("sql", results, statement.formatted(results)).refused("error: the");
    assertThat(OutsideReader.query(results, "SELECT count(*) FROM $centers"))
        .containsExactly(List.of(77L));
  }

  @Test
  void dryRunCountsTheRowsAndWritesNothing() {
    assertThat(Cli.run("run", conf, "--dry-run", "--out", folder.resolve("dry")).ok().out())
        .containsPattern("flat +centers +2 +3 +24 +72 ")
        .contains("19 topologies");
    assertThat(folder.resolve("dry")).doesNotExist();
  }

  @Test
  void folderOfSomethingElseIsNeverOverwritten() throws IOException {
    Path mine =
        Files.writeString(
            Files.createDirectory(folder.resolve("mine")).resolve("run.json"),
            "{\"format_version\": 1}");
    Cli.run("run", conf, "--out", mine.getParent(), "--overwrite").refused("never overwritten");
    Cli.run("run", conf, "--out", mine, "--overwrite").refused("never overwritten");
    assertThat(mine).hasContent("{\"format_version\": 1}");
  }

  @Test
  void everyBadFileIsListedUnlessSkipped() throws IOException {
    Path files = Files.createDirectory(folder.resolve("files"));
    Files.writeString(files.resolve("good.csv"), "source,target\na,b\nb,c\n");
    Files.writeString(files.resolve("negative.csv"), "source,target,weight\na,b,-1\n");
    Files.writeString(files.resolve("cut.gml"), "graph [\n node [ id 1");
    String set = "real.topology.files=" + files + "/*";
    Cli.run("run", conf, "--dry-run", "--only", "real", "--set", set)
        .refused("2 of the files", "negative.csv", "cut.gml", "skip-bad");
    assertThat(
            Cli.run(
                    "run",
                    conf,
                    "--dry-run",
                    "--only",
                    "real",
                    "--set",
                    set,
                    "--set",
                    "topology.skip-bad=true")
                .ok()
                .err())
        .contains("skipped", "Read 1 network.");
  }

  @Test
  void networkSavedTwiceIsNamedAndCanBeSkipped() throws IOException {
    Path files = Files.createDirectory(folder.resolve("copies"));
    Files.copy(folder.resolve("small.csv"), files.resolve("a.csv"));
    Files.copy(folder.resolve("small.csv"), files.resolve("b.csv"));
    String set = "real.topology.files=" + files;
    assertThat(Cli.run("run", conf, "--dry-run", "--only", "real", "--set", set).ok().err())
        .contains("b.csv repeats a.csv", "skip-copies", "Read 2 networks");
    assertThat(
            Cli.run(
                    "run",
                    conf,
                    "--dry-run",
                    "--only",
                    "real",
                    "--set",
                    set,
                    "--set",
                    "topology.skip-copies=true")
                .ok()
                .err())
        .contains("left out", "Read 1 network.");
  }

  @Test
  void tableThatCannotFitIsRefusedWithItsSize() {
    Cli.run(
            "run",
            conf,
            "--out",
            folder.resolve("huge"),
            "--only",
            "flat",
            "--set",
            "topology.nodes=1000000",
            "--distances",
            "local")
        .refused("3725.6 GB");
    assertThat(folder.resolve("huge")).doesNotExist();
  }

  @Test
  void generateWritesTheTopologiesThatRunUses() {
    Path out = folder.resolve("gml");
    Cli.run("generate", conf, "--only", "flat", "--format", "gml", "--out", out).ok();
    for (List<Object> row :
        OutsideReader.query(
            results,
            "SELECT topology_id, diameter::INT FROM $topologies WHERE experiment = 'flat'")) {
      assertThat(
              Cli.run("inspect", out.resolve("networks/flat/" + row.get(0) + ".gml"), "--json")
                  .ok()
                  .json()
                  .get(0))
          .containsEntry("links", 30)
          .containsEntry("hop_diameter", row.get(1));
    }
  }

  private static void assertClose(String found, String expected) {
    Function<String, double[]> numbers =
        sql ->
            OutsideReader.query(results, sql).stream()
                .flatMap(List::stream)
                .mapToDouble(value -> ((Number) value).doubleValue())
                .toArray();
    assertThat(numbers.apply(found))
        .isNotEmpty()
        .containsExactly(numbers.apply(expected), within(1e-7));
  }

  @Test
  void adviceOnReadingAFileNamesTheKeyOfASweep() throws IOException {
    Path network = Files.writeString(folder.resolve("priced.csv"), "from,to,price\na,b,2\nb,c,3\n");
    Path settings =
        Files.writeString(
            folder.resolve("priced.conf"),
            "experiments.a { study = compare, trials = 1, members = 2, algorithms = [spt], topology.files = \"%s\" }"
                .formatted(network));
    assertThat(Cli.run("run", settings, "--dry-run").ok().err())
        .contains("--weight as the setting topology.weight");
    assertThat(Cli.run("run", settings, "--dry-run", "--set", "topology.weight=price").ok().err())
        .contains("price in 1")
        .doesNotContain("--weight");
  }
}
