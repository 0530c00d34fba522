package org.treesweep.jobs.storage.internal;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.VersionInfo;
import org.treesweep.settings.BadInputException;

/** Finds the file system of a path, and says which jars to add where its connector is missing. */
public final class Connectors {
  private Connectors() {}

  public static FileSystem fileSystem(Path path, Configuration hadoop) throws IOException {
    try {
      return path.getFileSystem(hadoop);
    } catch (RuntimeException | NoClassDefFoundError e) {
      // Hadoop's defaults name the classes of several connectors that Spark does not bring.
      if (!(e.getCause() instanceof ClassNotFoundException missing)) {
        throw e;
      }
      throw new BadInputException(
          path
              + ": the connector of this file system lacks a class ("
              + missing.getMessage()
              + "). Before the command, give "
              + ("s3a".equals(path.toUri().getScheme())
                  ? "--packages org.apache.hadoop:hadoop-aws:"
                      + VersionInfo.getVersion()
                      + ", or that jar and those that it needs with --jars."
                  : "its jars with --jars or --packages."));
    }
  }
}
