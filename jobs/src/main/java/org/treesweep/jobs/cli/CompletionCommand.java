package org.treesweep.jobs.cli;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.treesweep.settings.Plugin;
import org.treesweep.settings.internal.Offer;
import org.treesweep.tree.TreeBuilder;
import org.treesweep.tree.internal.AlgorithmNames;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The {@code completion} command. */
@Command(
    name = "completion",
    description =
        "Print a script with which the Tab key completes commands in bash. Load it with: source"
            + " <(./submit.sh completion)")
final class CompletionCommand implements Callable<Integer> {
  /** Picocli's function turns off the completion of file names, which most arguments are. */
  private static final String FILES_OTHERWISE =
      """

      function _complete_submit_or_files() {
        _complete_submit
        [[ -n ${COMPREPLY[*]} ]] || compopt -o default
      }
      complete -F _complete_submit_or_files submit.sh
      """;

  private final Terminal terminal;

  CompletionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    // This copy of the commands parses nothing, so it may have more than the real one.
    CommandLine line = Main.commandLine(terminal);
    CommandSpec root = line.getCommandSpec();
    SparkOptions.WITH_VALUE.forEach(
        name -> root.addOption(OptionSpec.builder(name).type(String.class).build()));
    SparkOptions.SWITCHES.forEach(name -> root.addOption(OptionSpec.builder(name).build()));
    line.getSubcommands().values().forEach(command -> offerValues(command.getCommandSpec()));
    terminal.out().print(AutoComplete.bash(root.name(), line) + FILES_OTHERWISE);
    return 0;
  }

  private static void offerValues(CommandSpec command) {
    for (ArgSpec argument : List.copyOf(command.args())) {
      // A name from a user's jar goes into the script only if the shell takes it as a plain word.
      List<String> values =
          values(command, argument)
              .filter(word -> word.matches("[a-z][\\w.-]*"))
              .distinct()
              .toList();
      if (values.isEmpty()) {
        continue;
      }
      command.remove(argument);
      if (argument instanceof OptionSpec option) {
        command.addOption(option.toBuilder().completionCandidates(values).build());
      } else if (argument instanceof PositionalParamSpec positional) {
        command.addPositional(positional.toBuilder().completionCandidates(values).build());
      }
    }
  }

  /** The words that an argument may be. Where there are none, bash offers the names of files. */
  private static Stream<String> values(CommandSpec command, ArgSpec argument) {
    if (argument instanceof OptionSpec option && option.longestName().equals("--algorithm")) {
      return new AlgorithmNames<>(TreeBuilder.class).registry().all().stream().map(Plugin::name);
    }
    if (argument.isPositional() && command.name().equals("list")) {
      return Offer.catalogs().stream()
          .flatMap(catalog -> catalog.plugins().stream())
          .map(Plugin::name);
    }
    return argument.paramLabel().contains("|")
        ? Stream.of(argument.paramLabel().split("\\|", -1))
        : Stream.empty();
  }
}
