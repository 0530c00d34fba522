package org.treesweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treesweep.jobs.OutsideReader;
import org.treesweep.jobs.results.Workspace;
import org.treesweep.jobs.spark.Spark;
import org.treesweep.jobs.storage.Folder;

class ResumeTest {
  private static final String[] TABLES = {"centers", "topologies", "curves"};

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void write() throws IOException {
    Spark.session();
    out = folder.resolve("out");
    Files.writeString(folder.resolve("ring.csv"), "source,target\na,b\nb,c\nc,d\nd,e\ne,a\n");
    Files.writeString(
        folder.resolve("a.conf"),
        """
        experiments.a { study = centers, trials = 20, members = [3, 4], sources = 2, algorithms = [rsst, tourney]
          topology { generator = waxman, nodes = 12, degree = 3 } }
        experiments.b = ${experiments.a} { topology = null, topology.files = ring.csv }
        """);
  }

  private Cli run(Path into, String... more) {
    return Cli.run(
        Stream.concat(
                Stream.of("run", folder.resolve("a.conf"), "--distances", "local", "--out", into),
                Stream.of(more))
            .toArray());
  }

  private void markUnfinished() throws IOException {
    Files.writeString(
        out.resolve("run.json"),
        Files.readString(out.resolve("run.json"))
            .replace("\"complete\" : true", "\"complete\" : false"));
  }

  @Test
  void growingARunComputesOnlyWhatIsNewAndEndsLikeACleanOne() {
    assertThat(
            run(
                    out,
                    "--only",
                    "a",
                    "--trials",
                    "5",
                    "--set",
                    "members=3",
                    "--set",
                    "algorithms=[rsst]")
                .ok()
                .err())
        .contains("Running 5 trials");
    assertThat(run(out, "--only", "a", "--set", "algorithms=[rsst]").ok().err())
        .contains("Resuming: 35 trials");
    assertThat(run(out, "--only", "b").ok().err()).contains("Resuming: 40 trials", "also holds a");
    assertThat(run(out).ok().err()).contains("Resuming: 40 trials");
    assertThat(run(out).ok().err()).contains("done already");
    run(folder.resolve("clean")).ok();
    assertThat(OutsideReader.everything(out, TABLES))
        .isEqualTo(OutsideReader.everything(folder.resolve("clean"), TABLES));
  }

