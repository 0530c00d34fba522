package org.treesweep.jobs.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.jobs.results.internal.ChunkLog;
import org.treesweep.jobs.results.internal.Deletion;
import org.treesweep.jobs.spark.Spark;
import org.treesweep.jobs.storage.Folder;
import org.treesweep.jobs.storage.Schema;
import org.treesweep.jobs.storage.TableFile;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Spelling;

/** A results folder opened for reading: its plan, its tables in SQL, and its curves. */
public final class Results {
  private final SparkSession callers;
  private final Folder folder;
  private final RunFile run;
  private final ChunkLog log;
  private final ChunkLog.Inventory inventory;
  private final Set<String> registered = ConcurrentHashMap.newKeySet();
  private @Nullable SparkSession own;
  private @Nullable Plan plan;
  private @Nullable List<CurvePoint> curves;

  /** Opens a folder whose run file has been read. */
  public Results(SparkSession spark, Folder folder, RunFile run) {
    callers = spark;
    this.folder = folder;
    this.run = run;
    log = new ChunkLog(folder, Deletion.in(run));
    inventory = log.inventory();
  }

  /** The folder's run file, or bad input if it has none. Starts no Spark. */
  public static RunFile check(Folder folder) {
    if (!folder.isFolder("")) {
      throw new BadInputException(folder + ": no such folder. Give the --out folder of a run.");
    }
    return RunFile.in(folder)
        .orElseThrow(
            () ->
                new BadInputException(
                    folder
                        + ": run.json is missing or damaged, so this is not a results folder. Give"
                        + " the --out folder of a run."));
  }

  public Folder folder() {
    return folder;
  }

  public RunFile run() {
    return run;
  }

  /** The session in which {@link #sql} runs. */
  public synchronized SparkSession spark() {
    if (own == null) {
      own = Spark.sessionBeside(callers);
    }
    return own;
  }

  /** The context of that session. Unlike the session, it does not set Spark SQL up. */
  public SparkContext context() {
    return callers.sparkContext();
  }

  /** Every experiment in the folder, as {@code run.json} records it. */
  public synchronized Plan plan() {
    if (plan == null) {
      plan = Plan.of(run.settings());
    }
    return plan;
  }

  /** What is missing from the folder, a sentence each; nothing if it is whole. */
  public List<String> problems() {
    List<String> problems = new ArrayList<>();
    if (!run.isComplete()) {
      problems.add(
          "This run is unfinished, so its tables hold only the chunks done so far. Repeat its"
              + " command, without any --overwrite, to finish it.");
    } else if (!inventory.missing().isEmpty()) {
      problems.add(log.describeMissing(inventory.missing()));
    }
    return problems;
  }

  /** The names of the tables that hold rows. */
  public List<String> tables() {
    return folder.list("").keySet().stream()
        .filter(name -> name.matches("[a-z][a-z0-9_]*") && folder.isFolder(name))
        .filter(
            name ->
                folder.list(name).keySet().stream()
                    .anyMatch(entry -> entry.startsWith("experiment=")))
        .filter(name -> !paths(name).isEmpty())
        .toList();
  }

  /** One of the {@link #tables}, such as {@code curves}. Any other name is bad input. */
  public Dataset<Row> table(String name) {
    if (!name.matches("[a-z][a-z0-9_]*") || !has(name)) {
      throw new BadInputException(
          folder + ": has no table '" + name + "'. " + Spelling.advice(name, tables()));
    }
    return sql("SELECT * FROM " + name);
  }

  /** Where the report is: a path, or a URI on another file system. */
  public String report() {
    return folder.show("report.html");
  }

  /** Whether a table holds rows. */
  public boolean has(String table) {
    return registered.contains(table) || !paths(table).isEmpty();
  }

  /** The length of each Parquet file that SQL reads for a table, by its name in the folder. */
  public SortedMap<String, Long> lengths(String table) {
    Set<String> paths = Set.copyOf(paths(table));
    SortedMap<String, Long> files = new TreeMap<>();
    if (paths.isEmpty()) {
      return files;
    }
    checkUndamaged(table);
    for (String experiment : folder.list(table).keySet()) {
      if (experiment.startsWith("experiment=")) {
        folder
            .list(table + "/" + experiment)
            .forEach(
                (file, length) -> {
                  String name = table + "/" + experiment + "/" + file;
                  // Spark passes over hidden files, such as checksums.
                  if (paths.contains(table) ? !file.matches("[_.].*") : paths.contains(name)) {
                    files.put(name, length);
                  }
                });
      }
    }
    return files;
  }

