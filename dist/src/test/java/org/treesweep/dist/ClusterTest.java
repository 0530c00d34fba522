package org.treesweep.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treesweep.jobs.OutsideReader;

/** A standalone master with two workers, and HDFS, all on loopback. */
class ClusterTest {
  private static final String[] TABLES = {"centers", "topologies", "curves"};
  private static final String NEW_CLASSES = "new-classes.jsa";
  private static final Path EXTENSION =
      Installation.CHECKOUT.resolve("extension/target/extension.jar");

  /** Both tasks of a chunk in one JVM, for the cases that need no second executor. */
  private static final String ONE_EXECUTOR = "--conf=spark.executor.cores=2";

  @TempDir static Path scratch;
  private static final List<Installation.Started> DAEMONS = new ArrayList<>();
  private static Installation installation;
  private static MiniDFSCluster hdfs;
  private static String master;
  private static String root;
  private static String aloneLog;
  private static List<List<Object>> expected;

  @BeforeAll
  static void start() throws Exception {
    installation = Installation.unpack(scratch);
    Path input = Files.createDirectory(scratch.resolve("input"));
    Files.copy(
        installation.home().resolve("conf/examples/atoll.graphml"), input.resolve("atoll.graphml"));
    Files.writeString(
        input.resolve("main.conf"),
        """
        include "more.conf"
        experiments.rings { study = centers, trials = 30, members = 5, sources = 2, algorithms = [hub, tourney]
          topology { generator = ring, nodes = 30, chords = [0, 3] } }
        """);
    Files.writeString(
        input.resolve("more.conf"),
        """
        experiments.real { study = centers, trials = 4, members = 5, sources = 2, topology.files = "*.graphml" }
        """);

    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    master = "spark://127.0.0.1:" + port;
    Path properties =
        Files.writeString(
            scratch.resolve("daemon.properties"), "spark.master.rest.enabled=false\n");
    Installation.Started boss =
        installation.spark(
            "master",
            "master.Master",
            "--host",
            "127.0.0.1",
            "--port",
            port,
            "--webui-port",
            0,
            "--properties-file",
            properties);
    DAEMONS.add(boss);
    Configuration settings = new Configuration();
    settings.set("hadoop.tmp.dir", scratch.resolve("hadoop").toString());
    hdfs =
        new MiniDFSCluster.Builder(settings, scratch.resolve("hdfs").toFile())
            .numDataNodes(1)
            .build();
    root = "hdfs://127.0.0.1:" + hdfs.getNameNodePort();
    hdfs.getFileSystem().copyFromLocalFile(path(input.toUri()), path("/input"));
    hdfs.getFileSystem().mkdirs(path("/events"));
    Installation.Started alone = runAlone(input.resolve("main.conf"));
    boss.await(() -> boss.output().contains("ALIVE"));
    // Spark speculates only on a host of another name.
    addWorker("worker-1", "127.0.0.1");
    addWorker("worker-2", "localhost");
    boss.await(() -> boss.output().split("Registering worker").length == 3);
    aloneLog = alone.succeed();
    if (Files.exists(scratch.resolve(NEW_CLASSES))) {
      Files.move(scratch.resolve(NEW_CLASSES), installation.classes());
    }
    expected = OutsideReader.everything(scratch.resolve("alone"), TABLES);
  }

  /**
   * Starts the local run whose rows all others must give. It also archives the classes that it
   * loads, and writes its event log to HDFS so that those of the HDFS client are among them.
   */
  private static Installation.Started runAlone(Path settings) throws IOException {
    return installation.start(
        "alone",
        "env",
        "TREESWEEP_LOG=info",
        "JAVA_TOOL_OPTIONS="
            + Installation.jvmOptions("-XX:ArchiveClassesAtExit=" + scratch.resolve(NEW_CLASSES)),
        installation.home().resolve("submit.sh"),
        "--jars=" + EXTENSION,
        "--conf=spark.eventLog.enabled=true",
        "--conf=spark.eventLog.dir=" + root + "/events",
        "run",
        settings,
        "--distances=local",
        "--out=alone");
  }

