package org.treesweep.jobs.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;

/** The commands, in the order in which the help lists them. */
final class Commands {
  private Commands() {}

  /** The arguments of the whole command line, as they were typed. */
  static List<String> arguments(CommandSpec command) {
    return command.root().commandLine().getParseResult().originalArgs();
  }

  static List<Callable<Integer>> all(Terminal terminal) {
    List<Callable<Integer>> commands = new ArrayList<>();
    commands.add(new RunCommand(terminal));
    commands.add(new SqlCommand(terminal));
    commands.add(new ReplayCommand(terminal));
    commands.add(new ReportCommand(terminal));
    commands.add(new ExportCommand(terminal));
    commands.add(new GenerateCommand(terminal));
    commands.add(new InspectCommand(terminal));
    commands.add(new TreeCommand(terminal));
    commands.add(new RpCommand(terminal));
    commands.add(new ListCommand(terminal));
    return commands;
  }
}