  /** Runs a query that only reads, with every table under its name. A wrong one is bad input. */
  public Dataset<Row> sql(String query) {
    Set<String> words = Set.copyOf(Arrays.asList(query.toLowerCase(Locale.ROOT).split("\\W+")));
    folder.list("").keySet().stream().filter(words::contains).forEach(this::register);
    try {
      Queries.checkReadOnly(spark(), query);
      return spark().sql(query);
    } catch (Exception e) {
      // Scala throws this checked exception without declaring it.
      if (e instanceof AnalysisException wrong) {
        throw Queries.refusal(
            wrong,
            tables(),
            registered.stream()
                .filter(words::contains)
                .collect(Collectors.toMap(name -> name, name -> spark().table(name).columns())));
      }
      throw e;
    }
  }

  /** The {@code curves} table, in the order of the plan's experiments and points. */
  public synchronized List<CurvePoint> curves() {
    if (curves == null) {
      List<Row> rows =
          has(CurvePoint.SCHEMA.table()) ? sql("SELECT * FROM curves").collectAsList() : List.of();
      Map<String, Integer> order = new HashMap<>();
      plan().experiments().forEach(experiment -> order.put(experiment.name(), order.size()));
      curves =
          rows.stream()
              .map(CurvePoint::of)
              .sorted(Comparator.comparing(point -> order.getOrDefault(point.experiment(), 0)))
              .toList();
    }
    return curves;
  }

  /** Replaces the {@code curves} table. */
  public synchronized void replaceCurves(List<CurvePoint> points) {
    Map<String, List<@Nullable Object[]>> rows = new LinkedHashMap<>();
    points.forEach(
        point ->
            rows.computeIfAbsent(point.experiment(), name -> new ArrayList<>())
                .add(point.values()));
    replace(CurvePoint.SCHEMA, rows);
    curves = points;
  }

  /** Replaces a small table that is derived from the others, given its rows by experiment. */
  public void replace(Schema schema, Map<String, List<@Nullable Object[]>> rows) {
    registered.remove(schema.table());
    folder.delete(schema.table());
    rows.forEach(
        (experiment, list) -> {
          String temporary = Ledger.WORK + "/" + UUID.randomUUID();
          try (TableFile file =
              new TableFile(folder, temporary, schema, context().hadoopConfiguration())) {
            list.forEach(file::add);
          }
          folder.move(Map.of(temporary, schema.folder(experiment) + "/part-0.parquet"));
        });
  }

  private synchronized void register(String table) {
    if (registered.contains(table) || !folder.isFolder(table)) {
      return;
    }
    checkUndamaged(table);
    List<String> files = paths(table);
    if (!files.isEmpty()) {
      DataFrameReader reader =
          spark()
              .read()
              .option("basePath", folder.uri(table))
              .option("mergeSchema", true)
              .option("parquet.page.verify-checksum.enabled", true)
              .option("__globPaths__", false);
      Dataset<Row> rows =
          Queries.evaluate(
              () -> reader.parquet(files.stream().map(folder::uri).toArray(String[]::new)));
      rows.select(
              "experiment",
              Arrays.stream(rows.columns())
                  .filter(name -> !name.equals("experiment"))
                  .toArray(String[]::new))
          .createOrReplaceTempView(table);
      registered.add(table);
    }
  }

  private void checkUndamaged(String table) {
    List<String> damaged =
        inventory.missing().stream().filter(name -> name.startsWith(table + "/")).toList();
    if (run.isComplete() && !damaged.isEmpty()) {
      throw new BadInputException(
          folder + ": the table " + table + " is damaged. " + log.describeMissing(damaged));
    }
  }

  /** The table's folder; or, while a run is unfinished, the files of its whole chunks. */
  private List<String> paths(String table) {
    // While an overwrite is under way, the derived tables are partly deleted and out of date.
    if (run.isComplete()
        || (Workspace.DERIVED.contains(table) && Deletion.in(run).equals(Deletion.NONE))) {
      return folder.isFolder(table)
              && folder.list(table).keySet().stream()
                  .anyMatch(entry -> entry.startsWith("experiment="))
          ? List.of(table)
          : List.of();
    }
    return inventory.whole().stream().filter(name -> name.startsWith(table + "/")).toList();
  }
}
