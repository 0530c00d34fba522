package org.treesweep.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.jobs.OutsideReader;

/**
 * Follows the README, the tutorial and the guides whose examples start no Spark, through the {@code
 * submit.sh} of a read-only archive, and holds what is printed to what the pages show.
 *
 * <p>Two commands are not run as written. Maven is left out, since it has built the jars and is
 * running this test. The papers take minutes, so they get a dry run of one experiment, which reads
 * their settings and runs a sample of its trials.
 */
class ManualTest {
  private static final String QUICKSTART = "./submit.sh run conf/quickstart.conf";
  private static final String PAPERS = "./submit.sh run conf/papers.conf";
  private static final String REDUCED = " --only thaler-group-size --dry-run";

  @TempDir static Path folder;
  private static Installation installation;
  private static String untouched;

  /** Links what the pages' paths name in a checkout into a folder that can be written. */
  @BeforeAll
  static void install() throws Exception {
    installation = Installation.unpack(folder);
    Path home = installation.home();
    for (String name : List.of("submit.sh", "conf")) {
      Files.createSymbolicLink(folder.resolve(name), home.resolve(name));
    }
    Files.createSymbolicLink(
        folder.resolve("extension"), Installation.CHECKOUT.resolve("extension"));
    Files.createSymbolicLink(
        Files.createDirectories(folder.resolve("jobs/target")).resolve("treesweep.jar"),
        home.resolve("treesweep.jar"));
    installation.start("chmod", "chmod", "-R", "a-w", home).succeed();
    untouched = listing();
  }

  @AfterAll
  static void nothingWasWrittenIntoTheArchive() throws Exception {
    String after = listing();
    installation.start("chmod", "chmod", "-R", "u+w", installation.home()).succeed();
    assertThat(after).isEqualTo(untouched);
  }

  @Test
  void readmeHoldsEvenIfTheQuickstartIsKilledOnce() throws Exception {
    Installation.Started killed = installation.start("killed", "bash", "-c", QUICKSTART);
    killed.await(() -> killed.output().contains("%"));
    killed.kill();

    assertThat(follow("README.md")).contains("Resuming");

    Path results = folder.resolve("results/quickstart");
    assertThat(results.resolve("report.html")).content().contains("<svg");
    // Six algorithms, on 5 x 1,000 flat trials, 5 x 100 hierarchical ones and 4 x 4 x 50 on files.
    long rows = 6 * (5_000 + 500 + 800);
    assertThat(
            OutsideReader.query(
                results,
                "SELECT count(*), count(DISTINCT (experiment, point_id, network, trial, variant))"
                    + " FROM $centers"))
        .containsExactly(List.of(rows, rows));
  }

  @Test
  void tutorialEndsWithAFigureOfTheReadersAlgorithm() throws Exception {
    follow("docs/tutorial.md");

    assertThat(folder.resolve("trees.svg")).content().contains(">mine");
    assertThat(folder.resolve("results/mine/figures/cost.svg")).content().contains(">mine<");
  }

  @ParameterizedTest
  @ValueSource(strings = {"compare", "load", "extending", "library", "operators"})
  void guidesExamplesPrintWhatItShows(String guide) throws Exception {
    assertThat(follow("docs/guides/" + guide + ".md")).isNotBlank();
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/tutorial.md"})
  void noCommandStandsOutsideTheBlocksThatAreRun(String name) throws IOException {
    Page page = Page.read(installation.home(), name);

    assertThat(page.text().replaceAll("(?sm)^```(sh|text)$.*?^```$", ""))
        .doesNotContainPattern("(?m)^\\s*(\\./submit\\.sh|mvn|python3) ");
  }

  @Test
  void javaInTheGuideToExtendingIsThatOfTheExampleJar() throws IOException {
    StringBuilder source = new StringBuilder();
    for (Path file : files(installation.home(), "extension")) {
      source.append(Files.readString(installation.home().resolve(file)));
    }
    // A block with imports is a whole file, which the page's own commands compile.
    List<String> excerpts =
        Page.read(installation.home(), "docs/guides/extending.md").blocks().stream()
            .filter(block -> block.language().equals("java") && !block.body().startsWith("import"))
            .map(block -> block.body().replaceAll("\\s", ""))
            .toList();

    assertThat(source.toString().replaceAll("\\s", "")).contains(excerpts);
  }

  @Test
  void archiveHoldsTheWholeManual() throws IOException {
    assertThat(files(installation.home(), "docs"))
        .isEqualTo(files(Installation.CHECKOUT, "docs"))
        .contains(Path.of("docs/guides/sql.md"));
    assertThat(installation.home().resolve("CONTRIBUTING.md")).exists();
  }

  @ParameterizedTest
  @CsvSource({
    "a 1|b 2, true",
    "a 1|...|c 3, true",
    "a ...|b 2, true",
    "a 1|c 3, false",
    "b 2|...|a 1, false",
    "b, false",
    "b 3, false"
  })
  void shownOutputMustBeWholeLinesInTheirOrder(String shown, boolean isShown) {
    assertThat(Page.shows(shown.replace('|', '\n'), "a 1\nb 2  \nc 3\n")).isEqualTo(isShown);
  }

  /** Follows a page, and returns all that its commands printed. */
  private static String follow(String name) throws Exception {
    StringBuilder all = new StringBuilder();
    Page.read(installation.home(), name)
        .follow(
            folder,
            commands -> {
              String script =
                  commands.replaceAll("(?m)^mvn .*", "").replace(PAPERS, PAPERS + REDUCED);
              String printed = installation.start("page", "bash", "-ec", script).succeed();
              all.append(printed);
              return printed;
            });
    return all.toString();
  }

  private static List<Path> files(Path home, String part) throws IOException {
    try (Stream<Path> files = Files.walk(home.resolve(part))) {
      return files.filter(Files::isRegularFile).map(home::relativize).sorted().toList();
    }
  }

  private static String listing() throws Exception {
    return installation
        .start("find", "find", installation.home(), "-printf", "%p %T@\\n")
        .succeed();
  }
}
