package org.treesweep.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.treesweep.overlay.internal.protocol.Soak;

/**
 * Runs each R-DGA protocol 100,000 times (or as often as the argument says) with overlapping
 * requests, under both sets of rules. A run that stalls, passes its limit of messages, ends in no
 * tree, or closes a cycle under the guarded rules is an error that names its seed.
 */
final class OverlaySoakBenchmark {
  private OverlaySoakBenchmark() {}

  /** Prints a line for each protocol. */
  public static void main(String[] args) {
    int runs = args.length > 0 ? Integer.parseInt(args[0]) : 100_000;
    System.out.printf("%-54s %8s %12s %8s%n", "protocol", "runs", "messages", "cycles");
    for (String rules : List.of("", ":rules=paper")) {
      for (String protocol : Soak.PROTOCOLS) {
        long messages = 0;
        int cycles = 0;
        for (long seed = 0; seed < runs; seed++) {
          OptionalLong sent = Soak.run(protocol + rules, seed);
          messages += sent.orElse(0);
          cycles += sent.isEmpty() ? 1 : 0;
        }
        System.out.printf(
            Locale.ROOT, "%-54s %,8d %,12d %,8d%n", protocol + rules, runs, messages, cycles);
      }
    }
  }
}