  private static void addWorker(String name, String host) throws Exception {
    DAEMONS.add(
        installation.spark(
            name,
            "worker.Worker",
            "--host",
            host,
            "--webui-port",
            0,
            "--cores",
            2,
            "--memory",
            "2g",
            "--work-dir",
            scratch.resolve(name),
            master));
  }

  @AfterAll
  static void stop() throws InterruptedException {
    for (Installation.Started daemon : DAEMONS) {
      daemon.kill();
    }
    if (hdfs != null) {
      hdfs.shutdown();
    }
  }

  @Test
  void executorLostDuringTheSuperstepsLosesAndDoublesNothing() throws Exception {
    List<Path> older = executorLogs();
    Installation.Started run =
        installation.submit(
            "client",
            arguments(ONE_EXECUTOR, "run", root + "/input/main.conf", "--out", root + "/client"));
    run.await(() -> !logsWith("in stage [1-9][0-9]\\.", older).isEmpty());
    DAEMONS
        .subList(1, 3)
        .forEach(worker -> worker.process().children().forEach(ProcessHandle::destroyForcibly));
    assertThat(run.succeed()).contains("is run again");
    assertThat(download("client")).isEqualTo(expected);
  }

  @Test
  void retriedAndSpeculativeTasksDoubleNothingUnderAClustersOwnSparkSubmit() throws Exception {
    Path events = Files.createDirectory(scratch.resolve("events"));
    Path stock =
        installation.stockSpark(
            """
            spark.master %s
            spark.eventLog.dir %s
            spark.eventLog.enabled true
            spark.eventLog.compress false
            spark.eventLog.rolling.enabled false
            spark.executor.memory 700m
            spark.executor.cores 1
            spark.cores.max 2
            spark.scheduler.minRegisteredResourcesRatio 1
            spark.speculation true
            spark.speculation.quantile 0.5
            spark.speculation.efficiency.enabled false
            spark.plugins %s
            spark.ui.enabled false
            spark.driver.host 127.0.0.1
            spark.sql.shuffle.partitions 2
            spark.hadoop.dfs.replication 1
            spark.driver.extraClassPath %4$s
            spark.executor.extraClassPath %4$s
            """
                .formatted(master, events.toUri(), Mishaps.class.getName(), installation.jars()));
    installation
        .start(
            "mishaps",
            "env",
            "SPARK_HOME=" + stock,
            installation.home().resolve("submit.sh"),
            "--jars",
            EXTENSION + "," + installation.jar(Mishaps.class),
            "run",
            root + "/input/main.conf",
            "--distances",
            "local",
            "--out",
            root + "/mishaps")
        .succeed();

    assertThat(stock.resolve("called")).exists();
    try (Stream<Path> logs = Files.list(events)) {
      assertThat(Files.readAllLines(logs.findAny().orElseThrow()))
          .filteredOn(event -> event.contains("\"SparkListenerTaskEnd\",\"Stage ID\":0,"))
          .anyMatch(end -> end.contains(Mishaps.FAILURE))
          .anyMatch(end -> end.contains("\"Speculative\":true") && end.contains("\"Success\""));
    }
    assertThat(download("mishaps")).isEqualTo(expected);
  }

  @Test
  void plainSubmitInClusterModeWithEverythingOnHdfsGivesTheSameRows() throws Exception {
    installation
        .spark(
            "cluster",
            "SparkSubmit",
            arguments(
                "--deploy-mode",
                "cluster",
                "--conf",
                "spark.master.rest.enabled=false",
                "--conf",
                "spark.standalone.submit.waitAppCompletion=true",
                "--conf",
                "spark.checkpoint.dir=" + root + "/checkpoints",
                "--class",
                "org.treesweep.jobs.cli.Main",
                installation.home().resolve("treesweep.jar").toUri(),
                "run",
                root + "/input/main.conf",
                "--out",
                root + "/cluster"))
        .succeed();
    assertThat(download("cluster")).isEqualTo(expected);
    assertThat(hdfs.getFileSystem().getContentSummary(path("/checkpoints")).getFileCount())
        .isZero();
  }

