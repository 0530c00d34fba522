package org.treesweep.jobs.cli;

import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line. Exit status: 0, 2 for bad input, 1 for a failure. */
@Command(
    name = "submit.sh",
    synopsisSubcommandLabel = "COMMAND",
    description =
        "Compares multicast-tree algorithms over many topologies. Options for spark-submit go"
            + " before the command.",
    footer =
        "%nTo start: ./submit.sh init, and then ./submit.sh run sweep.conf%nEvery command has"
            + " --help.")
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    int status = execute(Terminal.standard(), args);
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Runs one command, and returns its exit status. */
  static int execute(Terminal terminal, String... args) {
    CommandLine line = commandLine(terminal);
    line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
    line.setExecutionExceptionHandler((failure, command, parsed) -> terminal.report(failure));
    UsageErrors errors = new UsageErrors(terminal);
    line.setParameterExceptionHandler(errors::report);
    line.setExecutionStrategy(
        parsed ->
            errors.refusesSpacedList(parsed)
                ? Terminal.BAD_INPUT
                : new CommandLine.RunLast().execute(parsed));
    int status = line.execute(args);
    terminal.out().flush();
    return status;
  }

  /** The commands with their options. */
  static CommandLine commandLine(Terminal terminal) {
    CommandLine line = new CommandLine(new Main());
    line.getCommandSpec()
        .version(
            "Treesweep "
                + Objects.requireNonNullElse(
                    Main.class.getPackage().getImplementationVersion(), "unpackaged"))
        .addOption(
            CommandLine.Model.OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .scopeType(CommandLine.ScopeType.INHERIT)
                .description("Show this help.")
                .build())
        .addOption(
            CommandLine.Model.OptionSpec.builder("--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
    Commands.all(terminal).forEach(line::addSubcommand);
    return line;
  }
}
