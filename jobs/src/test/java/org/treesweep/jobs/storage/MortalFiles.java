package org.treesweep.jobs.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/**
 * Local files under the scheme {@code mortal}. The process seems to die in the middle of a write.
 */
public final class MortalFiles extends RawLocalFileSystem {
  private static final AtomicInteger STEPS = new AtomicInteger();

  /** A folder of this file system, whose process lives. */
  public static Folder at(java.nio.file.Path folder) {
    Configuration hadoop = new Configuration(false);
    hadoop.set("fs.mortal.impl", MortalFiles.class.getName());
    STEPS.set(Integer.MAX_VALUE);
    return Folder.at("mortal://" + folder, hadoop);
  }

  /** Does some work that dies after so many changes to files, and tells whether it got through. */
  public static boolean survives(int steps, Runnable work) {
    STEPS.set(steps);
    try {
      work.run();
      return true;
    } catch (UncheckedIOException e) {
      return false;
    } finally {
      STEPS.set(Integer.MAX_VALUE);
    }
  }

  /** Copies and deletes, as an object store does, and replaces no file, as HDFS does not. */
  @Override
  public boolean rename(Path from, Path to) throws IOException {
    if (exists(to)) {
      return false;
    }
    try (OutputStream out = create(to, false)) {
      Files.copy(pathToFile(from).toPath(), out);
    }
    return delete(from, false);
  }

  @Override
  public URI getUri() {
    return URI.create("mortal:///");
  }

  @Override
  public void setPermission(Path file, FsPermission permission) {}

  @Override
  public FSDataOutputStream create(
      Path file, boolean overwrite, int buffer, short copies, long block, Progressable progress)
      throws IOException {
    int left = STEPS.getAndDecrement();
    if (left == 0 && pathToFile(file.getParent()).isDirectory()) {
      Files.writeString(pathToFile(file).toPath(), "{");
    }
    live(left);
    return super.create(file, overwrite, buffer, copies, block, progress);
  }

  /** Deletes a folder's entries one by one. */
  @Override
  public boolean delete(Path file, boolean isRecursive) throws IOException {
    if (!exists(file)) {
      return false;
    }
    for (String entry : Objects.requireNonNullElse(pathToFile(file).list(), new String[0])) {
      delete(new Path(file, entry), true);
    }
    live(STEPS.getAndDecrement());
    return super.delete(file, true);
  }

  private static void live(int stepsLeft) throws IOException {
    if (stepsLeft <= 0) {
      throw new IOException("killed");
    }
  }
}