  @Test
  void changesToFinishedRowsAreRefusedByNameUntilOverwritten() throws IOException {
    run(out).ok();
    List<List<Object>> before = OutsideReader.everything(out, TABLES);
    run(out, "--set", "seed=2").refused("seed was 1", "--overwrite");
    run(out, "--set", "sources=1").refused("sources was 2, and is now 1");
    run(out, "--set", "a.topology.degree=4").refused("topology.degree was 3");
    run(out, "--trials", "5").refused("only 5");
    run(out, "--set", "algorithms=[rsst]").refused("tourney");
    run(out, "--set", "write=[links]").refused("write");
    Files.writeString(folder.resolve("ring.csv"), "source,target\na,b\nb,c\nc,d\nd,e\n");
    run(out).refused("ring.csv has changed");
    assertThat(OutsideReader.everything(out, TABLES)).isEqualTo(before);

    List<Path> mine =
        Stream.of(
                "notes.txt",
                "figures/final.svg",
                "networks/a/ours.gml",
                "own/experiment=a/part-0.parquet")
            .map(out::resolve)
            .toList();
    for (Path file : mine) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, "mine");
    }
    Cli.run("generate", folder.resolve("a.conf"), "--out", out, "--overwrite")
        .refused("never replaces");
    Path alone =
        Files.writeString(folder.resolve("alone.conf"), "include \"a.conf\"\nexperiments.b = null");
    assertThat(
            Cli.run(
                    "run",
                    alone,
                    "--out",
                    out,
                    "--distances",
                    "local",
                    "--trials",
                    1,
                    "--overwrite")
                .ok()
                .err())
        .contains("--overwrite deletes the results of a, b");
    assertThat(OutsideReader.query(out, "SELECT count(*) FROM $centers"))
        .containsExactly(List.of(4L));
    assertThat(mine).allSatisfy(file -> assertThat(file).hasContent("mine"));
    assertThat(out.resolve("centers/experiment=b")).doesNotExist();
  }

  @Test
  void killBetweenAnyTwoStepsOfACommitLosesAndDoublesNothing() throws IOException {
    run(out, "--only", "a").ok();
    List<List<Object>> clean = OutsideReader.everything(out, TABLES);
    Path record = out.resolve("_chunks/00000001.json");
    String json = Files.readString(record);
    var moves =
        Pattern.compile("\\[\"(_work/[^\"]+)\",\"([^\"]+)\"").matcher(json).results().toList();
    var half =
        moves.stream()
            .filter(move -> move.group(2).startsWith("centers"))
            .findFirst()
            .orElseThrow();

    // In the middle of a move that copies.
    markUnfinished();
    Files.createDirectories(out.resolve("_work"));
    Files.move(out.resolve(half.group(2)), out.resolve(half.group(1)));
    Files.writeString(out.resolve(half.group(2)), "PAR1");
    Cli partial =
        Cli.run(
                "sql",
                out,
                "SELECT count(*) < 80 AND count(*) = 4 * count(DISTINCT trial) AS whole FROM"
                    + " centers",
                "--format",
                "json")
            .ok();
    assertThat(partial.err()).contains("unfinished");
    assertThat(partial.json()).containsExactly(Map.of("whole", true));
    assertThat(run(out, "--only", "a").ok().err()).contains("done already");
    assertThat(OutsideReader.everything(out, TABLES)).isEqualTo(clean);

    // In the middle of the chunk's record, and of run.json.
    markUnfinished();
    for (var move : moves) {
      Files.delete(out.resolve(move.group(2)));
    }
    Files.writeString(record, json.substring(0, json.length() / 2));
    Files.move(out.resolve("run.json"), out.resolve("_run.json"));
    Files.writeString(out.resolve("run.json"), "{ \"format_ver");
    assertThat(run(out, "--only", "a").ok().err()).contains("Resuming");
    assertThat(OutsideReader.everything(out, TABLES)).isEqualTo(clean);

    Files.delete(out.resolve(half.group(2)));
    Cli.run("sql", out, "SELECT count(*) FROM centers").refused("damaged", half.group(2));
    run(out, "--only", "a").refused("missing", half.group(2));
  }

  @Test
  void rowsWhoseRecordIsLostAreNeverComputedASecondTime() throws IOException {
    run(out, "--only", "a").ok();
    Files.delete(out.resolve("_chunks/00000001.json"));
    run(out, "--only", "a").refused("has no record of", "twice");
  }

  @Test
  void networkWithOtherIdsIsAnotherNetwork() throws IOException {
    run(out, "--only", "b", "--trials", "1").ok();
    Files.writeString(
        folder.resolve("ring.csv"),
        Files.readString(folder.resolve("ring.csv")).replace("\nd,", "\nx,").replace(",d", ",x"));
    run(out, "--only", "b").refused("ring.csv has changed");
  }

  @Test
  void folderInUseIsRefused() {
    try (Workspace other =
        Workspace.take(Folder.at(out.toString(), Spark.hadoop()), notice -> {})) {
      run(out, "--overwrite").refused(other.folder() + ": is in use");
    }
  }

  @Test
  void newerFormatIsRefusedByName() throws IOException {
    Files.writeString(
        Files.createDirectory(out).resolve("run.json"),
        "{\"format_version\": 2, \"versions\": {\"treesweep\": \"9\"}}");
    run(out, "--overwrite").refused("format version 2");
    Cli.run("sql", out, "SELECT 1").refused("format version 2");
  }
}
