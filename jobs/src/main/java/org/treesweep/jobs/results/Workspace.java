package org.treesweep.jobs.results;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValueFactory;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.spark.sql.SparkSession;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.results.internal.ChunkLog;
import org.treesweep.jobs.results.internal.Deletion;
import org.treesweep.jobs.results.internal.Lease;
import org.treesweep.jobs.storage.Folder;
import org.treesweep.settings.BadInputException;

/** A results folder held for writing by one run. */
public final class Workspace implements AutoCloseable {
  /** The folder of the networks that a caller of the library gave as DataFrames. */
  public static final String GIVEN_NETWORKS = "_networks";

  /** The tables that are made from the others at the end of every run. */
  static final List<String> DERIVED = List.of("curves", "claims");

  private final Folder folder;
  private final Lease lease;
  private final Map<String, Object> record = new LinkedHashMap<>();
  private ChunkLog log;

  private Workspace(Folder folder, Lease lease) {
    this.folder = folder;
    this.lease = lease;
    log = new ChunkLog(folder, Deletion.in(folder));
  }

  /** Refuses a folder that holds anything but results. Changes nothing. */
  public static void check(Folder folder) {
    boolean isFree =
        !folder.exists("")
            || (folder.isFolder("")
                && Set.of(Lease.FOLDER, RunFile.SPARE, GIVEN_NETWORKS)
                    .containsAll(folder.list("").keySet()));
    if (!isFree && (!folder.isFolder("") || RunFile.in(folder).isEmpty())) {
      throw new BadInputException(
          folder
              + ": holds something other than Treesweep's results, and is never overwritten. Give a"
              + " new or empty folder with --out.");
    }
  }

  /** Takes a new, empty or results folder, unless another run is using it. */
  public static Workspace take(Folder folder, Consumer<String> notices) {
    check(folder);
    try {
      Workspace locked = new Workspace(folder, Lease.take(folder, notices));
      OwnFiles.keepUsersPdfs(folder, notices);
      return locked;
    } catch (UncheckedIOException e) {
      throw new BadInputException(
          folder + ": cannot be written (" + e.getMessage() + "). Give another folder with --out.");
    }
  }

  public Folder folder() {
    return folder;
  }

  public Ledger ledger() {
    return new Ledger(log);
  }

  /** Deletes the results, and leaves any other file that was put beside them. */
  public void clear() {
    RunFile.in(folder)
        .ifPresent(
            run -> {
              Map<String, Object> content = new Block("", run.content().root()).plain();
              content.putAll(Map.of("complete", false, "settings", Map.of()));
              content.putAll(Deletion.ALL.keys());
              RunFile.write(folder, content);
              deleteDerived();
              tidy(content);
            });
  }

  /** Finishes what a killed run left, and returns the run file of earlier work, if any. */
  public Optional<RunFile> recover() {
    if (!Deletion.in(folder).equals(Deletion.NONE)) {
      deleteDerived();
    }
    RunFile.in(folder).ifPresent(run -> tidy(new Block("", run.content().root()).plain()));
    log.verify();
    return RunFile.in(folder).filter(run -> log.next() > 0);
  }

  /**
   * Records a run as unfinished, finishes what a killed run left, and deletes what the new rows
   * will outdate.
   *
   * @param circumstances further keys of {@code run.json}, which may note an overwrite to be done
   */
  public void begin(Map<String, Object> settings, Map<String, Object> circumstances) {
    record.put("format_version", RunFile.FORMAT_VERSION);
    record.put("complete", false);
    record.putAll(circumstances);
    record.put("settings", settings);
    RunFile.write(folder, record);
    deleteDerived();
    tidy(record);
  }

  /**
   * Recovers the chunks. A deletion that {@code run.json} notes is done, and its note removed. The
   * derived tables must be gone by then, since they may hold what it deletes.
   */
  private void tidy(Map<String, Object> content) {
    Deletion deletion = Deletion.in(folder);
    new ChunkLog(folder, deletion).recover();
    if (content.keySet().removeAll(deletion.keys().keySet())) {
      RunFile.write(folder, content);
    }
    log = new ChunkLog(folder, Deletion.NONE);
  }

  private void deleteDerived() {
    DERIVED.forEach(folder::delete);
    OwnFiles.deleteAllFigures(folder);
    folder.delete("report.html");
  }

  public void commit(Chunk chunk) {
    lease.check();
    log.commit(chunk);
  }

  /** The results as they will be once {@link #finish} has been called. */
  public Results results(SparkSession spark) {
    Config content =
        Results.check(folder).content().withValue("complete", ConfigValueFactory.fromAnyRef(true));
    return new Results(spark, folder, new RunFile(content));
  }

  /** Records the run as complete, with these further keys. */
  public void finish(Map<String, Object> more) {
    lease.check();
    record.put("complete", true);
    record.putAll(more);
    RunFile.write(folder, record);
    folder.delete(Ledger.WORK);
  }

  @Override
  public void close() {
    lease.close();
  }
}
