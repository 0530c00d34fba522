package org.treesweep.jobs.cli;

import java.util.concurrent.Callable;
import org.apache.hadoop.conf.Configuration;
import org.treesweep.jobs.report.Export;
import org.treesweep.jobs.results.Results;
import org.treesweep.jobs.results.RunFile;
import org.treesweep.jobs.spark.Spark;
import org.treesweep.jobs.storage.Folder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code export} command. */
@Command(
    name = "export",
    description = "Copy a run's curves, claims and figures into text files small enough for git.")
final class ExportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The results folder.")
  private String location;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "A new or empty folder, or an earlier export, which is replaced.")
  private String out = "";

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Configuration hadoop = Spark.hadoop();
    Folder source = Folder.at(location, hadoop);
    RunFile run = Results.check(source);
    Folder target = Folder.at(out, hadoop);
    Export.check(target);
    long bytes =
        Spark.with(
            spark ->
                Export.write(new Results(spark, source, run), target, Commands.arguments(spec)));
    terminal.out().println("Export:   " + target + " (" + (bytes + 999) / 1000 + " kB)");
    return 0;
  }
}
