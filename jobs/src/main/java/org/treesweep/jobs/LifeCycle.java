package org.treesweep.jobs;

import com.typesafe.config.Config;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.SparkSession;
import org.treesweep.jobs.claims.Claims;
import org.treesweep.jobs.curves.Curves;
import org.treesweep.jobs.distances.Engine;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Extra;
import org.treesweep.jobs.plan.Overrides;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.jobs.plan.internal.ProgramRecords;
import org.treesweep.jobs.programs.internal.Programs;
import org.treesweep.jobs.report.Report;
import org.treesweep.jobs.results.Results;
import org.treesweep.jobs.results.RunFile;
import org.treesweep.jobs.results.Workspace;
import org.treesweep.jobs.results.internal.Deletion;
import org.treesweep.jobs.results.internal.Lease;
import org.treesweep.jobs.results.internal.TaskFiles;
import org.treesweep.jobs.spark.internal.Submission;
import org.treesweep.jobs.storage.Folder;
import org.treesweep.jobs.sweep.internal.SweepDriver;
import org.treesweep.settings.Parameter;

/**
 * A run from its plan to its report. It parses no option and prints nothing.
 *
 * @param command the arguments that {@code run.json} records
 * @param programs those that the caller has given, which alone may be run
 * @param notices takes progress, and whatever else a user should know
 */
record LifeCycle(
    Engine engine,
    Configuration hadoop,
    List<String> command,
    Programs programs,
    Consumer<String> notices) {
  /** The key of {@code run.json} that names the submission which last overwrote the folder. */
  private static final String OVERWRITTEN_BY = "overwritten_by";

  private static final String DESCRIPTION = "spark.job.description";

  /**
   * Runs what the folder lacks of the resolved settings, after deleting what is to be overwritten.
   *
   * @param session is asked only once the settings and the folder have passed their checks
   */
  Results run(Config settings, Folder folder, Deletion overwrite, Supplier<SparkSession> session) {
    Plan plan = plan(settings);
    SweepDriver sweep = new SweepDriver(plan, engine, hadoop, programs, notices);
    Workspace.check(folder);
    SparkSession spark = session.get();
    sweep.checkMemory(spark);
    String description = spark.sparkContext().getLocalProperty(DESCRIPTION);
    try (Workspace locked = Workspace.take(folder, notices)) {
      begin(spark, sweep, locked, overwrite);
      long start = System.nanoTime();
      sweep.run(spark, locked);
      long swept = System.nanoTime();
      Results results = locked.results(spark);
      noticeMissingTrees(plan, folder);
      Map<String, Object> outcome = new TreeMap<>();
      if (Overrides.hasStudies(settings)) {
        notices.accept("Making curves, claims and figures.");
        Curves.write(results);
        Claims.write(results).ifPresent(lines -> outcome.put("verdicts", lines));
        outcome.put(
            "figures",
            Report.write(results, notices).stream().filter(name -> name.endsWith(".svg")).count());
      }
      Map<String, Double> seconds =
          Map.of(
              "trials",
              (swept - start) / 1e9,
              "curves_claims_report",
              (System.nanoTime() - swept) / 1e9);
      outcome.put("seconds", new TreeMap<>(seconds));
      locked.finish(outcome);
      return results;
    } finally {
      spark.sparkContext().setLocalProperty(DESCRIPTION, description);
    }
  }

  /**
   * Refuses what {@link #run} would refuse, and estimates its work. Starts no Spark, and writes
   * nothing.
   */
  String dryRun(Config settings, Folder folder, Deletion overwrite) {
    SweepDriver sweep = new SweepDriver(plan(settings), engine, hadoop, programs, notices);
    Workspace.check(folder);
    if (!folder.list(Lease.FOLDER).isEmpty()) {
      notices.accept(
          "Another run holds "
              + folder
              + ", or was killed there. If it is alive, files that seem missing or unrecorded may"
              + " be its work in progress.");
    }
    sweep.resume(folder, overwrite.and(Deletion.in(folder)));
    announce("--overwrite would delete", overwrite, folder);
    return sweep.estimate(hadoop);
  }

  private void noticeMissingTrees(Plan plan, Folder folder) {
    for (Experiment experiment : plan.experiments()) {
      if (experiment.extras().contains(Extra.TREES)
          && folder.list("trees/experiment=" + experiment.name()).isEmpty()) {
        notices.accept(
            experiment.name()
                + ": write asks for trees, but none of its rows stands for one tree with links, so"
                + " none was written.");
      }
    }
  }

  private Plan plan(Config settings) {
    Plan plan = Plan.of(ProgramRecords.add(settings, programs, notices));
    Report.check(plan);
    Claims.check(plan).forEach(notices);
    return plan;
  }

  /** Fits the sweep to the folder, and only then records the run and deletes anything. */
  private void begin(SparkSession spark, SweepDriver sweep, Workspace locked, Deletion asked) {
    Folder folder = locked.folder();
    Optional<String> submission =
        Submission.id(spark).map(id -> id + "/" + Integer.toHexString(command.hashCode()));
    Optional<String> overwriter =
        RunFile.in(folder)
            .map(RunFile::content)
            .filter(run -> run.hasPath(OVERWRITTEN_BY))
            .map(run -> run.getString(OVERWRITTEN_BY));
    Deletion overwrite = asked;
    if (!asked.equals(Deletion.NONE)) {
      if (submission.isPresent() && submission.equals(overwriter)) {
        notices.accept(
            "The driver was restarted. Its first attempt has done the --overwrite, so this one"
                + " resumes.");
        overwrite = Deletion.NONE;
      }
      overwriter = submission;
    }
    Deletion deletion = overwrite.and(Deletion.in(folder));
    Map<String, Object> settings = sweep.resume(folder, deletion);
    announce("--overwrite deletes", overwrite, folder);
    String version =
        Objects.requireNonNullElse(
            LifeCycle.class.getPackage().getImplementationVersion(), "unpackaged");
    Map<String, Object> circumstances = new TreeMap<>(deletion.keys());
    overwriter.ifPresent(id -> circumstances.put(OVERWRITTEN_BY, id));
    circumstances.put("command", command);
    circumstances.put("notices", sweep.notices(folder));
    circumstances.put("distances", Parameter.spelling(engine));
    circumstances.put(
        "versions",
        new TreeMap<>(
            Map.of(
                "treesweep",
                version,
                "spark",
                spark.version(),
                "java",
                Runtime.version().toString())));
    locked.begin(settings, circumstances);
  }

  private void announce(String start, Deletion overwrite, Folder folder) {
    if (!overwrite.equals(Deletion.NONE)) {
      List<String> files =
          TaskFiles.in(folder).stream()
              .filter(file -> overwrite.covers(TaskFiles.experiment(file)))
              .toList();
      String what =
          files.isEmpty()
              ? "nothing"
              : "the results of "
                  + String.join(", ", TaskFiles.experiments(files))
                  + " ("
                  + files.size()
                  + " files)";
      notices.accept(start + " " + what + " in " + folder + ".");
    }
  }
}
