package org.treesweep.jobs.cli;

import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.Treesweep;
import org.treesweep.jobs.spark.Spark;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Lends the library to a command. Spark is started if the library asks for it, and then stopped.
 */
final class CommandSession implements AutoCloseable {
  private @Nullable SparkSession started;

  Treesweep library(CommandSpec command, Terminal terminal) {
    return Treesweep.onDemand(this::spark)
        .withCommand(Commands.arguments(command))
        .withNotices(terminal::notice);
  }

  private SparkSession spark() {
    if (SparkSession.getDefaultSession().isEmpty()) {
      started = Spark.session();
    }
    return Spark.session();
  }

  @Override
  public void close() {
    if (started != null) {
      started.stop();
    }
  }
}
