package org.treesweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** Runs a command as the command line would, in this JVM. */
public record Cli(int status, String out, String err) {
  /** The root of the checkout. */
  public static final Path HOME = Path.of(System.getProperty("treesweep.home"));

  public static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.execute(
            new Terminal(new PrintWriter(out), new PrintWriter(err)),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    if (status != 0) {
      awaitTasks();
    }
    return new Cli(status, out.toString(), err.toString());
  }

  /** When one task fails, the others still close their files, in a folder that the test deletes. */
  public static void awaitTasks() {
    for (int waits = 0; waits < 3000 && hasTasks(); waits++) {
      LockSupport.parkNanos(10_000_000);
    }
  }

  /** Whether a Spark task is at work in this JVM. */
  public static boolean hasTasks() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(frame -> frame.getClassName().endsWith("Executor$TaskRunner"));
  }

  /** Asserts success, and returns this. */
  public Cli ok() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Asserts bad input, told without a stack trace in a message that holds every part. */
  public void refused(String... parts) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err).contains(parts).doesNotContain("\tat ");
  }

  /** The output, as one JSON object a line. */
  public List<Map<String, Object>> json() {
    return out.lines()
        .map(
            line ->
                ConfigFactory.parseString(
                        line, ConfigParseOptions.defaults().setSyntax(ConfigSyntax.JSON))
                    .root()
                    .unwrapped())
        .toList();
  }
}
