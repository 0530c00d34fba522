package org.treesweep.jobs;

import com.typesafe.config.Config;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkFiles;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.graphframes.GraphFrame;
import org.treesweep.jobs.distances.Engine;
import org.treesweep.jobs.plan.FilePaths;
import org.treesweep.jobs.plan.Overrides;
import org.treesweep.jobs.plan.SettingsFile;
import org.treesweep.jobs.programs.internal.ExternalProgram;
import org.treesweep.jobs.programs.internal.Programs;
import org.treesweep.jobs.results.Results;
import org.treesweep.jobs.results.RunFile;
import org.treesweep.jobs.results.internal.Deletion;
import org.treesweep.jobs.spark.Spark;
import org.treesweep.jobs.storage.Folder;
import org.treesweep.settings.BadInputException;

/**
 * Runs Treesweep in a Spark session that the caller owns.
 *
 * <pre>{@code
 * Results results = Treesweep.on(spark).run("mine.conf", "hdfs://host/sweeps/mine");
 * Dataset<Row> curves = results.table("curves");
 * }</pre>
 *
 * <p>It never stops the session, prints to standard output, or touches the caller's settings, views
 * and cached data. Its jobs belong to the calling thread's job group, and cancelling that leaves a
 * folder which the same call resumes. Bad input is thrown as a {@link BadInputException}. The
 * executors need Treesweep's jar, as {@code spark.jars} gives it to them.
 *
 * <p>An instance is immutable: each {@code with} method returns a changed copy.
 */
public final class Treesweep {
  private final Supplier<SparkSession> session;

  /** Hadoop's settings, and the files that Spark ships, which are known before it is started. */
  private final Configuration hadoop;

  private final Supplier<List<String>> shipped;
  private final Map<String, String> commands = new LinkedHashMap<>();
  private final Map<String, GraphFrame> networks = new LinkedHashMap<>();
  private Engine engine = Engine.GRAPHFRAMES;
  private Duration timeout = ExternalProgram.USUAL_TIMEOUT;
  private Deletion overwrite = Deletion.NONE;
  private Consumer<String> notices = System.err::println;
  private List<String> arguments = List.of();

  private Treesweep(
      Supplier<SparkSession> session, Configuration hadoop, Supplier<List<String>> shipped) {
    this.session = session;
    this.hadoop = hadoop;
    this.shipped = shipped;
  }

  /** Treesweep in a session, with the defaults of the command line. */
  public static Treesweep on(SparkSession spark) {
    SparkContext context = spark.sparkContext();
    return new Treesweep(
        () -> spark, context.hadoopConfiguration(), () -> copiesOfShipped(context));
  }

  /**
   * The same for an application that {@code spark-submit} starts, as the command line is. The
   * session is asked for only when there is work for it, so wrong settings are refused without the
   * wait for Spark. File systems and shipped files are those that {@code spark-submit} was given.
   */
  public static Treesweep onDemand(Supplier<SparkSession> session) {
    return new Treesweep(session, Spark.hadoop(), Programs::submittedFiles);
  }

  /** Computes distances with this engine, and not with GraphFrames. The rows are the same. */
  public Treesweep withDistances(Engine value) {
    return changed(copy -> copy.engine = value);
  }

  /** Sends progress and notices here, and not to standard error. */
  public Treesweep withNotices(Consumer<String> value) {
    return changed(copy -> copy.notices = value);
  }

  /** Deletes the results in the folder before a run, so that it starts anew. */
  public Treesweep withOverwrite() {
    return changed(copy -> copy.overwrite = Deletion.ALL);
  }

  /** Deletes the results of these experiments before a run, and keeps those of the others. */
  public Treesweep withOverwriteOf(List<String> experiments) {
    return changed(copy -> copy.overwrite = new Deletion(false, Set.copyOf(experiments)));
  }

  /** Has {@code run.json} and the report record these as the arguments that started the run. */
  public Treesweep withCommand(List<String> value) {
    return changed(copy -> copy.arguments = List.copyOf(value));
  }

  /**
   * Gives an algorithm that a program computes, as {@code --program} does. Its files reach the
   * executors through {@code spark.files} or {@code SparkContext.addFile}.
   *
   * @param name what the settings call it among their algorithms
   * @param command a line for the shell
   */
  public Treesweep withProgram(String name, String command) {
    return changed(copy -> copy.commands.put(name, command));
  }

