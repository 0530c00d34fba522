package org.treesweep.format.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/**
 * Reads a file's bytes into memory, within the {@link FileLimits}, and unpacks them if they are
 * gzipped.
 */
public final class FileBytes {
  private static final int MOST_WRAPPINGS = 3;

  private FileBytes() {}

  public static byte[] read(InputFile file, Path path) {
    if (Files.isDirectory(path)) {
      throw file.fault("is a folder. Give the files in it.");
    }
    try (InputStream in = Files.newInputStream(path)) {
      FileLimits.checkBytes(file, Files.size(path));
      return unpacked(file, in);
    } catch (NoSuchFileException e) {
      throw file.fault("no such file. Check the path.");
    } catch (AccessDeniedException e) {
      throw file.fault("may not be read. Check its permissions.");
    } catch (IOException e) {
      throw file.fault("cannot be read (" + e.getMessage() + "). Check the path.");
    }
  }

  /** The rest of a stream. A failure of the stream itself is not counted as bad input. */
  public static byte[] read(InputFile file, InputStream in) {
    try {
      return unpacked(file, in);
    } catch (IOException e) {
      throw new UncheckedIOException(file.name() + ": " + e.getMessage(), e);
    }
  }

  private static byte[] unpacked(InputFile file, InputStream in) throws IOException {
    byte[] bytes = limited(file, in);
    for (int wrappings = 0; startsWith(bytes, 0x1f, 0x8b); wrappings++) {
      if (wrappings == MOST_WRAPPINGS) {
        throw FileLimits.past(file, 0, MOST_WRAPPINGS, "layers of gzip");
      }
      try (InputStream unpacked = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16)) {
        bytes = limited(file, unpacked);
      } catch (IOException e) {
        throw file.fault("the gzip data is cut off or damaged. Get a whole copy.");
      }
    }
    return bytes;
  }

  /** The rest of a stream as it is, unless it passes the limit on size. */
  public static byte[] limited(InputFile file, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(FileLimits.mostBytes());
    FileLimits.checkBytes(file, bytes.length + (in.read() < 0 ? 0L : 1L));
    return bytes;
  }

  public static boolean startsWith(byte[] bytes, int... start) {
    for (int i = 0; i < start.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) start[i]) {
        return false;
      }
    }
    return true;
  }
}
