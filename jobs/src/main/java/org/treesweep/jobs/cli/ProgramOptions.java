package org.treesweep.jobs.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.Treesweep;
import org.treesweep.jobs.programs.internal.ExternalProgram;
import org.treesweep.jobs.programs.internal.Programs;
import org.treesweep.jobs.spark.Spark;
import org.treesweep.settings.Parameter;
import picocli.CommandLine.Option;

/** The options that give programs as algorithms. */
final class ProgramOptions {
  private static final Parameter<BigDecimal> TIMEOUT =
      Parameter.decimal(
          "--program-timeout",
          "seconds",
          "a number of seconds from 0.001 to 1000000",
          value ->
              value.compareTo(new BigDecimal("0.001")) >= 0
                  && value.compareTo(BigDecimal.valueOf(1_000_000)) <= 0);

  @Option(
      names = "--program",
      paramLabel = "NAME=COMMAND",
      description =
          "An algorithm that a program computes, by lines of JSON. Name it among the algorithms.")
  private List<String> programs = new ArrayList<>();

  @Option(
      names = "--program-timeout",
      paramLabel = "SECONDS",
      description = "The longest that a program may take for one answer; 60 by default.")
  private @Nullable String seconds;

  Programs given() {
    Duration timeout =
        seconds == null
            ? ExternalProgram.USUAL_TIMEOUT
            : Duration.ofMillis(TIMEOUT.parse(seconds).movePointRight(3).longValue());
    List<String> shipped = Programs.submittedFiles();
    return new Programs(
        programs.stream()
            .map(text -> text.split("=", 2))
            .map(
                sides ->
                    ExternalProgram.of(
                        sides[0].strip(),
                        sides.length < 2 ? "" : sides[1],
                        timeout,
                        shipped,
                        () -> Spark.hadoop()))
            .toList());
  }

  /** The library with these programs. */
  Treesweep addTo(Treesweep library) {
    Treesweep result = library;
    for (ExternalProgram program : given().all()) {
      result =
          result
              .withProgram(program.name(), program.command())
              .withProgramTimeout(program.timeout());
    }
    return result;
  }
}
