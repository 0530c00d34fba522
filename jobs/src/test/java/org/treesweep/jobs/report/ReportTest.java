package org.treesweep.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigRenderOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treesweep.jobs.cli.Cli;
import org.treesweep.jobs.figures.Pictures;
import org.treesweep.jobs.figures.SampleRun;
import org.treesweep.jobs.plan.Block;

class ReportTest {
  private static final SampleRun RUN = SampleRun.get();

  @TempDir private Path folder;

  private static void delete(Path path) throws IOException {
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  /** A copy of the run without the figures of some experiments, to keep a test short. */
  private SampleRun without(String... experiments) throws IOException {
    SampleRun copy = RUN.copy(folder);
    Config run = ConfigFactory.parseString(copy.text("run.json"));
    for (String experiment : experiments) {
      run = run.withoutPath("settings.experiments." + experiment + ".figures");
    }
    Files.writeString(folder.resolve("run.json"), run.root().render(ConfigRenderOptions.concise()));
    return copy;
  }

  @Test
  void figureThatFailsCostsNoOther() {
    assertThat(RUN.cli().err())
        .contains("The figure broken is missing: experiments.flat.figures.broken.query", "`cots`");
    assertThat(RUN.text("report.html")).contains("What is missing", "`cots`", "17 figures");
  }

  @Test
  void pageOpensWithWhatWasRunAndTheMeansThatTheRunPrinted() {
    String top = RUN.text("report.html").replaceFirst("(?s)<section id=.*", "");
    assertThat(top)
        .contains(
            "The centers study on waxman topologies of 20 nodes, waxman topologies of 30 nodes,"
                + " with 12 trials at each of 8 points",
            "members = 4, 6, 9, 14",
            "on examples/*ml,",
            "Algorithms: rsst, memmt, hc-m.");
    double printed =
        Double.parseDouble(RUN.cli().out().replaceFirst("(?s).*?\nmemmt +(\\S+).*", "$1"));
    assertThat(
            Double.parseDouble(top.replaceFirst("(?s).*?<td>memmt</td><td[^>]*>([^<]+).*", "$1")))
        .isCloseTo(printed, within(0.001));
  }

  @Test
  void samePageAndFiguresAreMadeFromTheTrialsRowsAlone() throws IOException {
    SampleRun copy = RUN.copy(folder);
    for (String name : List.of("figures", "report.html", "curves", "claims")) {
      delete(folder.resolve(name));
    }
    Cli.run("report", folder).refused("The figure broken is missing");
    for (String name :
        List.of(
            "report.html", "figures/figures.json", "figures/flat.ratio.csv", "figures/trees.svg")) {
      assertThat(copy.text(name)).isEqualTo(RUN.text(name));
    }
  }

  @Test
  void damagedTableIsNamedAndTheCurvesAreStillDrawn() throws IOException {
    SampleRun copy = without("flat", "real");
    delete(folder.resolve("dynamic"));
    delete(folder.resolve("figures"));
    Cli.run("report", folder)
        .refused("missing or cut off: dynamic/experiment=omega/", "The figure omega is missing");
    assertThat(copy.text("report.html")).contains("dynamic/experiment=omega/");
    assertThat(folder.resolve("figures/sizes.svg")).exists();
    Cli.run("export", folder, "--out", folder.resolve("export")).refused("only a whole run");
  }

  @Test
  void unreadableCurvesAreMadeAgain() throws IOException {
    SampleRun copy = without("flat", "real");
    Files.writeString(folder.resolve("curves/experiment=omega/part-0.parquet"), "not Parquet");
    Cli.run("report", folder).ok();
    assertThat(copy.text("figures/sizes.csv")).isEqualTo(RUN.text("figures/sizes.csv"));
  }

  @Test
  void unfinishedRunIsDrawnAndSaidToBeSo() throws IOException {
    SampleRun copy = without("flat", "real");
    Files.writeString(
        folder.resolve("run.json"),
        copy.text("run.json").replace("\"complete\":true", "\"complete\":false"));
    delete(folder.resolve("curves"));
    delete(folder.resolve("claims"));
    Cli.run("report", folder).refused("unfinished", "Verdicts are missing");
    assertThat(copy.text("report.html")).contains("unfinished", "<svg");
    assertThat(Pictures.texts(copy.text("figures/sizes.svg")))
        .anyMatch(text -> text.contains("unfinished"));
  }

  @Test
  void otherFolderIsRefusedAndLeftAlone() {
    Cli.run("report", folder).refused("run.json is missing");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void settingsOnThePageReadBackAsThemselves() {
    Config odd =
        ConfigFactory.parseString(
            """
            "a.b" = "true", include-me = "x ${y} # z", n = 1.5, ends = "two\\n lines\\"", list = [{ k = "10%" }, null-like]
            """);
    Config settings = ConfigFactory.parseFile(SampleRun.SETTINGS.toFile()).withFallback(odd);
    assertThat(ConfigFactory.parseString(Hocon.of(new Block("", settings.root()).plain())))
        .isEqualTo(settings);
  }
}
