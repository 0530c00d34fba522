package org.treesweep.jobs.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.treesweep.format.ReadOptions;
import org.treesweep.jobs.text.Shell;
import org.treesweep.settings.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Answers a command line that cannot be parsed with its cure, in place of the whole help. */
final class UsageErrors {
  private final Terminal terminal;

  UsageErrors(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Prints what is wrong, and returns the exit status. */
  int report(ParameterException failure, String[] args) {
    CommandSpec root = failure.getCommandLine().getCommandSpec().root();
    if (args.length == 0) {
      terminal.notice("error: give a command.");
      root.commandLine().usage(terminal.err());
      return Terminal.BAD_INPUT;
    }
    CommandLine command = root.subcommands().get(args[0]);
    List<String> words = List.of(args).subList(1, args.length);
    if (command == null) {
      terminal.notice("error: " + unknownCommand(root, args[0], words));
    } else {
      CommandSpec spec = command.getCommandSpec();
      String problem =
          misplacedSparkOptions(spec, words)
              .or(() -> unknownOption(spec, words))
              .orElseGet(() -> explain(failure, words));
      terminal.notice("error: " + problem + "\nSee ./submit.sh " + args[0] + " --help.");
    }
    return Terminal.BAD_INPUT;
  }

  /**
   * Refuses a list that is written with spaces, as in {@code --members 1 5 9}. Its later values
   * would be taken for files, and a result would be printed for the first value alone.
   */
  boolean refusesSpacedList(ParseResult parsed) {
    ParseResult command = parsed.subcommand();
    if (command == null || command.isUsageHelpRequested()) {
      return false;
    }
    List<String> words = parsed.originalArgs();
    List<String> files =
        command.matchedPositionals().stream()
            .flatMap(each -> each.originalStringValues().stream())
            .toList();
    for (int i = 1; i < words.size(); i++) {
      String word = words.get(i);
      boolean mayBeFile =
          word.matches("(?s).*([/*?].*|\\.[A-Za-z]\\w*)") || new File(word).exists();
      Optional<OptionSpec> list =
          optionBefore(command.commandSpec(), words, i)
              .filter(option -> !option.splitRegex().isEmpty());
      if (files.contains(word) && !mayBeFile && list.isPresent()) {
        terminal.notice("error: '" + word + "' is no file. " + joinList(list.get(), words, i));
        return true;
      }
    }
    return false;
  }

  private static String unknownCommand(CommandSpec root, String word, List<String> rest) {
    String problem = "'" + word + "' is not a command. ";
    if (word.equals("help")) {
      return problem + "Write ./submit.sh " + (rest.isEmpty() ? "" : rest.get(0) + " ") + "--help.";
    }
    if (word.endsWith(".conf")) {
      return problem + "To run a settings file, write ./submit.sh run " + Shell.quote(word) + ".";
    }
    if (word.endsWith(".jar")) {
      return problem
          + "Give jars before the command, with commas between them: ./submit.sh --jars a.jar,b.jar"
          + " COMMAND ...";
    }
    return problem + Spelling.advice(word, root.subcommands().keySet());
  }

  /** The command line with every option of spark-submit moved to the front, if it has any. */
  private static Optional<String> misplacedSparkOptions(CommandSpec command, List<String> words) {
    List<String> names = new ArrayList<>();
    List<String> before = new ArrayList<>();
    List<String> after = new ArrayList<>(List.of(command.name()));
    boolean isSparksValue = false;
    for (String word : words) {
      boolean isSparks =
          !isSparksValue
              && SparkOptions.has(name(word))
              && !command.optionsMap().containsKey(name(word));
      (isSparks || isSparksValue ? before : after).add(word);
      if (isSparks) {
        names.add(name(word));
      }
      isSparksValue = isSparks && SparkOptions.WITH_VALUE.contains(word);
    }
    if (isSparksValue) {
      before.add("VALUE");
    }
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The options of spark-submit, such as "
                + names.get(0)
                + ", go before the command, beside any that are there:\n  ./submit.sh "
                + Stream.concat(before.stream(), after.stream())
                    .map(Shell::quote)
                    .collect(Collectors.joining(" ")));
  }

