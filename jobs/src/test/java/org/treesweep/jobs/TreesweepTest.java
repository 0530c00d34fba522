package org.treesweep.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigFactory;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.graphframes.GraphFrame;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.jobs.cli.Cli;
import org.treesweep.jobs.distances.Engine;
import org.treesweep.jobs.results.Results;
import org.treesweep.jobs.spark.Spark;
import org.treesweep.jobs.spark.internal.Cancellation;
import org.treesweep.random.Seed;
import org.treesweep.settings.BadInputException;

class TreesweepTest {
  private static final String SETTINGS =
      "experiments.a { study = compare, trials = 40, topology { generator = grid, width = 3,"
          + " weights = uniform }, members = 3, algorithms = [spt], figures.a.metric = cost }";

  private final SparkSession spark = Spark.session();
  private final Treesweep treesweep = Treesweep.on(spark).withNotices(notice -> {});
  @TempDir Path folder;

  @Test
  void runLeavesTheCallersSessionAsItWas() {
    SparkContext context = spark.sparkContext();
    Dataset<Long> cached = spark.range(5).cache();
    cached.createOrReplaceTempView("curves");
    assertThat(cached.count()).isEqualTo(5);
    context.setJobDescription("mine");
    Supplier<List<Object>> state =
        () ->
            List.of(
                spark.conf().getAll(),
                context.getPersistentRDDs().keySet().toString(),
                context.getLocalProperty("spark.job.description"),
                spark.table("curves").count());
    List<Object> before = state.get();
    PrintStream standard = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try {
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      Results results = treesweep.run(SETTINGS, folder.toString());
      assertThat(results.table("compare").join(cached, cached.col("id").equalTo(3)).count())
          .isEqualTo(40);
      assertThat(Path.of(results.report())).content().contains("<svg");
      assertThat(state.get()).isEqualTo(before);
      assertThat(printed.size()).isZero();
      assertThatThrownBy(() -> treesweep.open(folder.toString()).table("curves; DROP"))
          .isInstanceOf(BadInputException.class);
    } finally {
      System.setOut(standard);
      context.setJobDescription(null);
      spark.catalog().dropTempView("curves");
    }
  }

  @Test
  void wrongSettingsAndDryRunsAskForNoSession() {
    Treesweep idle =
        Treesweep.onDemand(
                () -> {
                  throw new AssertionError("A session was asked for.");
                })
            .withNotices(notice -> {});
    String out = folder.resolve("out").toString();
    assertThatThrownBy(() -> idle.run(SETTINGS.replace("spt", "nonesuch"), out))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("nonesuch");
    assertThat(idle.dryRun(ConfigFactory.parseString(SETTINGS), out))
        .containsPattern("a +compare +1 +1 +40 ");
    assertThat(Path.of(out)).doesNotExist();
  }

  @Test
  void cancelledJobGroupEndsItsProgramAndLeavesAFolderThatResumes() throws Exception {
    Path hold = Files.createFile(folder.resolve("hold"));
    Path waiting = folder.resolve("waiting");
    // While the file is there, each process answers three times and then hangs.
    String command =
        "cd '%s'; n=0; while read -r q; do n=$((n + 1)); if [ $n = 4 ] && [ -e hold ]; then echo $$ >id; mv id waiting; sleep 600; fi; echo '{\"center\": 4}'; done"
            .formatted(folder);
    Supplier<Results> run =
        () ->
            treesweep
                .withDistances(Engine.LOCAL)
                .withProgram("mine", command)
                .run(SETTINGS.replace("spt", "mine"), folder.resolve("out").toString());
    FutureTask<Results> first =
        new FutureTask<>(
            () -> {
              spark.sparkContext().setJobGroup("sweep", "A sweep", false);
              return run.get();
            });
    new Thread(first).start();
    while (!Files.exists(waiting) && !first.isDone()) {
      Thread.sleep(20);
    }
    ProcessHandle hanging =
        ProcessHandle.of(Long.parseLong(Files.readString(waiting).strip())).orElseThrow();
    spark.sparkContext().cancelJobGroup("sweep");
    assertThatThrownBy(first::get).matches(Cancellation::caused);
    hanging.onExit().get(30, TimeUnit.SECONDS);
    Files.delete(hold);
    assertThat(run.get().sql("SELECT count(*), count(DISTINCT trial) FROM compare").first())
        .isEqualTo(RowFactory.create(40L, 40L));
  }

