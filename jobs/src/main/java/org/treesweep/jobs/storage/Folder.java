package org.treesweep.jobs.storage;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.treesweep.jobs.storage.internal.Connectors;
import org.treesweep.settings.BadInputException;

/** A folder on any file system that Hadoop knows. Names are relative to it, with {@code /}. */
public final class Folder {
  private static final int MOVES_AT_ONCE = 32;

  private final FileSystem files;
  private final Path root;

  private Folder(FileSystem files, Path root) {
    this.files = files;
    this.root = root;
  }

  /** The folder at a path or URI, which need not exist yet. */
  public static Folder at(String location, Configuration hadoop) {
    try {
      Path path = new Path(location);
      FileSystem files = Connectors.fileSystem(path, hadoop);
      return new Folder(
          files instanceof LocalFileSystem ? new PlainFiles(hadoop) : files,
          files.makeQualified(path));
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(
          "'"
              + location
              + "' is not a usable folder ("
              + e.getMessage()
              + "). Give a path, or a URI such as hdfs://host/path.");
    }
  }

  /**
   * Local files without a checksum file beside each, and with the permissions that the umask gives.
   * To set them, Hadoop would start a process for every file.
   */
  private static final class PlainFiles extends RawLocalFileSystem {
    PlainFiles(Configuration hadoop) throws IOException {
      initialize(URI.create("file:///"), hadoop);
    }

    @Override
    public void setPermission(Path path, FsPermission permission) {}
  }

  /** The URI that names this folder on any machine. */
  public String uri() {
    return root.toString();
  }

  public String uri(String name) {
    return path(name).toString();
  }

  /** Where a file is, for people: a local one without its scheme. */
  public String show(String name) {
    return uri(name).replaceFirst("^file:", "");
  }

  @Override
  public String toString() {
    return show("");
  }

  public boolean exists(String name) {
    return io(() -> files.exists(path(name)));
  }

  public boolean isFolder(String name) {
    return io(() -> files.exists(path(name)) && files.getFileStatus(path(name)).isDirectory());
  }

  /** The length of each entry of a folder, by name; nothing if there is no such folder. */
  public SortedMap<String, Long> list(String name) {
    SortedMap<String, Long> entries = new TreeMap<>();
    try {
      for (FileStatus entry : files.listStatus(path(name))) {
        entries.put(entry.getPath().getName(), entry.getLen());
      }
      return entries;
    } catch (FileNotFoundException e) {
      return entries;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A file's text, or nothing if there is no such file. */
  public Optional<String> read(String name) {
    try (InputStream in = files.open(path(name))) {
      return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Makes or replaces a file, and the folders above it. */
  public OutputStream create(String name) {
    return io(() -> files.create(path(name), true));
  }

  /** Makes or replaces a file, and returns its length. */
  public long write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Makes or replaces a file, and returns its length. */
  public long write(String name, byte[] bytes) {
    try (OutputStream out = create(name)) {
      out.write(bytes);
      return bytes.length;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Moves files to names that are free, many at once, since a move may be a slow copy and need not
   * be atomic. Even if one fails, none is still under way when this returns.
   */
  public void move(Map<String, String> targets) {
    targets.values().stream()
        .map(to -> path(to).getParent())
        .distinct()
        .forEach(parent -> io(() -> files.exists(parent) || files.mkdirs(parent)));
    ExecutorService movers = Executors.newFixedThreadPool(MOVES_AT_ONCE);
    try {
      CompletableFuture.allOf(
              targets.entrySet().stream()
                  .map(
                      move ->
                          CompletableFuture.runAsync(
                              () -> move(move.getKey(), move.getValue()), movers))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      movers.shutdown();
    }
  }

  private void move(String from, String to) {
    if (!io(() -> files.rename(path(from), path(to)))) {
      throw new UncheckedIOException(
          new IOException("Cannot move " + show(from) + " to " + show(to)));
    }
  }

  /** Deletes a file, or a folder with all that it holds, if it is there. */
  public void delete(String name) {
    if (!io(() -> files.delete(path(name), true)) && exists(name)) {
      throw new UncheckedIOException(new IOException("Cannot delete " + show(name)));
    }
  }

  private Path path(String name) {
    return name.isEmpty() ? root : new Path(root, new Path(null, null, name));
  }

  private interface Access<T> {
    T get() throws IOException;
  }

  private static <T> T io(Access<T> access) {
    try {
      return access.get();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