  /**
   * The script lies on HDFS alone, so an executor can run it only from the copy that Spark ships.
   */
  @Test
  void programThatIsShippedWithFilesRunsOnTheExecutors() throws Exception {
    Path input = Files.createDirectory(scratch.resolve("program"));
    Files.writeString(
        input.resolve("mine.sh"), "while read -r question; do echo '{\"center\": 4}'; done\n");
    Files.writeString(
        input.resolve("mine.conf"),
        """
        experiments.a { study = compare, trials = 20, members = 3, algorithms = [mine, "rp-tree:node=4"]
          topology { generator = grid, width = 4, weights = uniform } }
        """);
    hdfs.getFileSystem().moveFromLocalFile(path(input.toUri()), path("/program"));
    installation
        .submit(
            "program",
            arguments(
                ONE_EXECUTOR,
                "--files",
                root + "/program/mine.sh",
                "run",
                root + "/program/mine.conf",
                "--program",
                "mine=sh mine.sh",
                "--distances=local",
                "--out",
                root + "/programmed"))
        .succeed();
    Path out = scratch.resolve("programmed");
    hdfs.getFileSystem().copyToLocalFile(false, path("/programmed"), path(out.toUri()), true);
    // The source receives, so its way to the rendezvous point adds no link to the center's tree.
    String links =
        "SELECT trial, center, links FROM $compare WHERE algorithm %s 'mine' ORDER BY trial";
    assertThat(OutsideReader.query(out, links.formatted("=")))
        .hasSize(20)
        .isEqualTo(OutsideReader.query(out, links.formatted("<>")));
  }

  @Test
  void supervisedDriverThatIsKilledResumesAlthoughItsCommandSaysOverwrite() throws Exception {
    List<Path> older = executorLogs();
    String out = root + "/supervised";
    Installation.Started client =
        installation.submit(
            "supervised",
            arguments(
                ONE_EXECUTOR,
                "--deploy-mode=cluster",
                "--supervise",
                "--conf=spark.standalone.submit.waitAppCompletion=true",
                "run",
                root + "/input/main.conf",
                "--distances=local",
                "--overwrite",
                "--out",
                out));
    FileSystem files = hdfs.getFileSystem();
    client.await(() -> files.exists(path(out + "/centers")));
    long committed =
        files.getFileStatus(path(out + "/_chunks/00000000.json")).getModificationTime();
    DAEMONS.stream()
        .flatMap(daemon -> daemon.process().children())
        .forEach(ProcessHandle::destroyForcibly);

    String output = client.succeed();
    assertThat(files.getFileStatus(path(out + "/_chunks/00000000.json")).getModificationTime())
        .isEqualTo(committed);
    assertThat(download("supervised")).isEqualTo(expected);
    List<Path> logs = logsWith("(?s)Launch Command.*Launch Command", older);
    assertThat(logs).hasSize(1);
    String id = logs.get(0).getParent().getFileName().toString();
    assertThat(output)
        .contains("Submitted: " + id, "Results:   " + out, "Logs:      " + id + "/stdout")
        .doesNotContain(" INFO ");
  }

  /**
   * The workers have room for four executors. Spark alone would stop at the two of a first chunk.
   */
  @ParameterizedTest
  @CsvSource({
    "graphframes, spark.dynamicAllocation.maxExecutors=3, 3",
    "local, spark.cores.max=99, 4"
  })
  void sweepUnderDynamicAllocationGrowsFromNoExecutorToTheMaximum(
      String engine, String limit, int most) throws Exception {
    List<Path> older = executorLogs();
    Installation.Started run =
        installation.submit(
            "growing-" + engine,
            arguments(
                "--conf=spark.dynamicAllocation.enabled=true",
                "--conf=spark.cores.max=99",
                "--conf=" + limit,
                "run",
                installation.home().resolve("conf/large-sweep.conf"),
                "--only=flat",
                "--set=batch-memory=4",
                "--distances=" + engine,
                "--out=growing-" + engine));
    try {
      run.await(() -> logsWith("Running task", older).size() >= most);
      // Tasks are numbered from 0, so this is a chunk with a task for every executor.
      run.await(() -> !logsWith("Running task " + (most - 1) + "\\.0 ", older).isEmpty());
      assertThat(executorLogs()).hasSize(older.size() + most);
    } finally {
      run.kill();
    }
  }

  @Test
  void localRunSendsItselfNoJar() throws Exception {
    assertThat(aloneLog).contains("Running task").doesNotContain("Fetching spark://");
  }

