package org.treesweep.jobs.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treesweep.settings.BadInputException;

class FolderTest {
  /** Local files whose renames wait until three are under way, and which refuse one name. */
  public static final class SlowStore extends RawLocalFileSystem {
    private final CountDownLatch begun = new CountDownLatch(3);

    @Override
    public URI getUri() {
      return URI.create("slow:///");
    }

    @Override
    public boolean rename(Path from, Path to) throws IOException {
      begun.countDown();
      return !to.getName().equals("refused")
          && Uninterruptibles.awaitUninterruptibly(begun, 30, TimeUnit.SECONDS)
          && super.rename(from, to);
    }
  }

  @Test
  void missingConnectorIsRefusedWithTheJarToAdd() {
    assertThatThrownBy(() -> Folder.at("s3a://bucket/results", new Configuration()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "s3a://bucket/results", "--packages org.apache.hadoop:hadoop-aws:3.");
  }

  @Test
  void movesOverlapAndAFailedOneLetsTheOthersEnd(@TempDir java.nio.file.Path scratch) {
    Configuration hadoop = new Configuration();
    hadoop.set("fs.slow.impl", SlowStore.class.getName());
    Folder folder = Folder.at("slow://" + scratch, hadoop);
    Map<String, String> moves = Map.of("a", "new/a", "b", "new/b", "c", "new/refused");
    moves.keySet().forEach(name -> folder.write(name, name));

    assertThatThrownBy(() -> folder.move(moves))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll("Cannot move", "new/refused");
    assertThat(folder.list("new")).containsOnlyKeys("a", "b");
    assertThat(folder.list("")).containsOnlyKeys("c", "new");
  }
}
