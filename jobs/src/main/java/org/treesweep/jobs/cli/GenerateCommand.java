package org.treesweep.jobs.cli;

import com.typesafe.config.Config;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.hadoop.conf.Configuration;
import org.treesweep.jobs.distances.Engine;
import org.treesweep.jobs.plan.Extra;
import org.treesweep.jobs.plan.Overrides;
import org.treesweep.jobs.results.Results;
import org.treesweep.jobs.spark.Spark;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code generate} command. */
@Command(
    name = "generate",
    description = "Write the topologies of a settings file, the same that run would use.")
final class GenerateCommand implements Callable<Integer> {
  private enum Format {
    PARQUET,
    GRAPHML,
    GML,
    CSV,
    STP
  }

  private final Terminal terminal;

  @Spec private CommandSpec spec;
  @Mixin private PlanOptions options;

  @Option(
      names = "--format",
      paramLabel = "parquet|graphml|gml|csv|stp",
      description = "The tables nodes and links (the default), or a file for each topology.")
  private Format format = Format.PARQUET;

  GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Configuration hadoop = Spark.hadoop();
    options.checkFolderIsForTopologies(hadoop);
    List<Extra> extras =
        format == Format.PARQUET
            ? List.of(Extra.NODES, Extra.LINKS)
            : List.of(Extra.valueOf(format.name()));
    Config settings = Overrides.topologiesOnly(options.settings(hadoop), extras);
    Results results =
        Spark.onDemand(
            session ->
                options
                    .addTo(Commands.library(session, spec, terminal))
                    .withDistances(Engine.LOCAL)
                    .run(settings, options.folder()));
    terminal
        .out()
        .println(
            "Tables:    " + results.folder() + " (" + String.join(", ", results.tables()) + ")");
    if (format != Format.PARQUET) {
      terminal.out().println("Networks:  " + results.folder().show("networks"));
    }
    return 0;
  }
}
