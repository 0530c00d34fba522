package org.treesweep.jobs.networks;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.treesweep.format.NetworkFile;
import org.treesweep.format.ReadOptions;
import org.treesweep.jobs.storage.internal.Connectors;
import org.treesweep.settings.BadInputException;

/** Network files and Parquet folders on any of Hadoop's file systems. */
final class HadoopFiles {
  private HadoopFiles() {}

  static List<String> expand(String name, Supplier<Configuration> hadoop) {
    Configuration conf = hadoop.get();
    try {
      Path path = path(name);
      FileSystem system = Connectors.fileSystem(path, conf);
      if (isParquet(system, path)) {
        List<String> ids = ParquetFolder.open(name, path, conf).ids();
        return ids.size() == 1
            ? List.of(name)
            : NetworkFiles.filled(name, ids.stream().map(id -> name + "#" + id));
      }
      return isFolder(system, path)
          ? NetworkFiles.filled(name, below(system, path).stream().map(f -> f.getPath().toString()))
          : List.of(name);
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  static NetworkFile read(String name, ReadOptions options, Supplier<Configuration> hadoop) {
    Configuration conf = hadoop.get();
    try {
      for (int at : NetworkFiles.partings(name).toArray()) {
        String folder = name.substring(0, at);
        Path path = path(folder);
        if (isParquet(Connectors.fileSystem(path, conf), path)) {
          Optional<String> id = Optional.of(name.substring(at)).filter(rest -> !rest.isEmpty());
          return ParquetFolder.open(folder, path, conf)
              .read(name, id.map(rest -> rest.substring(1)), options);
        }
      }
      Path path = path(name);
      FileSystem system = Connectors.fileSystem(path, conf);
      if (system.getFileStatus(path).isDirectory()) {
        throw new BadInputException(name + ": is a folder. Give the files in it.");
      }
      try (InputStream in = system.open(path)) {
        return NetworkFile.read(name, in, options);
      }
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  /** The files below a folder that are not hidden, in the order of their paths. */
  static List<FileStatus> below(FileSystem system, Path folder) throws IOException {
    List<FileStatus> files = new ArrayList<>();
    for (FileStatus child : system.listStatus(folder, p -> NetworkFiles.isShown(p.getName()))) {
      files.addAll(child.isDirectory() ? below(system, child.getPath()) : List.of(child));
    }
    files.sort(Comparator.comparing(FileStatus::getPath));
    return files;
  }

  private static boolean isParquet(FileSystem system, Path path) throws IOException {
    return isFolder(system, path)
        && isFolder(system, new Path(path, "nodes"))
        && isFolder(system, new Path(path, "links"));
  }

  private static boolean isFolder(FileSystem system, Path path) throws IOException {
    try {
      return system.getFileStatus(path).isDirectory();
    } catch (FileNotFoundException e) {
      return false;
    }
  }

  /** A plain path is local, whatever Hadoop's default file system is. */
  private static Path path(String name) {
    try {
      return NetworkFiles.hasScheme(name) ? new Path(name) : new Path(new File(name).toURI());
    } catch (IllegalArgumentException e) {
      throw new BadInputException(name + ": is no path (" + e.getMessage() + "). Check it.");
    }
  }

  private static RuntimeException failure(String name, IOException e) {
    if (e instanceof FileNotFoundException) {
      return new BadInputException(name + ": no such file. Check the path.");
    }
    if (e instanceof UnsupportedFileSystemException) {
      return new BadInputException(
          name + ": Hadoop knows no such scheme. Check it, or add its connector with --jars.");
    }
    return new UncheckedIOException(name + ": " + e.getMessage(), e);
  }
}
