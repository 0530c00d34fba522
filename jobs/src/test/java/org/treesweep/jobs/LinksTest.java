package org.treesweep.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treesweep.jobs.cli.Cli;

/** Every link in the manual leads to a file that exists, and to a heading that it has. */
class LinksTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.*)");

  @Test
  void everyLinkOfTheManualResolves() throws IOException {
    List<String> broken = new ArrayList<>();
    try (Stream<Path> top = Files.list(Cli.HOME);
        Stream<Path> docs = Files.walk(Cli.HOME.resolve("docs"))) {
      List<Path> pages =
          Stream.concat(top, docs).filter(file -> file.toString().endsWith(".md")).toList();
      assertThat(pages).contains(Cli.HOME.resolve("docs/tutorial.md"));
      for (Path page : pages) {
        brokenLinks(page).forEach(link -> broken.add(Cli.HOME.relativize(page) + ": " + link));
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void missingFilesAndHeadingsAreFound(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("b.md"), "## The `rp` command's use\n\n```sh\n# comment\n```\n");
    Path page =
        Files.writeString(
            folder.resolve("a.md"),
            """
            # Twice
            ## Twice
            [a](b.md#the-rp-commands-use) [b](#twice-1) [c](https://example.org) `[d](code.md)`
            [e](b.md#comment) ![f](gone.svg) [g](#twice-2)
            """);

    assertThat(brokenLinks(page)).containsExactly("b.md#comment", "gone.svg", "#twice-2");
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (String link : firstGroups(LINK, prose(page).replaceAll("`[^`\\n]*`", ""))) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      if (!Files.exists(target) || (parts.length == 2 && !anchors(target).contains(parts[1]))) {
        broken.add(link);
      }
    }
    return broken;
  }

  /** The anchors that GitHub gives to a page's headings. It numbers those that repeat. */
  private static Set<String> anchors(Path page) throws IOException {
    Set<String> anchors = new HashSet<>();
    for (String heading : firstGroups(HEADING, prose(page))) {
      String plain =
          heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d_ -]", "").replace(' ', '-');
      String anchor = plain;
      for (int repeat = 1; !anchors.add(anchor); repeat++) {
        anchor = plain + "-" + repeat;
      }
    }
    return anchors;
  }

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?sm)^```.*?^```", "");
  }

  private static List<String> firstGroups(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
