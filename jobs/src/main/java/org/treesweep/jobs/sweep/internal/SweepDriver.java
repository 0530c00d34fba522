package org.treesweep.jobs.sweep.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.treesweep.jobs.distances.Engine;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Overrides;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.jobs.programs.internal.Programs;
import org.treesweep.jobs.results.RunFile;
import org.treesweep.jobs.results.Workspace;
import org.treesweep.jobs.results.internal.Deletion;
import org.treesweep.jobs.spark.internal.Cancellation;
import org.treesweep.jobs.spark.internal.DynamicAllocation;
import org.treesweep.jobs.storage.Folder;
import org.treesweep.jobs.topologies.Sources;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.internal.Offer;

/**
 * The driver's side of a sweep. It finds the trials that a plan asks for and a folder lacks, and
 * runs and commits them in chunks. A batch is one round of tasks, and a chunk is one or more
 * batches that are committed as a whole.
 */
public final class SweepDriver {
  private static final int ATTEMPTS = 3;

  private final Plan plan;
  private final Engine engine;
  private final Configuration hadoop;
  private final Programs programs;
  private final Sources sources;
  private final Consumer<String> notices;

  /** All that the plan asks for, whatever a folder has of it. */
  private final List<List<TrialRange>> wanted;

  private Agenda agenda;
  private Glossary glossary = new Glossary();
  private boolean isResumed;

  /** Reads and checks all input. Starts no Spark, and writes nothing. */
  public SweepDriver(
      Plan plan, Engine engine, Configuration hadoop, Programs programs, Consumer<String> notices) {
    this.programs = programs;
    this.plan = plan;
    this.engine = engine;
    this.hadoop = hadoop;
    this.notices = notices;
    sources = new Sources(hadoop, notices);
    agenda = new Agenda(plan.seed(), plan.experiments(), sources, programs, notices);
    wanted = agenda.pending();
    plan.experiments().stream()
        .flatMap(experiment -> glossary.offers(experiment).stream())
        .flatMap(offer -> offer.notice().stream())
        .distinct()
        .forEach(notices);
  }

  /** What a run into an empty folder would do, from a small sample run in this thread. */
  public String estimate(Configuration files) {
    if (isResumed) {
      notices.accept(
          String.format(
              Locale.ROOT,
              "The folder has rows already, and %,d trials are left. The estimate is for a new"
                  + " folder.",
              agenda.pending().stream().flatMap(List::stream).mapToLong(Progress::trials).sum()));
    }
    return DryRunEstimate.of(plan, wanted, files);
  }

  /** Refuses topologies whose distances cannot fit in an executor. */
  public void checkMemory(SparkSession spark) {
    ClusterCapacity capacity = ClusterCapacity.of(spark);
    wanted.forEach(ranges -> ranges.forEach(range -> capacity.check(range, engine)));
  }

  /**
   * Takes into account the folder's finished work that a deletion leaves, and returns the settings
   * of all experiments that the folder will then hold. Changes nothing in the folder.
   */
  public Map<String, Object> resume(Folder folder, Deletion deletion) {
    Resumption resumption = new Resumption(plan, folder, deletion);
    List<Experiment> others = resumption.others();
    List<Experiment> all = Stream.concat(others.stream(), plan.experiments().stream()).toList();
    if (!others.isEmpty()) {
      notices.accept(
          "The folder also holds "
              + others.stream().map(Experiment::name).collect(Collectors.joining(", "))
              + ", whose rows stay"
              + (resumption.isUnfinished() ? " and are finished too." : "."));
      if (resumption.isUnfinished()) {
        agenda = new Agenda(plan.seed(), all, sources, programs, notice -> {});
      }
    }
    isResumed = resumption.hasRows();
    glossary = isResumed ? new Glossary(folder, resumption.log(), all, hadoop) : new Glossary();
    resumption.apply(agenda, glossary, notices);
    return resumption.settings();
  }

