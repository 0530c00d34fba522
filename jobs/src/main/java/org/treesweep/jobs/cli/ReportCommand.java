package org.treesweep.jobs.cli;

import com.typesafe.config.Config;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.plan.Overrides;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.jobs.plan.SettingsFile;
import org.treesweep.jobs.report.Report;
import org.treesweep.jobs.results.Results;
import org.treesweep.jobs.results.RunFile;
import org.treesweep.jobs.results.Workspace;
import org.treesweep.jobs.spark.Spark;
import org.treesweep.jobs.storage.Folder;
import org.treesweep.settings.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code report} command. */
@Command(
    name = "report",
    description =
        "Draw the figures and report.html of a results folder again, and say what it lacks. To add"
            + " or change a figure, edit the settings and repeat run, which keeps the rows.")
final class ReportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "The results folder.")
  private String location;

  @Option(
      names = "--style",
      paramLabel = "FILE",
      description =
          "Draw the figures with the block style of this settings file, laid over the folder's"
              + " own.")
  private @Nullable String style;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change a key of the style, as in style.width=180mm. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Folder folder = Folder.at(location, Spark.hadoop());
    Results.check(folder);
    List<String> problems = new ArrayList<>();
    try (Workspace held = Workspace.take(folder, terminal::notice)) {
      RunFile run = restyled(Results.check(held.folder()));
      List<String> written =
          Spark.with(
              spark ->
                  Report.remake(new Results(spark, folder, run), problems::add, terminal::notice));
      long figures = written.stream().filter(name -> name.endsWith(".svg")).count();
      terminal
          .out()
          .println(
              "Figures:  " + folder.show("figures") + " (" + figures + ", as SVG, PDF and CSV)");
      terminal.out().println("Report:   " + folder.show("report.html"));
    } finally {
      problems.forEach(terminal::notice);
    }
    return problems.isEmpty() ? 0 : Terminal.BAD_INPUT;
  }

  /** The run with another style, for this drawing alone. The folder's run.json stays as it is. */
  private RunFile restyled(RunFile run) {
    if (style == null && assignments.isEmpty()) {
      return run;
    }
    Config settings = run.settings();
    if (style != null) {
      Config given =
          new Overrides(List.of(), List.of()).applyTo(SettingsFile.read(style, Spark::hadoop));
      if (!given.hasPath("style")) {
        throw new BadInputException(
            style + ": has no block style. Add one, as in style { width = 85mm }.");
      }
      settings = given.withOnlyPath("style").withFallback(settings);
    }
    for (String assignment : assignments) {
      if (!assignment.strip().startsWith("style.")) {
        throw new BadInputException(
            "--set "
                + assignment
                + ": report changes only keys of the style, as in --set style.width=180mm or --set"
                + " style.figures.NAME.y-max=2. For any other key, use run.");
      }
    }
    settings = new Overrides(List.of(), assignments).applyTo(settings);
    Report.check(Plan.of(settings));
    return new RunFile(run.content().withValue("settings", settings.root()));
  }
}
