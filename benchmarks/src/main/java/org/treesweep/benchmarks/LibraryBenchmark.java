package org.treesweep.benchmarks;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;
import org.treesweep.SampleGraphs;
import org.treesweep.compare.internal.Contender;
import org.treesweep.delivery.DeliveryAlgorithm;
import org.treesweep.delivery.DeliveryProblem;
import org.treesweep.delivery.internal.Score;
import org.treesweep.jobs.Treesweep;
import org.treesweep.jobs.programs.internal.ExternalProgram;
import org.treesweep.jobs.programs.internal.Programs;
import org.treesweep.jobs.programs.internal.RunningPrograms;
import org.treesweep.jobs.spark.Spark;
import org.treesweep.jobs.storage.Folder;
import org.treesweep.jobs.text.Shell;
import org.treesweep.jobs.text.TextTable;
import org.treesweep.routing.Network;
import org.treesweep.tree.Request;

/** What a program adds to a trial, and what the library adds to a sweep. */
final class LibraryBenchmark {
  private static final String GENERATOR = "waxman:nodes=50:degree=4:weights=distance";
  private static final String SWEEP =
      "experiments.a { study = centers, trials = %s, topology { generator = waxman, nodes = 50,"
          + " degree = 4 }, sources = 5 }";
  private static final int ROUNDS = 6;

  private LibraryBenchmark() {}

  /** Takes the number of topologies in the sweep; 0 leaves the sweep out. */
  public static void main(String[] args) throws IOException {
    exchange();
    int trials = args.length > 0 ? Integer.parseInt(args[0]) : 100_000;
    if (trials > 0) {
      sweep(ConfigFactory.parseString(SWEEP.formatted(trials)));
    }
  }

  /** By the clock, since most of this time is another process's. Each trial has a new topology. */
  private static void exchange() {
    String home = System.getProperty("treesweep.home");
    List<DeliveryProblem> problems =
        IntStream.range(0, 1000)
            .mapToObj(
                seed ->
                    DeliveryProblem.of(
                        Network.computed(SampleGraphs.generate(GENERATOR, seed)),
                        Request.of(new int[0], IntStream.range(0, 10).toArray())))
            .toList();
    Map<String, DeliveryAlgorithm> rivals =
        new LinkedHashMap<>(
            Map.of("in Java", problem -> Contender.around(problem, problem.sources()[0])));
    try (RunningPrograms running = new RunningPrograms(RunningPrograms.Surroundings.NO_SPARK)) {
      for (String name : List.of("first_source", "served")) {
        String command =
            "PYTHONPATH="
                + Shell.quote(home + "/python")
                + " "
                + Shell.quote(Peers.python())
                + " "
                + Shell.quote(home + "/benchmarks/programs/" + name + ".py");
        rivals.putAll(
            running.algorithms(
                new Programs(
                    List.of(
                        ExternalProgram.of(
                            name,
                            command,
                            ExternalProgram.USUAL_TIMEOUT,
                            List.of(),
                            Spark::hadoop)))));
      }
      Map<String, Double> best = new LinkedHashMap<>();
      Set<Long> costs = new HashSet<>();
      for (int round = 0; round < 2 * ROUNDS; round++) {
        rivals.forEach(
            (name, algorithm) -> {
              long start = System.nanoTime();
              costs.add(
                  problems.stream()
                      .mapToLong(
                          problem -> Score.of(problem, algorithm.deliver(problem)).totalCost())
                      .sum());
              best.merge(name, (System.nanoTime() - start) / 1e6 / problems.size(), Math::min);
            });
      }
      if (costs.size() > 1) {
        throw new IllegalStateException("The answers differ: " + costs);
      }
      best.forEach(
          (name, millis) ->
              System.out.printf(Locale.ROOT, "%-14s %.3f ms a trial%n", name, millis));
    }
  }

  /** Each round starts its own session, off the clock. The fastest round of each way counts. */
  private static void sweep(Config settings) throws IOException {
    Path scratch = Files.createTempDirectory("library");
    List<String> ways = List.of("as the command runs it", "in a plain session");
    double[][] best = new double[ways.size()][];
    for (int round = 0; round < ROUNDS * ways.size(); round++) {
      int way = round % ways.size();
      String out = scratch.resolve("run" + round).toString();
      SparkSession spark =
          way == 0
              ? Spark.session()
              : SparkSession.builder()
                  .master("local[*]")
                  .config("spark.ui.enabled", false)
                  .config("spark.driver.host", "127.0.0.1")
                  .getOrCreate();
      double[] start = clocks();
      Treesweep library = way == 0 ? Treesweep.onDemand(Spark::session) : Treesweep.on(spark);
      library.withNotices(notice -> {}).run(settings, out);
      double[] end = clocks();
      double[] before =
          best[way] == null ? new double[] {Double.MAX_VALUE, Double.MAX_VALUE} : best[way];
      best[way] =
          new double[] {
            Math.min(before[0], end[0] - start[0]), Math.min(before[1], end[1] - start[1])
          };
      spark.stop();
    }
    Folder.at(scratch.toString(), Spark.hadoop()).delete("");
    TextTable table =
        new TextTable(List.of("sweep", "seconds", "ratio", "processor seconds", "ratio"));
    for (int way = 0; way < ways.size(); way++) {
      table.add(
          ways.get(way),
          best[way][0],
          best[way][0] / best[0][0],
          best[way][1],
          best[way][1] / best[0][1]);
    }
    System.out.print(table);
  }

  private static double[] clocks() {
    return new double[] {
      System.nanoTime() / 1e9,
      ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9
    };
  }
}
