package org.treesweep.jobs.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.treesweep.settings.BadInputException;

/** Writes the small files that a command is asked for, such as a picture, on the local disk. */
public final class LocalFiles {
  private LocalFiles() {}

  /** Writes UTF-8 text, making the folders above it. A path that cannot be written is bad input. */
  public static void write(Path file, String text) {
    write(file, text, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING);
  }

  /** As {@link #write}, but a file that exists is left as it is, and is bad input. */
  public static void create(Path file, String text) {
    write(file, text, StandardOpenOption.CREATE_NEW);
  }

  private static void write(Path file, String text, StandardOpenOption... options) {
    try {
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.writeString(file, text, options);
    } catch (IOException e) {
      throw new BadInputException(
          file + ": cannot be written (" + e + "). Give a file in a folder that you may write to.");
    }
  }
}
