package org.treesweep.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.treesweep.SampleGraphs;
import org.treesweep.centers.CenterAlgorithm;
import org.treesweep.centers.CenterProblem;
import org.treesweep.centers.internal.protocol.ProtocolChecks;
import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.routing.Network;
import org.treesweep.routing.Routes;
import org.treesweep.tree.Algorithm;
import org.treesweep.tree.Request;

/** 100,000 checked runs of each center protocol, and how a round's cost grows with its messages. */
final class CenterSoakBenchmark {
  private static final int RUNS = 100_000;

  private CenterSoakBenchmark() {}

  public static void main(String[] args) {
    for (String name : List.of("min-memb", "hillclimb")) {
      long messages =
          LongStream.range(0, RUNS).map(seed -> ProtocolChecks.check(name, seed, 40)).sum();
      System.out.printf(
          Locale.ROOT, "%s: %,d runs, %,d messages, no failure%n", name, RUNS, messages);
      for (int nodes : new int[] {200, 2000}) {
        growth(name, nodes);
      }
    }
  }

  private static void growth(String name, int nodes) {
    Routes routes =
        Network.computed(SampleGraphs.generate("waxman:degree=4:nodes=" + nodes, 1)).routes();
    CenterAlgorithm protocol = Algorithm.create(CenterAlgorithm.class, name);
    List<CenterProblem> problems = new ArrayList<>();
    long[] messages = {0};
    for (int seed = 0; seed < 500; seed++) {
      int[] members = Draws.distinct(new Seed(seed).random(), nodes, 20);
      Request request = Request.of(new int[0], members).withSeed(new Seed(seed));
      problems.add(CenterProblem.of(routes, request));
      protocol.locate(
          CenterProblem.of(routes, request.withTrace((time, from, to, kind) -> messages[0]++)));
    }
    LongSupplier rounds =
        () -> problems.stream().mapToLong(problem -> protocol.locate(problem).center()).sum();
    System.out.printf(
        Locale.ROOT,
        "  %,d nodes, 20 members: %.0f messages a round; %.0f ns and %d bytes a message%n",
        nodes,
        (double) messages[0] / problems.size(),
        SideBySide.millis(rounds)[0] * 1e6 / messages[0],
        SideBySide.allocated(rounds) / messages[0]);
  }
}