  @Test
  void commandsThatStartNoSparkSeeTheFileSystemsOfARun() throws Exception {
    Path submit = installation.home().resolve("submit.sh");
    Path site = Files.createDirectory(scratch.resolve("hadoop conf"));
    Files.writeString(
        site.resolve("core-site.xml"),
        "<configuration><property><name>fs.defaultFS</name><value>%s</value></property></configuration>"
            .formatted(root));
    // Without a host, this opens only where the default file system is known.
    String network = "hdfs:///input/atoll.graphml";
    Path stock =
        installation.stockSpark(
            "spark.master yarn\nspark.submit.deployMode cluster\nspark.hadoop.fs.defaultFS "
                + root);

    for (String variable : List.of("HADOOP_CONF_DIR", "YARN_CONF_DIR")) {
      assertThat(
              installation
                  .start("site", "env", variable + "=" + site, submit, "inspect", network, "--json")
                  .succeed())
          .contains("\"nodes\"");
    }
    assertThat(
            installation
                .submit(
                    "class-path",
                    "--driver-class-path",
                    installation.jar(Connector.class),
                    "--conf=spark.hadoop.fs.mirror.impl=" + Connector.class.getName(),
                    "inspect",
                    "mirror://" + scratch.resolve("input/atoll.graphml"),
                    "--json")
                .succeed())
        .contains("\"nodes\"");
    assertThat(
            installation
                .start(
                    "defaults",
                    "env",
                    "SPARK_HOME=" + stock,
                    submit,
                    "--jars",
                    EXTENSION,
                    "run",
                    "hdfs:///input/main.conf",
                    "--only=real",
                    "--dry-run")
                .succeed())
        .containsPattern("real +centers +1 +12 +4 ");
    assertThat(
            installation
                .submit(
                    "connector",
                    "--jars=" + installation.jar(Connector.class) + "," + EXTENSION,
                    "--conf=spark.hadoop.fs.mirror.impl=" + Connector.class.getName(),
                    "replay",
                    "mirror://" + scratch.resolve("alone"),
                    "--experiment=real",
                    "--trial=1")
                .succeed())
        .contains("cost_ratio");
  }

  private static Object[] arguments(Object... more) {
    return Stream.concat(
            Stream.of(
                "--master",
                master,
                "--jars",
                EXTENSION,
                "--executor-memory",
                "700m",
                "--conf",
                "spark.executor.cores=1",
                "--conf",
                "spark.cores.max=2",
                "--conf",
                "spark.ui.enabled=false",
                "--conf",
                "spark.driver.host=127.0.0.1",
                "--conf",
                "spark.sql.shuffle.partitions=2",
                "--conf",
                "spark.hadoop.dfs.replication=1",
                // Spark's launcher would put other entries first, and so do without the archive of
                // classes.
                "--conf",
                "spark.driver.extraClassPath=" + installation.jars(),
                "--conf",
                "spark.executor.extraClassPath=" + installation.jars()),
            Stream.of(more))
        .toArray();
  }

  /** The logs of the workers' processes so far. */
  private static List<Path> executorLogs() throws IOException {
    try (Stream<Path> files =
        Stream.concat(
            Files.walk(scratch.resolve("worker-1"), 3),
            Files.walk(scratch.resolve("worker-2"), 3))) {
      return files.filter(file -> file.endsWith("stderr")).toList();
    }
  }

  /** The logs that are not among the older ones, and that hold a pattern. */
  private static List<Path> logsWith(String pattern, List<Path> older) throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path log : executorLogs()) {
      if (!older.contains(log) && Pattern.compile(pattern).matcher(Files.readString(log)).find()) {
        found.add(log);
      }
    }
    return found;
  }

  private static List<List<Object>> download(String name) throws IOException {
    FileSystem files = hdfs.getFileSystem();
    files.copyToLocalFile(false, path("/" + name), path(scratch.resolve(name).toUri()), true);
    assertThat(scratch.resolve(name).resolve("run.json")).content().contains("\"complete\" : true");
    return OutsideReader.everything(scratch.resolve(name), TABLES);
  }

  private static org.apache.hadoop.fs.Path path(Object location) {
    return new org.apache.hadoop.fs.Path(location.toString());
  }
}
