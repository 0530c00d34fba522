package org.treesweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treesweep.jobs.OutsideReader;

/** A table that is not as it was written gives an error whose advice helps, and never a number. */
class DamagedTableTest {
  private static final String SETTINGS =
      """
      experiments.flat {
        study = centers, trials = 60, algorithms = [gct, ocbt], members = 5
        topology { generator = waxman, nodes = 20, degree = 4 }
        claims.best {
          claim = "No center is better", metric = cost, algorithm = ocbt, over.algorithm = gct
          below = 1.5, tolerance = 0, reason = "It is the optimum."
        }
      }
      """;

  @TempDir private Path folder;
  private Path out;
  private Path file;

  @BeforeEach
  void runOnce() throws IOException {
    Files.writeString(folder.resolve("sweep.conf"), SETTINGS);
    out = folder.resolve("out");
    assertThat(run().ok().out()).contains("1 hold");
    file = out.resolve("centers/experiment=flat/part-00000-0000.parquet");
  }

  private Cli run(Object... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "run", folder.resolve("sweep.conf"), "--distances", "local", "--out", out),
                Stream.of(more))
            .toArray());
  }

  private Cli sum() {
    return Cli.run("sql", out, "SELECT sum(cost + trial) FROM centers");
  }

  private void assertAdvisesOverwrite(Cli failed, String reason) {
    assertThat(failed.status()).isEqualTo(Terminal.FAILURE);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err())
        .contains(file.getFileName() + " cannot be read", reason, "--only flat --overwrite")
        .doesNotContain("\tat ");
  }

  /** The curves read the column cost, and only the claim reads the column trial. */
  @Test
  void changedBitIsFoundByItsChecksumInCurvesClaimsAndQueries() throws IOException {
    String sum = sum().ok().out();
    byte[] whole = Files.readAllBytes(file);
    for (String column : List.of("cost", "trial")) {
      String query =
          "SELECT dictionary_page_offset + total_compressed_size FROM parquet_metadata('%s') WHERE"
              + " path_in_schema = '%s'";
      long end = (Long) OutsideReader.query(out, query.formatted(file, column)).get(0).get(0);
      byte[] bytes = whole.clone();
      bytes[(int) end - 1] ^= 1;
      Files.write(file, bytes);
      assertAdvisesOverwrite(run(), "checksum");
      assertThat(out.resolve("claims")).doesNotExist();
      assertAdvisesOverwrite(sum(), "checksum");
    }
    Files.write(file, new byte[whole.length]);
    assertAdvisesOverwrite(sum(), "not a Parquet file");
    Cli.run("report", out).refused("The curves are missing", "--only flat --overwrite");
    run("--only", "flat", "--overwrite").ok();
    assertThat(sum().ok().out()).isEqualTo(sum);
  }

  @Test
  void strayFileIsNotCountedAndNoOverwriteIsAdvisedForIt() throws IOException {
    Path stray = file.resolveSibling("mine.parquet");
    Files.writeString(stray, "junk");
    assertThat(sum().err())
        .contains("mine.parquet cannot be read", "move it out")
        .doesNotContain("--overwrite");
    Files.copy(file, stray, StandardCopyOption.REPLACE_EXISTING);
    run().refused("mine.parquet: Treesweep did not write this file");
  }
}
