package org.treesweep.jobs.cli;

import com.typesafe.config.Config;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.Treesweep;
import org.treesweep.jobs.distances.Engine;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.results.CurvePoint;
import org.treesweep.jobs.results.Results;
import org.treesweep.jobs.results.internal.Headline;
import org.treesweep.jobs.spark.Spark;
import org.treesweep.jobs.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code run} command. */
@Command(
    name = "run",
    description = "Run the experiments of a settings file, and write tables, figures and a report.")
final class RunCommand implements Callable<Integer> {
  private static final int MOST_EXPERIMENTS_SHOWN = 4;
  private static final int MOST_ROWS_SHOWN = 12;

  private final Terminal terminal;

  @Spec private CommandSpec spec;
  @Mixin private PlanOptions options;
  @Mixin private ProgramOptions programs;

  @Option(
      names = "--distances",
      paramLabel = "graphframes|local",
      description =
          "The engine for all-pairs distances; graphframes by default. The rows are the same.")
  private Engine engine = Engine.GRAPHFRAMES;

  @Option(
      names = "--dry-run",
      description =
          "Check the settings and the folder, say what would run and be deleted, and write"
              + " nothing.")
  private boolean isDry;

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return Spark.onDemand(this::run);
  }

  private int run(Supplier<SparkSession> session) {
    Treesweep library =
        options
            .addTo(programs.addTo(Commands.library(session, spec, terminal)))
            .withDistances(engine);
    Config settings = options.settings(Spark.hadoop());
    if (isDry) {
      terminal.out().print(library.dryRun(settings, options.folder()));
      return 0;
    }
    Results results = library.run(settings, options.folder());
    // The folder may also hold experiments of earlier runs.
    Set<String> named = settings.getObject("experiments").keySet();
    List<Experiment> experiments =
        results.plan().experiments().stream().filter(each -> named.contains(each.name())).toList();
    terminal.out().print(summary(experiments, results.curves()));
    Config outcome = Results.check(results.folder()).content();
    if (outcome.hasPath("verdicts")) {
      terminal.out().println(outcome.getString("verdicts") + "\n");
    }
    terminal
        .out()
        .print(paths(results, outcome.hasPath("figures") ? outcome.getInt("figures") : 0));
    return 0;
  }

  /** Each algorithm's first metric, at the middle point of each of the first experiments. */
  private static String summary(List<Experiment> experiments, List<CurvePoint> curves) {
    StringBuilder text = new StringBuilder();
    for (Experiment experiment : experiments.stream().limit(MOST_EXPERIMENTS_SHOWN).toList()) {
      Headline headline = Headline.of(experiment.name(), curves).orElse(null);
      if (headline == null) {
        continue;
      }
      TextTable table =
          new TextTable(List.of("algorithm", headline.metric(), "ci_low", "ci_high", "n"));
      headline.rows().stream()
          .limit(MOST_ROWS_SHOWN)
          .forEach(
              point ->
                  table.add(
                      point.algorithm(),
                      fixed(point.summary().mean()),
                      fixed(point.summary().ciLow()),
                      fixed(point.summary().ciHigh()),
                      point.summary().n()));
      text.append(experiment.name())
          .append(headline.at().isEmpty() ? "" : " at " + headline.at())
          .append(headline.isOverNetworks() ? ", over networks" : "")
          .append('\n')
          .append(table)
          .append('\n');
    }
    int more = experiments.size() - MOST_EXPERIMENTS_SHOWN;
    return text + (more > 0 ? "The report has these experiments and " + more + " more.\n\n" : "");
  }

  private static @Nullable String fixed(@Nullable Double value) {
    return value == null ? null : String.format(Locale.ROOT, "%.3f", value);
  }

  private static String paths(Results results, int figures) {
    return "Tables:   "
        + results.folder()
        + " ("
        + String.join(", ", results.tables())
        + ")\n"
        + (figures == 0
            ? ""
            : "Figures:  "
                + results.folder().show("figures")
                + " ("
                + figures
                + ", as SVG, PDF and CSV)\n")
        + "Report:   "
        + results.folder().show("report.html")
        + "\n";
  }
}