  private static Optional<String> unknownOption(CommandSpec command, List<String> words) {
    List<String> names = command.options().stream().map(OptionSpec::longestName).sorted().toList();
    return words.stream()
        .takeWhile(word -> !word.equals("--"))
        .map(UsageErrors::name)
        .filter(
            name -> name.matches("--?[A-Za-z][\\w-]*") && !command.optionsMap().containsKey(name))
        .findFirst()
        .map(
            name ->
                command.name()
                    + " has no option "
                    + name
                    + ". "
                    + Spelling.advice(name, names)
                    + (names.contains("--set")
                        ? " If it is a setting, write --set "
                            + settingFor(name.replaceFirst("^-+", ""))
                            + "=VALUE."
                        : ""));
  }

  /** What other commands take as an option for reading a file, a sweep takes in its topology. */
  private static String settingFor(String option) {
    boolean isOfFiles =
        ReadOptions.PARAMETERS.stream().anyMatch(each -> each.name().equals(option));
    return isOfFiles ? "topology." + option : option;
  }

  private static String explain(ParameterException failure, List<String> words) {
    if (failure instanceof UnmatchedArgumentException extra && !extra.getUnmatched().isEmpty()) {
      return extraWord(
          failure.getCommandLine().getCommandSpec(), words, extra.getUnmatched().get(0));
    }
    if (failure instanceof MissingParameterException lack) {
      return lack.getMissing().stream()
          .map(each -> spelling(each) + " is missing. " + String.join(" ", each.description()))
          .collect(Collectors.joining("\n"));
    }
    if (failure.getArgSpec() instanceof OptionSpec option && failure.getValue() != null) {
      return "%s: found '%s'; give %s. %s"
          .formatted(
              option.longestName(),
              failure.getValue(),
              accepted(option),
              String.join(" ", option.description()));
    }
    return failure instanceof CommandLine.OverwrittenOptionException twice
        ? spelling(twice.getOverwritten()) + " is given twice; keep one."
        : String.valueOf(failure.getMessage());
  }

  private static String extraWord(CommandSpec command, List<String> words, String word) {
    int index = words.lastIndexOf(word);
    Optional<OptionSpec> option = optionBefore(command, words, index);
    String problem = "'" + word + "' is one word too many. ";
    if (option.isEmpty()) {
      return problem
          + command.name()
          + " takes "
          + command.positionalParameters().stream()
              .map(each -> each.paramLabel() + " and ")
              .collect(Collectors.joining())
          + "options. Put a text with spaces in quotes"
          + (command.optionsMap().containsKey("--out")
              ? ", and a folder to write after --out."
              : ".");
    }
    if (!option.get().splitRegex().isEmpty()) {
      return problem + joinList(option.get(), words, index);
    }
    String name = option.get().longestName();
    String start = words.get(index - 1).replaceFirst("^" + name + "=", "");
    String glue =
        option.get().paramLabel().contains("=") && !start.contains("=") && !word.startsWith("=")
            ? "="
            : " ";
    return problem
        + "If it belongs to "
        + name
        + ", write the value as one word: "
        + name
        + " "
        + Shell.quote(start + glue + String.join(" ", valuesFrom(words, index)));
  }

  private static String joinList(OptionSpec option, List<String> words, int index) {
    String name = option.longestName();
    String list =
        words.get(index - 1).replaceFirst("^" + name + "=", "")
            + ","
            + String.join(",", valuesFrom(words, index));
    return "If it belongs to "
        + name
        + ", write the list with commas and no spaces: "
        + name
        + " "
        + Shell.quote(list.replaceAll(",+", ","));
  }

  /** The words from an index up to the next option. */
  private static List<String> valuesFrom(List<String> words, int index) {
    return words.stream().skip(index).takeWhile(word -> !word.startsWith("--")).toList();
  }

  /** The option whose value stands just before an index. */
  private static Optional<OptionSpec> optionBefore(
      CommandSpec command, List<String> words, int index) {
    String word =
        index > 0 && words.get(index - 1).matches("(?s)--[\\w-]+=.*")
            ? name(words.get(index - 1))
            : index > 1 ? words.get(index - 2) : "";
    return Optional.ofNullable(command.optionsMap().get(word))
        .filter(option -> option.arity().min() > 0);
  }

  private static String accepted(OptionSpec option) {
    if (option.paramLabel().contains("|")) {
      return "one of " + option.paramLabel().replace("|", ", ");
    }
    return Set.of(int.class, long.class, Integer.class, Long.class).contains(option.type())
        ? "a whole number"
        : option.paramLabel();
  }

  private static String spelling(ArgSpec argument) {
    return (argument instanceof OptionSpec option ? option.longestName() + " " : "")
        + argument.paramLabel();
  }

  /** An option's name, without any value that follows an equals sign. */
  private static String name(String word) {
    return word.split("=", 2)[0];
  }
}
