package org.treesweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every mistake of {@code mistakes.txt} gets an answer that names its cure. */
class MistakesTest {
  private static final String SETTINGS =
      """
      title = "A sweep"
      experiments.first {
        study = compare
        trials = 5
        topology { generator = waxman, nodes = 20, degree = 4 }
        members = [4, 6]
        algorithms = [spt, sph]
        figures.cost { metric = cost }
      }
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void writeFiles() throws IOException {
    Files.copy(Cli.HOME.resolve("conf/examples/campus.gml"), folder.resolve("campus.gml"));
    Files.copy(Cli.HOME.resolve("conf/groups/campus.csv"), folder.resolve("groups.csv"));
    Files.writeString(folder.resolve("sweep.conf"), SETTINGS);
    Files.writeString(folder.resolve("huge.csv"), "group,node,rate\na,1,1e30\na,2,1e30\n");
    Files.writeString(
        folder.resolve("idle.csv"),
        "group,node,role\ntalk,1,source\ntalk,2,source\nnews,3,source\nnews,4,member\n");
    Files.writeString(
        folder.resolve("load.conf"),
        """
        experiments.first {
          study = load, capacity = 5, algorithms = [spt], group-file = "groups.csv", topology.files = "campus.gml"
        }
        """);
  }

  static Stream<Arguments> mistakes() throws IOException {
    String table = Files.readString(Cli.HOME.resolve("jobs/src/test/resources/mistakes.txt"));
    return Stream.of(table.replaceAll("(?m)^(#.*)?\n", "").split("\n(?! )"))
        .map(entry -> entry.lines().map(String::strip).toList())
        .map(lines -> Arguments.of(lines.get(0), lines.subList(1, lines.size())));
  }

  private static Cli run(String command) {
    return Cli.run(
        Stream.of(command.split(" "))
            .map(word -> word.matches("\\w+\\.(conf|gml|csv)") ? folder.resolve(word) : word)
            .toArray());
  }

  /** What a run tells before any trial. It is stopped there by a folder that it may not use. */
  private static String notices(String command) {
    Cli answer = run(command + " --out " + folder);
    answer.refused("holds something other than Treesweep's results");
    return answer.err();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("mistakes")
  void theAnswerNamesTheCure(String mistake, List<String> cure) throws IOException {
    String command = mistake;
    if (mistake.startsWith("edit ")) {
      String[] sides = mistake.substring("edit ".length()).replace("~~", "\n").split(" => ", 2);
      assertThat(SETTINGS).containsOnlyOnce(sides[0]);
      Files.writeString(folder.resolve("edited.conf"), SETTINGS.replace(sides[0], sides[1]));
      command = "run edited.conf --dry-run";
    }
    Cli answer = run(command);
    answer.refused(cure.toArray(String[]::new));
    assertThat(answer.err()).contains("error: ").doesNotContain("token", "Usage:");
    assertThat(answer.err().lines()).hasSizeLessThan(5);
    assertThat(answer.out()).isEmpty();
  }

  @Test
  void theSettingsAreRightBeforeAMistakeIsMade() {
    notices("run sweep.conf");
    notices("run load.conf --set groups=3");
    run("compare --algorithm spt --members 1,5 campus.gml").ok();
  }

  @Test
  void aGroupThatSendsNothingIsToldOf() {
    String notice = "Nothing is sent in the group 'talk',";
    String command = "load campus.gml --algorithm spt --capacity 5 --group-file idle.csv";
    assertThat(run(command).ok().err()).doesNotContain("Nothing is sent");
    assertThat(run(command + " --sources-receive false").ok().err())
        .contains(notice, "counts as delivered and admitted");
    String sweep = "run load.conf --set group-file=" + folder.resolve("idle.csv");
    assertThat(notices(sweep)).doesNotContain("Nothing is sent");
    assertThat(notices(sweep + " --set sources-receive=false")).contains(notice);
    assertThat(run("compare campus.gml --algorithm spt --members 5").ok().err())
        .contains("a number is a node's id, and not a count");
  }

  @Test
  void leavesAreCountedInTheVeryTrialsThatWouldRun() {
    String sweep =
        "run sweep.conf --dry-run --set hosts=leaves --set topology.degree=2.4 --set members=4"
            + " --trials ";
    // The dry run does run these few trials, and the next one is the first with only three leaves.
    run(sweep + 8).ok();
    run(sweep + 9).refused("the topology of trial 8 has too few leaves for the group: 3.");
  }

  @Test
  void aPictureThatIsNamedAsAnotherFormatIsToldOf() {
    assertThat(
            run("tree campus.gml --algorithm spt --members 1,5 --svg " + folder.resolve("tree.png"))
                .ok()
                .err())
        .contains("--svg writes SVG");
  }
}
