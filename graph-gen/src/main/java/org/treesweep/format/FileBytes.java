package org.treesweep.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Takes in a file's bytes, within the limits. */
final class FileBytes {
  private static final int MOST_WRAPPINGS = 3;

  private FileBytes() {}

  static byte[] read(InputFile origin, Path file) {
    if (Files.isDirectory(file)) {
      throw origin.fault("is a folder. Give the files in it.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      FileLimits.checkBytes(origin, Files.size(file));
      return read(origin, in);
    } catch (NoSuchFileException e) {
      throw origin.fault("no such file. Check the path.");
    } catch (AccessDeniedException e) {
      throw origin.fault("may not be read. Check its permissions.");
    } catch (IOException e) {
      throw origin.fault("cannot be read (" + e.getMessage() + "). Check the path.");
    }
  }

  /** The rest of a stream, unpacked if it is gzipped. */
  static byte[] read(InputFile origin, InputStream in) throws IOException {
    byte[] bytes = limited(origin, in);
    for (int wrappings = 0; startsWith(bytes, 0x1f, 0x8b); wrappings++) {
      if (wrappings == MOST_WRAPPINGS) {
        throw FileLimits.past(origin, 0, MOST_WRAPPINGS, "layers of gzip");
      }
      try (InputStream unpacked = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16)) {
        bytes = limited(origin, unpacked);
      } catch (IOException e) {
        throw origin.fault("the gzip data is cut off or damaged. Get a whole copy.");
      }
    }
    return bytes;
  }

  static byte[] limited(InputFile origin, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(FileLimits.mostBytes());
    FileLimits.checkBytes(origin, bytes.length + (in.read() < 0 ? 0L : 1L));
    return bytes;
  }

  static boolean startsWith(byte[] bytes, int... start) {
    for (int i = 0; i < start.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) start[i]) {
        return false;
      }
    }
    return true;
  }
}
