package org.treesweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference's examples that start no Spark print what the pages show. */
class ReferenceExamplesTest {
  /** A command, and the lines up to the next command or the end of its block. */
  private static final Pattern EXAMPLE =
      Pattern.compile("(?m)^\\$ \\./submit\\.sh ((?:tree|rp) conf/.*)\n((?:[^$`].*\n)+)");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "centers",
        "directed",
        "dynamic",
        "formats",
        "overlay",
        "protocols",
        "protocols/centers",
        "protocols/overlay",
        "protocols/steiner",
        "rendezvous",
        "steiner"
      })
  void pageShowsTheRealOutput(String page, @TempDir Path folder) throws IOException {
    Matcher example =
        EXAMPLE.matcher(Files.readString(Cli.HOME.resolve("docs/reference/" + page + ".md")));
    assertThat(example.find()).as("The page leads with an example.").isTrue();
    Object[] arguments =
        Stream.of(example.group(1).split(" "))
            .map(word -> word.equals("trace.csv") ? folder.resolve(word).toString() : word)
            .map(word -> word.startsWith("conf/") ? Cli.HOME.resolve(word) : word)
            .toArray();
    String printed = Cli.run(arguments).ok().out().replace(Cli.HOME + "/", "");
    // The longer path widens a column, and three dots stand for lines that are left out.
    assertThat(printed.replaceAll(" +", " "))
        .containsSubsequence(
            Stream.of(example.group(2).replaceAll(" +", " ").split("\\.\\.\\.\n"))
                .filter(part -> !part.isEmpty())
                .toList());
  }
}
