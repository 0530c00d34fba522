package org.treesweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import java.util.List;
import java.util.stream.Stream;
import org.example.UsersJar;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.treesweep.centers.CenterAlgorithm;
import org.treesweep.centers.Location;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Parameter;
import org.treesweep.tree.Algorithm;

/** {@code list NAME} explains whatever has the name, with an example that works. */
class ListCommandTest {
  private enum Side {
    LEFT,
    RIGHT
  }

  @AfterEach
  void withdraw() {
    UsersJar.offer();
  }

  /** Runs the printed command, or checks the printed settings as a run does before its trials. */
  private static void tryExample(String explanation) {
    assertThat(explanation).doesNotContain("Change the example");
    String example = explanation.substring(explanation.lastIndexOf("\nExample"));
    if (example.contains("Save these settings")) {
      String settings =
          example.substring(example.indexOf("experiments."), example.indexOf("Then run"));
      assertThat(Plan.of(ConfigFactory.parseString(settings)).experiments()).hasSize(1);
      return;
    }
    Object[] arguments =
        Stream.of(example.substring(example.indexOf("./submit.sh")).strip().split(" "))
            .skip(1)
            .map(word -> word.startsWith("conf/") ? Cli.HOME.resolve(word) : word)
            .toArray();
    assertThat(Cli.run(arguments).ok().out()).as(example).hasLineCount(2);
  }

  @Test
  void everyNameHasAnExampleThatWorks() {
    assertThat(CatalogEntry.all())
        .hasSizeGreaterThan(80)
        .allSatisfy(entry -> tryExample(Cli.run("list", entry.offer().key()).ok().out()));
  }

  @Test
  void studyShowsItsDefaultsColumnsAndAlgorithms() {
    assertThat(Cli.run("list", "dynamic").ok().out())
        .containsPattern("(?m)^events +20000 +joins and leaves: a whole number from 1 up$")
        .containsPattern("(?m)^avg_delay +metric ")
        .containsPattern("(?m)^size +key ")
        .contains("All algorithms: cbt, grd, wgt, sopt, topt, mdt\n");
  }

  @Test
  void sharedNameShowsEachAndItsFamilyPicksOne() {
    assertThat(Cli.run("list", "random").ok().out())
        .contains("generator/random: ", "rendezvous/random: ");
    assertThat(Cli.run("list", "rendezvous/random").ok().out())
        .contains("Studies: rp-sets, rp-levels\n")
        .doesNotContain("generator/random");
    assertThat(Cli.run("list", "sopt:omega=0.7").ok().out()).startsWith("dynamic/sopt: ");
  }

  @Test
  void unknownNameGetsTheNearest() {
    Cli.run("list", "waxmann").refused("'waxmann'", "Did you mean 'waxman'?");
    Cli.run("list", "dynamic/spot").refused("Did you mean 'dynamic/sopt'?");
    Cli.run("list", "nothing-like-it").refused("Run list alone", "--jars");
  }

  @Test
  void usersAlgorithmGetsItsFamilyAndTheValuesThatItRequires() {
    Parameter<Side> side = Parameter.choice("side", "side", Side.class);
    Parameter<Integer> node = Parameter.integer("node", "the center", 2, 3);
    UsersJar.offer(
        new Algorithm<>(
            "cbt",
            "Mine.",
            CenterAlgorithm.class,
            List.of(side, node, Parameter.text("note", "may be left out")),
            settings -> {
              int center = settings.get(node) + settings.get(side).ordinal();
              return problem -> Location.at(center);
            }));
    assertThat(Cli.run("list", "cbt").ok().out())
        .contains("centers/cbt: Mine.", "--algorithm centers/cbt:node=2:side=left ")
        .contains("--algorithm dynamic/cbt ");
    tryExample(Cli.run("list", "centers/cbt").ok().out());
  }

  @Test
  void exampleThatAUsersPluginRefusesSaysSo() {
    UsersJar.offer(
        Algorithm.<CenterAlgorithm>of(
            "picky",
            "",
            CenterAlgorithm.class,
            () -> {
              throw new BadInputException("needs a licence file.");
            }));
    assertThat(Cli.run("list", "picky").ok().out())
        .endsWith("Change the example before you run it: needs a licence file.\n");
  }
}
