package org.treesweep.jobs.cli;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.treesweep.jobs.Treesweep;
import picocli.CommandLine.Model.CommandSpec;

/** The commands, in the order in which the help lists them. */
final class Commands {
  private Commands() {}

  /** The arguments of the whole command line, as they were typed. */
  static List<String> arguments(CommandSpec command) {
    return command.root().commandLine().getParseResult().originalArgs();
  }

  static List<Callable<Integer>> all(Terminal terminal) {
    return List.of(
        new InitCommand(terminal),
        new RunCommand(terminal),
        new SqlCommand(terminal),
        new ReplayCommand(terminal),
        new ReportCommand(terminal),
        new ExportCommand(terminal),
        new GenerateCommand(terminal),
        new InspectCommand(terminal),
        new TreeCommand(terminal),
        new CompareCommand(terminal),
        new LoadCommand(terminal),
        new RpCommand(terminal),
        new ListCommand(terminal),
        new CompletionCommand(terminal));
  }

  /** The library as a command uses it: it records the command's arguments, and prints notices. */
  static Treesweep library(Supplier<SparkSession> session, CommandSpec command, Terminal terminal) {
    return Treesweep.onDemand(session)
        .withCommand(arguments(command))
        .withNotices(terminal::notice);
  }
}