  /** Lets a program take this long for one answer, and not a minute. */
  public Treesweep withProgramTimeout(Duration value) {
    return changed(copy -> copy.timeout = value);
  }

  /**
   * Gives a network to every experiment whose topology names neither a generator nor files. Columns
   * of the vertices and the edges are attributes, as in a network file, and the options for reading
   * one apply. Nodes are numbered in the order of their ids.
   *
   * <p>The network is copied into the results folder, so that a trial can be replayed later.
   */
  public Treesweep withNetwork(String name, GraphFrame graph) {
    return changed(copy -> copy.networks.put(name, graph));
  }

  /**
   * The same for a table of links, whose ends are {@code src} and {@code dst}, or {@code source}
   * and {@code target}.
   */
  public Treesweep withNetwork(String name, Dataset<Row> links) {
    return withNetwork(name, GivenGraph.ofLinks(links));
  }

  /**
   * Runs the trials that a folder lacks, and writes its tables, figures and report.
   *
   * @param settings the path or URI of a settings file; or its text, which has a brace or a line
   *     end
   * @param out the results folder, on any file system that the session knows
   */
  public Results run(String settings, String out) {
    boolean isText = settings.matches("(?s).*[{\\n].*");
    return run(
        isText
            ? SettingsFile.parse(settings, () -> hadoop)
            : SettingsFile.read(settings, () -> hadoop),
        out);
  }

  /** The same for settings that have been parsed. They need not be resolved. */
  public Results run(Config settings, String out) {
    Folder folder = Folder.at(out, hadoop);
    return lifeCycle(out)
        .run(GivenGraph.store(networks, resolve(settings), folder), folder, overwrite, session);
  }

  /**
   * Refuses what {@link #run} would refuse, and returns a table of the work that it would do. It
   * needs no session and writes nothing, so it cannot take a network given by {@link #withNetwork}.
   */
  public String dryRun(Config settings, String out) {
    if (!networks.isEmpty()) {
      throw new BadInputException(
          "A dry run writes nothing, so it cannot take the given networks. Name them as files in"
              + " the settings.");
    }
    return lifeCycle(out).dryRun(resolve(settings), Folder.at(out, hadoop), overwrite);
  }

  /** Opens the results folder of an earlier run, and says in a notice if it is not whole. */
  public Results open(String location) {
    Folder folder = Folder.at(location, hadoop);
    RunFile run = Results.check(folder);
    Results results = new Results(session.get(), folder, run);
    results.problems().forEach(notices);
    return results;
  }

  /**
   * The least total weight from each vertex to each one that it can reach, itself included, as rows
   * of {@code src}, {@code dst} and {@code distance}. Edges are directed, as they are in a
   * GraphFrame. The graph and its table of distances must fit on one machine.
   *
   * @param weight a numeric column of the edges, with no null and nothing negative
   */
  public Dataset<Row> distances(GraphFrame graph, String weight) {
    return new AllPairs(graph, weight, notices).compute(session.get(), engine);
  }

  private Config resolve(Config settings) {
    return FilePaths.anchor(new Overrides(List.of(), List.of()).applyTo(settings), hadoop);
  }

  private LifeCycle lifeCycle(String out) {
    List<String> files = shipped.get();
    List<ExternalProgram> programs =
        commands.entrySet().stream()
            .map(
                each ->
                    ExternalProgram.of(
                        each.getKey(), each.getValue(), timeout, files, () -> hadoop))
            .toList();
    return new LifeCycle(
        engine,
        hadoop,
        arguments.isEmpty() ? List.of("run", "SETTINGS", "--out", out) : arguments,
        new Programs(programs),
        notices);
  }

  /**
   * Spark lists the addresses from which executors fetch the files. The driver has its own copies.
   */
  private static List<String> copiesOfShipped(SparkContext context) {
    return Programs.files(context.listFiles().mkString(",")).stream()
        .map(address -> SparkFiles.get(URI.create(address).getPath().replaceFirst(".*/", "")))
        .filter(path -> Files.isRegularFile(Path.of(path)))
        .toList();
  }

  private Treesweep changed(Consumer<Treesweep> change) {
    Treesweep copy = new Treesweep(session, hadoop, shipped);
    copy.arguments = arguments;
    copy.commands.putAll(commands);
    copy.networks.putAll(networks);
    copy.engine = engine;
    copy.timeout = timeout;
    copy.overwrite = overwrite;
    copy.notices = notices;
    change.accept(copy);
    return copy;
  }
}
