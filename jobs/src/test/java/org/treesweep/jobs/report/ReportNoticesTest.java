package org.treesweep.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treesweep.jobs.cli.Cli;
import org.treesweep.jobs.text.LocalFiles;

class ReportNoticesTest {
  @TempDir Path folder;

  /** The page's section of notices, which comes before any result. */
  private String notices() throws IOException {
    return Files.readString(folder.resolve("out/report.html"))
        .replaceAll("(?s).*<h2 id=\"notices\">|<h2 id=\"outcome\">.*", "");
  }

  private Cli run(String... more) {
    return Cli.run(
            Stream.concat(
                    Stream.of(
                        "run",
                        folder + "/sweep.conf",
                        "--distances=local",
                        "--out=" + folder + "/out"),
                    Stream.of(more))
                .toArray())
        .ok();
  }

  @Test
  void everyNoticeOpensThePageAlsoAfterAResumeAndARedraw() throws IOException {
    // Each network is the path a, b, c, with a loop and a link apart from the rest.
    for (int i = 0; i < 5; i++) {
      LocalFiles.write(
          folder.resolve("nets/<i>" + i + ".csv"),
          "source,target,delay\na,b," + (1 + i % 4) + "\nb,c,1\nc,c,1\nx,y,1\n");
    }
    LocalFiles.write(folder.resolve("nets/broken.gml"), "graph [ node [");
    Files.writeString(folder.resolve("groups.csv"), "group,node,colour\ng,a,red\ng,c,red\n");
    Files.writeString(
        folder.resolve("mine.sh"),
        "while read -r question; do echo '{\"edges\": [[0, 1], [1, 2]]}'; done\n");
    Files.writeString(
        folder.resolve("sweep.conf"),
        """
        experiments.files {
          study = compare, algorithms = [mine], group-file = "groups.csv", figures.a.metric = cost
          topology { files = "nets/*", skip-bad = true }
        }
        experiments.drawn {
          study = steiner, fitted = "the degree", trials = 3, members = 30, algorithms = ["exact:budget=0"]
          topology { generator = waxman, nodes = 100, degree = 6 }
        }
        """);
    run("--trials=2", "--program=mine=sh " + folder + "/mine.sh # <img>");
    String[] ofFiles = {
      "1 of the files cannot be read, and are skipped",
      "broken.gml",
      "1 of the files repeat another",
      "&lt;i&gt;0.csv: ",
      "&lt;i&gt;4.csv: ",
      "loop",
      "component",
      "Weights: delay in 5",
      "groups.csv: ",
      "colour",
      "The algorithm mine is a user",
      "mine.sh # &lt;img&gt;",
      "lowered the trials from 100 to 2"
    };
    assertThat(notices())
        .contains(ofFiles)
        .contains(
            "lowered the trials from 3 to 2",
            "lack a proof of optimality",
            "fitted to the results: the degree")
        .doesNotContain("<i>", "<img");

    run("--only=drawn");
    String resumed = notices();
    assertThat(resumed).contains(ofFiles).doesNotContain("from 3 to 2");

    Files.delete(folder.resolve("out/report.html"));
    Cli.run("report", folder.resolve("out")).ok();
    assertThat(notices()).isEqualTo(resumed);
  }
}
