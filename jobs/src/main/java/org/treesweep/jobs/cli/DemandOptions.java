package org.treesweep.jobs.cli;

import org.treesweep.compare.internal.Demands;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what every group asks for: who receives, and within which delay. */
final class DemandOptions {
  @Mixin private BoundOptions bounds;

  @Option(
      names = "--sources-receive",
      paramLabel = "true|false",
      description = "Whether sources receive each other's packets; true by default.")
  private String sourcesReceive = "true";

  Demands demands() {
    return bounds.demands(sourcesReceive);
  }
}