  /** The second batch of so many trials would keep every core busy for ten minutes. */
  @Test
  void tasksOfACancelledSweepStop() throws Exception {
    CountDownLatch timed = new CountDownLatch(1);
    FutureTask<Results> run =
        new FutureTask<>(
            () -> {
              spark.sparkContext().setJobGroup("endless", "A sweep", false);
              return treesweep
                  .withDistances(Engine.LOCAL)
                  .withNotices(
                      notice -> {
                        if (notice.contains("%")) {
                          timed.countDown();
                        }
                      })
                  .run(SETTINGS.replace("trials = 40", "trials = 2000000000"), folder.toString());
            });
    new Thread(run).start();
    assertThat(timed.await(60, TimeUnit.SECONDS)).isTrue();
    while (Thread.getAllStackTraces().values().stream()
            .flatMap(Arrays::stream)
            .noneMatch(frame -> frame.getClassName().endsWith(".TrialRunner"))
        && !run.isDone()) {
      Thread.sleep(20);
    }
    spark.sparkContext().cancelJobGroup("endless");
    assertThatThrownBy(run::get).matches(Cancellation::caused);
    Cli.awaitTasks();
    assertThat(Cli.hasTasks()).isFalse();
  }

  @Test
  void linksOfADataFrameAreANetworkThatResumesInAnyOrderAndReplays() {
    Dataset<Row> links =
        spark.sql(
            "VALUES ('s', 'a', 1.5), ('a', 's', 4.5), ('a', 'b', 2) AS links(source, target,"
                + " delay)");
    String settings =
        "experiments.a { study = compare, members = 3, sources = 3, trials = 1, algorithms = [spt],"
            + " figures.a.metric = cost }";
    Function<Dataset<Row>, Results> run =
        given ->
            treesweep
                .withDistances(Engine.LOCAL)
                .withNetwork("ours", given)
                .run(settings, folder.resolve("out").toString());
    assertThat(run.apply(links).sql("SELECT network, max_delay FROM compare").first())
        .isEqualTo(RowFactory.create("ours", 6.5));
    assertThat(run.apply(links.orderBy(links.col("delay").desc())).table("compare").count())
        .isEqualTo(1);
    assertThatThrownBy(() -> run.apply(links.where("delay < 4")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("ours has changed");
    Cli.run(
            "replay",
            folder.resolve("out"),
            "--experiment=a",
            "--trial=0",
            "--out",
            folder.resolve("replay"))
        .ok();
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 60})
  void distancesOfAGraphFrameAreThoseOfFloydAndWarshall(int edges) {
    UniformRandomProvider random = new Seed(edges).random();
    DirectedWeightedPseudograph<Long, DefaultWeightedEdge> plain =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    LongStream.range(0, 10).forEach(plain::addVertex);
    List<Row> rows = new ArrayList<>();
    while (rows.size() < edges) {
      Row row =
          RowFactory.create(random.nextLong(10), random.nextLong(10), random.nextInt(20) / 4.0);
      plain.setEdgeWeight(plain.addEdge(row.getLong(0), row.getLong(1)), row.getDouble(2));
      rows.add(row);
    }
    GraphFrame graph =
        GraphFrame.apply(
            spark.range(10).toDF("id"),
            spark.createDataFrame(rows, StructType.fromDDL("src LONG, dst LONG, km DOUBLE")));
    FloydWarshallShortestPaths<Long, DefaultWeightedEdge> paths =
        new FloydWarshallShortestPaths<>(plain);
    List<Row> expected =
        LongStream.range(0, 100)
            .mapToObj(
                pair ->
                    RowFactory.create(
                        pair / 10, pair % 10, paths.getPathWeight(pair / 10, pair % 10)))
            .filter(row -> Double.isFinite(row.getDouble(2)))
            .toList();
    assertThat(expected.size() == 100).isEqualTo(edges == 60);
    assertThat(treesweep.distances(graph, "km").collectAsList())
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThatThrownBy(() -> treesweep.distances(graph, "kms"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'km'");
  }
}
