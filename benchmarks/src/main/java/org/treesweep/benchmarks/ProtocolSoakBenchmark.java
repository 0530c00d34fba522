package org.treesweep.benchmarks;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.treesweep.steiner.Solution;
import org.treesweep.steiner.SteinerAlgorithm;
import org.treesweep.steiner.internal.protocol.ProtocolCases;
import org.treesweep.tree.Algorithm;

/**
 * Runs every form of the Steiner protocols on many small awkward problems, and fails with the seed
 * of the first run that does not end in a valid tree. Arguments: the runs a form (100,000), and the
 * first seed (0).
 */
final class ProtocolSoakBenchmark {
  private static final List<String> RACES = List.of("busy", "blocked", "release");

  private ProtocolSoakBenchmark() {}

  public static void main(String[] arguments) {
    long runs = arguments.length > 0 ? Long.parseLong(arguments[0]) : 100_000;
    long first = arguments.length > 1 ? Long.parseLong(arguments[1]) : 0;
    System.out.printf(
        "%-48s %8s %13s %8s   runs with %s%n", "protocol", "runs", "messages", "most", RACES);
    for (String name : ProtocolCases.PROTOCOLS) {
      SteinerAlgorithm protocol = Algorithm.create(SteinerAlgorithm.class, name);
      long messages = 0;
      long most = 0;
      long[] met = new long[RACES.size()];
      for (long seed = first; seed < first + runs; seed++) {
        Set<String> kinds = new HashSet<>();
        Solution solution =
            ProtocolCases.check(
                protocol, ProtocolCases.problem(seed), (time, from, to, kind) -> kinds.add(kind));
        long sent = solution.traffic().orElseThrow().messages();
        messages += sent;
        most = Math.max(most, sent);
        for (int i = 0; i < met.length; i++) {
          met[i] += kinds.contains(RACES.get(i)) ? 1 : 0;
        }
      }
      System.out.printf(
          Locale.ROOT,
          "%-48s %,8d %,13d %,8d   %s%n",
          name,
          runs,
          messages,
          most,
          Arrays.toString(met));
    }
  }
}
