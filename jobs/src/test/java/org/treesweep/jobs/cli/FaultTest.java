package org.treesweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.util.Progressable;
import org.example.UsersJar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treesweep.centers.CenterAlgorithm;
import org.treesweep.jobs.OutsideReader;
import org.treesweep.jobs.spark.Spark;
import org.treesweep.tree.Algorithm;

/** Runs on a store that fills up, and whose rename is a copy and a delete. */
class FaultTest {
  private static final String[] TABLES = {"centers", "topologies", "curves"};

  /** How many more files the store takes before it is full. */
  private static final AtomicInteger ROOM = new AtomicInteger();

  /** Local files under the scheme {@code store}. */
  public static final class Store extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("store:///");
    }

    @Override
    public FSDataOutputStream create(
        org.apache.hadoop.fs.Path file,
        boolean overwrite,
        int buffer,
        short copies,
        long block,
        Progressable progress)
        throws IOException {
      FSDataOutputStream out = super.create(file, overwrite, buffer, copies, block, progress);
      if (ROOM.decrementAndGet() < 0) {
        out.write('{');
        out.close();
        throw new IOException("No space left on device");
      }
      return out;
    }

    @Override
    public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to)
        throws IOException {
      try (OutputStream out = create(to, true)) {
        Files.copy(pathToFile(from).toPath(), out);
      }
      return delete(from, false);
    }
  }

  @TempDir Path folder;

  @Test
  void diskThatFillsAtAnyMomentLosesAndDoublesNothing() throws IOException {
    Spark.session()
        .sparkContext()
        .hadoopConfiguration()
        .set("fs.store.impl", Store.class.getName());
    System.setProperty("spark.hadoop.fs.store.impl", Store.class.getName());
    Path conf =
        Files.writeString(
            folder.resolve("a.conf"),
            "experiments.a { study = centers, trials = 20, members = 3, sources = 2, topology {"
                + " generator = waxman, nodes = 12, degree = 3 } }");
    Cli.run("run", conf, "--distances", "local", "--out", folder.resolve("clean")).ok();
    int failures = 0;
    for (int room = 0; ; room++) {
      ROOM.set(room);
      Cli run =
          Cli.run("run", conf, "--distances", "local", "--out", "store://" + folder.resolve("out"));
      if (run.status() == 0) {
        break;
      }
      assertThat(run.err()).contains("No space left").doesNotContain("\tat ");
      assertThat(++failures).isLessThan(60);
    }
    assertThat(failures).isGreaterThan(8);
    assertThat(OutsideReader.everything(folder.resolve("out"), TABLES))
        .isEqualTo(OutsideReader.everything(folder.resolve("clean"), TABLES));
  }

  @Test
  void trialThatThrowsSaysHowToReplayIt() throws IOException {
    Path conf =
        Files.writeString(
            folder.resolve("a.conf"),
            "experiments.a { study = centers, trials = 1, members = [3], sources = 2, algorithms ="
                + " [broken], topology { generator = waxman, nodes = 12, degree = 3 } }");
    CenterAlgorithm broken =
        problem -> {
          throw new IllegalStateException("on purpose");
        };
    UsersJar.offer(Algorithm.of("broken", "Throws.", CenterAlgorithm.class, () -> broken));
    try {
      Cli run = Cli.run("run", conf, "--dry-run");
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err())
          .containsPattern(
              "experiment a, point \\{members=3}, trial 0 .* seed \\w{16}: .*'broken'.*on purpose")
          .containsPattern("replay DIR --experiment a --point \\w{16} --trial 0");
    } finally {
      UsersJar.offer();
    }
  }
}