  /**
   * By experiment, the notices that belong beside its results. The folder's other experiments keep
   * those that they have.
   */
  public Map<String, List<String>> notices(Folder folder) {
    Map<String, List<String>> all =
        new TreeMap<>(RunFile.in(folder).map(RunFile::notices).orElse(Map.of()));
    for (Experiment experiment : plan.experiments()) {
      List<String> own = new ArrayList<>(Overrides.notices(experiment));
      for (Offer<?> offer : glossary.offers(experiment)) {
        if (!offer.isBuiltIn()) {
          own.add(
              offer
                  .notice()
                  .orElse(offer.key() + " comes from a user's jar, and is no part of Treesweep."));
        }
      }
      own.addAll(agenda.caveats().getOrDefault(experiment.name(), List.of()));
      all.put(experiment.name(), own);
    }
    all.values().removeIf(List::isEmpty);
    return all;
  }

  /** Runs and commits all that is pending. */
  public void run(SparkSession spark, Workspace workspace) {
    try (DynamicAllocation allocation = new DynamicAllocation(spark)) {
      run(spark, workspace, allocation);
    }
  }

  private void run(SparkSession spark, Workspace workspace, DynamicAllocation allocation) {
    List<List<TrialRange>> pending = agenda.pending();
    if (!pending.isEmpty()) {
      glossary.write(workspace.folder(), agenda.experiments());
    }
    Map<String, ColumnLayout> layouts = glossary.layouts(agenda.experiments());
    String replay = TrialFailure.replayCommand(workspace.folder().toString(), programs);
    Scheduler scheduler = new Scheduler(pending, engine);
    Progress progress = new Progress(pending, isResumed, notices);
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Broadcast<SerializableConfiguration> files =
        context.broadcast(new SerializableConfiguration(context.hadoopConfiguration()));
    FileMerger merger = new FileMerger(context, files, workspace.folder());
    long start = System.nanoTime();
    OpenChunk open = new OpenChunk(start);
    while (scheduler.hasNext()) {
      ClusterCapacity capacity = ClusterCapacity.of(spark);
      List<List<TrialRange>> shares =
          scheduler.next(
              capacity,
              plan.batchBytes()
                  .map(bytes -> bytes * capacity.cores())
                  .orElse(capacity.batchBytes()),
              allocation.longestChunkSeconds());
      allocation.askFor(scheduler.tasksLeft());
      int chunk = workspace.ledger().next();
      int first = open.tasks();
      List<ChunkTask> tasks =
          IntStream.range(0, shares.size())
              .mapToObj(
                  i ->
                      new ChunkTask(
                          new TrialRunner(agenda.seed(), shares.get(i), layouts, replay),
                          files,
                          workspace.folder().uri(),
                          String.format(Locale.ROOT, "part-%05d-%04d.parquet", chunk, first + i)))
              .toList();
      context.setJobDescription("Chunk " + chunk + ": topologies, distances and studies");
      scheduler.learn(open.add(shares, attempt(spark, tasks)));
      if (!scheduler.hasNext()
          || open.isDue(scheduler.chunkSeconds(capacity, allocation.longestChunkSeconds()))) {
        open.commit(workspace, merger);
        progress.advance(open.ranges(), scheduler.secondsLeft());
        open = new OpenChunk(start);
      }
    }
    context.setJobDescription("Curves, claims and figures");
    files.destroy();
  }

  /** A batch that lost an executor, and with it a local checkpoint, is run again from its seeds. */
  private List<ChunkTask.Report> attempt(SparkSession spark, List<ChunkTask> tasks) {
    boolean isRouted =
        tasks.stream()
            .flatMap(task -> task.trials().ranges().stream())
            .anyMatch(range -> range.tableCount() > 0);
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
            || Cancellation.caused(e)
            || spark.sparkContext().isLocal()
            || spark.sparkContext().isStopped()) {
          throw e;
        }
        notices.accept(
            "A batch failed, and is run again: "
                + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
      }
    }
  }
}
