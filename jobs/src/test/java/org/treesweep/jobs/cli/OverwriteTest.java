package org.treesweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.jobs.OutsideReader;
import org.treesweep.jobs.figures.SampleRun;
import org.treesweep.jobs.results.Results;
import org.treesweep.jobs.results.Workspace;
import org.treesweep.jobs.results.internal.ChunkLog;
import org.treesweep.jobs.results.internal.Deletion;
import org.treesweep.jobs.results.internal.TaskFiles;
import org.treesweep.jobs.spark.Spark;
import org.treesweep.jobs.storage.Folder;
import org.treesweep.jobs.storage.MortalFiles;

/** An overwrite deletes what it names and nothing else, whenever it is killed. */
class OverwriteTest {
  private static final String[] TABLES = {"centers", "steiner", "topologies", "trees", "curves"};

  @TempDir static Path shared;
  private static Path conf;
  private static SampleRun first;

  @TempDir Path folder;

  @BeforeAll
  static void runOnce() throws IOException {
    Spark.session();
    conf =
        Files.writeString(
            shared.resolve("a.conf"),
            """
            defaults.small { trials = 20, members = 4, topology { generator = waxman, nodes = 12, degree = 3 } }
            experiments.a = ${defaults.small} { study = centers, sources = 2, algorithms = [rsst] }
            experiments.st = ${defaults.small} { study = steiner, algorithms = [sph], write = [trees] }
            experiments.z = ${defaults.small} { study = steiner, algorithms = [kmb] }
            """);
    first = new SampleRun(shared.resolve("first"), run(shared.resolve("first")).ok());
  }

  private static Cli run(Path into, String... more) {
    return Cli.run(
        Stream.concat(
                Stream.of("run", conf, "--distances", "local", "--out", into), Stream.of(more))
            .toArray());
  }

  private Path copy(String name) throws IOException {
    return first.copy(folder.resolve(name)).folder();
  }

  private static Map<Path, String> contents(Path results) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(results)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  @Test
  void followingTheRefusalsAdviceReplacesTheChangedExperimentAlone() throws IOException {
    Path out = copy("out");
    Map<Path, String> before = contents(out);
    run(out, "--set", "st.members=5")
        .refused("members was 4, and is now 5", "--only st --overwrite");
    run(out, "--set", "st.members=5", "--dry-run").refused("--only st --overwrite");
    run(out, "--set", "st.members=5", "--set", "a.members=5").refused("--only a,st --overwrite");
    assertThat(
            run(out, "--set", "st.members=5", "--only", "st", "--overwrite", "--dry-run")
                .ok()
                .err())
        .contains("would delete the results of st (");
    run(out, "--set", "seed=2", "--only", "st", "--overwrite")
        .refused("seed was 1", "--overwrite without --only");
    assertThat(contents(out)).isEqualTo(before);

    assertThat(run(out, "--set", "st.members=5", "--only", "st", "--overwrite").ok().err())
        .contains("deletes the results of st (", "also holds a, z, whose rows stay.", "20 trials");
    assertThat(run(out, "--set", "st.members=5").ok().err()).contains("done already");
    run(folder.resolve("clean"), "--set", "st.members=5").ok();
    assertThat(OutsideReader.everything(out, TABLES))
        .isEqualTo(OutsideReader.everything(folder.resolve("clean"), TABLES));
  }

  @Test
  void lostOrUnrecordedFileCostsItsExperimentAlone() throws IOException {
    Path out = copy("out");
    Files.delete(out.resolve("steiner/experiment=z/part-00000-0000.parquet"));
    run(out).refused("missing", "--only z --overwrite");
    run(out, "--only", "z", "--overwrite").ok();
    Files.copy(
        out.resolve("centers/experiment=a/part-00000-0000.parquet"),
        out.resolve("centers/experiment=a/part-00077-0000.parquet"));
    run(out).refused("no record", "--only a --overwrite");
    Files.delete(out.resolve("steiner/experiment=z/part-00002-0000.parquet"));
    run(out, "--only", "z", "--overwrite").refused("no record", "--only a,z --overwrite");
    run(out, "--only", "a,z", "--overwrite").ok();
    assertThat(OutsideReader.everything(out, TABLES))
        .isEqualTo(OutsideReader.everything(first.folder(), TABLES));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void killAtAnyStepLeavesAFolderThatOpens(boolean isAll) throws IOException {
    Deletion deletion = new Deletion(isAll, Set.of("st"));
    List<String> all = TaskFiles.in(Folder.at(first.folder().toString(), Spark.hadoop()));
    List<String> kept =
        all.stream().filter(file -> !deletion.covers(TaskFiles.experiment(file))).toList();
    List<Path> halfDone = new ArrayList<>();
    boolean isDone = false;
    for (int steps = 0; !isDone; steps++) {
      Path out = copy("killed-" + steps);
      isDone = begin(out, deletion, steps);
      Folder plain = Folder.at(out.toString(), Spark.hadoop());
      boolean hasBegun = !Results.check(plain).isComplete();
      if (!Deletion.in(plain).equals(Deletion.NONE)) {
        halfDone.add(out);
      }
      // The next run is killed too, while it writes its first file.
      begin(out, Deletion.in(plain), 0);
      ChunkLog log = new ChunkLog(plain, Deletion.in(Results.check(plain)));
      log.verify();
      assertThat(log.inventory().whole())
          .as("step " + steps)
          .containsExactlyInAnyOrderElementsOf(hasBegun ? kept : all);
      Folder tidied =
          Folder.at(
              new SampleRun(out, null).copy(folder.resolve("tidied-" + steps)).folder().toString(),
              Spark.hadoop());
      try (Workspace workspace = Workspace.take(tidied, notice -> {})) {
        workspace.recover();
      }
      assertThat(TaskFiles.in(tidied)).isEqualTo(hasBegun ? kept : all);
      assertThat(Deletion.in(tidied)).isEqualTo(Deletion.NONE);
    }
    assertThat(halfDone).hasSizeGreaterThan(15);
    Path out = halfDone.get(halfDone.size() * 2 / 3);
    if (!isAll) {
      assertThat(
              Cli.run(
                      "sql",
                      out,
                      "SELECT experiment, count(*) AS n FROM steiner GROUP BY 1",
                      "--format",
                      "json")
                  .ok()
                  .json())
          .containsExactly(Map.of("experiment", "z", "n", 20));
    }
    run(out).ok();
    assertThat(OutsideReader.everything(out, TABLES))
        .isEqualTo(OutsideReader.everything(first.folder(), TABLES));
  }

  /** Begins a run that dies after some changes to the folder, and tells whether it got through. */
  private static boolean begin(Path out, Deletion deletion, int steps) {
    Folder mortal = MortalFiles.at(out);
    Map<String, Object> circumstances = new HashMap<>(deletion.keys());
    circumstances.put("versions", Map.of("treesweep", "0"));
    Map<String, Object> settings = Results.check(mortal).settings().root().unwrapped();
    try (Workspace workspace = Workspace.take(mortal, notice -> {})) {
      return MortalFiles.survives(steps, () -> workspace.begin(settings, circumstances));
    }
  }
}
