package org.treesweep.jobs.sweep.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.treesweep.jobs.distances.Engine;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.jobs.results.Chunk;
import org.treesweep.jobs.results.RunFile;
import org.treesweep.jobs.results.Workspace;
import org.treesweep.jobs.topologies.Sources;
import org.treesweep.settings.BadInputException;

/** Runs what a plan asks for and a folder lacks, chunk by chunk. */
public final class SweepDriver {
  private static final int ATTEMPTS = 3;

  private final Plan plan;
  private final Engine engine;
  private final Sources sources;
  private final Consumer<String> notices;
  private Agenda agenda;

  /** Reads and checks all input. Starts no Spark, and writes nothing. */
  public SweepDriver(Plan plan, Engine engine, Configuration hadoop, Consumer<String> notices) {
    this.plan = plan;
    this.engine = engine;
    this.notices = notices;
    sources = new Sources(hadoop, notices);
    agenda = new Agenda(plan.seed(), plan.experiments(), sources, notices);
  }

  /** What a run into an empty folder would do, from a small sample run in this thread. */
  public String estimate(Configuration hadoop) {
    return DryRunEstimate.of(plan, agenda, hadoop);
  }

  /** Refuses topologies whose distances cannot fit in an executor. */
  public void checkMemory(SparkSession spark) {
    Capacity capacity = Capacity.of(spark);
    agenda.pending().forEach(slices -> slices.forEach(slice -> capacity.check(slice, engine)));
  }

  /** Takes the folder's finished work into account, and returns the settings of all of it. */
  public Map<String, Object> resume(Workspace workspace) {
    Optional<RunFile> earlier = workspace.recover();
    List<String> others =
        earlier.map(run -> Resumption.others(plan, run, workspace.ledger())).orElse(List.of());
    if (!others.isEmpty()) {
      notices.accept(
          "The folder also holds "
              + String.join(", ", others)
              + ", which stay"
              + (earlier.get().isComplete() ? "." : ", and are finished too."));
      if (!earlier.get().isComplete()) {
        Plan stored = Plan.of(earlier.get().settings());
        agenda =
            new Agenda(
                plan.seed(),
                Stream.concat(others.stream().map(stored::experiment), plan.experiments().stream())
                    .toList(),
                sources,
                notice -> {});
      }
    }
    earlier.ifPresent(run -> Resumption.apply(agenda, run, plan, workspace));
    return Resumption.settings(plan, earlier, others);
  }

  /** Runs and commits all that is pending. */
  public void run(SparkSession spark, Workspace workspace) {
    List<List<Slice>> pending = agenda.pending();
    Scheduler scheduler = new Scheduler(pending, engine);
    Progress progress = new Progress(pending, workspace.ledger().next() > 0, notices);
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Broadcast<SerializableConfiguration> hadoop =
        context.broadcast(new SerializableConfiguration(context.hadoopConfiguration()));
    while (scheduler.hasNext()) {
      Capacity capacity = Capacity.of(spark);
      List<List<Slice>> shares =
          scheduler.next(
              capacity,
              plan.batchBytes()
                  .map(bytes -> bytes * capacity.cores())
                  .orElse(capacity.batchBytes()));
      int chunk = workspace.ledger().next();
      List<ChunkTask> tasks =
          IntStream.range(0, shares.size())
              .mapToObj(
                  i ->
                      new ChunkTask(
                          new TrialRunner(
                              agenda.seed(), shares.get(i), workspace.folder().toString()),
                          hadoop,
                          workspace.folder().uri(),
                          String.format(Locale.ROOT, "part-%05d-%04d.parquet", chunk, i)))
              .toList();
      context.setJobDescription("Chunk " + chunk + ": topologies, distances and studies");
      List<ChunkTask.Report> reports = attempt(spark, tasks);
      List<Timed> timed = new ArrayList<>();
      for (int i = 0; i < shares.size(); i++) {
        for (int j = 0; j < shares.get(i).size(); j++) {
          timed.add(new Timed(shares.get(i).get(j), reports.get(i).seconds()[j]));
        }
      }
      workspace.commit(
          new Chunk(
              done(shares.stream().flatMap(List::stream).toList()),
              reports.stream().flatMap(report -> report.files().stream()).toList()));
      scheduler.learn(timed);
      progress.advance(timed, scheduler.secondsLeft());
    }
    context.setJobDescription("Curves, claims and figures");
    hadoop.destroy();
  }

  /** A batch that lost an executor, and with it a local checkpoint, is run again from its seeds. */
  private List<ChunkTask.Report> attempt(SparkSession spark, List<ChunkTask> tasks) {
    boolean isRouted =
        tasks.stream()
            .flatMap(task -> task.trials().slices().stream())
            .anyMatch(slice -> slice.tableCount() > 0);
    for (int attempt = 1; ; attempt++) {
      try {
        return (isRouted ? engine : Engine.LOCAL).run(spark, tasks);
      } catch (Exception e) {
        // Scala throws the checked SparkException without declaring it.
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
          if (cause instanceof BadInputException || cause instanceof TrialFailure) {
            throw (RuntimeException) cause;
          }
        }
        if (!(e instanceof SparkException)
            || attempt == ATTEMPTS
            || spark.sparkContext().isLocal()
            || spark.sparkContext().isStopped()) {
          throw e;
        }
        notices.accept(
            "A chunk failed, and is run again: "
                + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
      }
    }
  }

  /** How far each job has come. Its trials are taken in order, so the last slice's end says it. */
  private static List<Chunk.Done> done(List<Slice> slices) {
    Map<List<Object>, Chunk.Done> done = new LinkedHashMap<>();
    for (Slice slice : slices) {
      String source = slice.source().id();
      for (Job job : slice.jobs()) {
        List<String> parts = job.parts();
        done.merge(
            List.of(job.experiment(), job.point(), source, parts),
            new Chunk.Done(
                job.experiment(), job.point(), source, slice.source().name(), parts, slice.to()),
            (a, b) -> a.trials() >= b.trials() ? a : b);
      }
    }
    return List.copyOf(done.values());
  }
}
