package org.treesweep.jobs.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.spark.SparkException;
import org.treesweep.jobs.claims.Claims;
import org.treesweep.jobs.curves.Curves;
import org.treesweep.jobs.figures.Data;
import org.treesweep.jobs.figures.Figure;
import org.treesweep.jobs.figures.Gallery;
import org.treesweep.jobs.figures.Picture;
import org.treesweep.jobs.figures.Sheet;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.jobs.results.CurvePoint;
import org.treesweep.jobs.results.OwnFiles;
import org.treesweep.jobs.results.Results;
import org.treesweep.jobs.results.internal.UnreadableFile;
import org.treesweep.jobs.spark.internal.Cancellation;
import org.treesweep.jobs.text.Json;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Parameter;
import org.treesweep.study.Column;

/** Draws the figures of a run, and writes them and the report's page into its folder. */
public final class Report {
  private static final String PAGE = "report.html";

  private static final int PAINTERS = 3;

  private Report() {}

  /** Checks every declared figure, before any Spark job. */
  public static void check(Plan plan) {
    Figure.checkAll(plan);
  }

  /**
   * Writes the figures and the page, and returns their names in the folder. A figure that cannot be
   * drawn costs no other: the page and a notice say why it is missing.
   */
  public static List<String> write(Results results, Consumer<String> notices) {
    return write(results, results.problems(), notices, notices);
  }

  /** Makes the curves and claims if they are missing, and then the figures and the page anew. */
  public static List<String> remake(Results results, Consumer<String> notices) {
    return remake(results, notices, notices);
  }

  /** The same, with what is missing told apart from what only looks otherwise than was asked. */
  public static List<String> remake(
      Results results, Consumer<String> notices, Consumer<String> remarks) {
    List<String> problems = new ArrayList<>(results.problems());
    for (Experiment experiment : results.plan().experiments()) {
      if (!experiment.columns(Column.Role.METRIC).isEmpty()
          && !hasRows(results, experiment.table(), experiment)) {
        String table = "The table " + experiment.table();
        problems.add(table + " has no rows of the experiment " + experiment.name() + ".");
      }
    }
    boolean isWhole = problems.isEmpty();
    Predicate<Experiment> isMeasured =
        experiment -> hasRows(results, experiment.table(), experiment);
    if (!results.run().isComplete() || !isSound(results, "curves", isMeasured)) {
      attempt("The curves are missing, and cannot be made again", () -> Curves.write(results))
          .ifPresent(problems::add);
    }
    if (!isSound(
        results, VerdictSection.TABLE, experiment -> !experiment.claims().keys().isEmpty())) {
      if (isWhole) {
        attempt("The claims are missing, and cannot be made again", () -> Claims.write(results))
            .ifPresent(problems::add);
      } else {
        problems.add("Verdicts are missing, and are made only from a whole run.");
      }
    }
    problems.forEach(notices);
    return write(results, problems, notices, remarks);
  }

  private static List<String> write(
      Results results, List<String> known, Consumer<String> notices, Consumer<String> remarks) {
    List<String> problems = new ArrayList<>(known);
    Consumer<String> complain = notices.andThen(problems::add);
    List<Figure> figures = Figure.of(results.plan());
    Gallery gallery = new Gallery(results.plan());
    fetch(gallery, figures, new Data(results), complain);
    List<String> written = new ArrayList<>();
    Map<String, Picture> pictures =
        gallery.draw(
            (name, bytes) -> {
              written.add(OwnFiles.FIGURES + "/" + name);
              results.folder().write(OwnFiles.FIGURES + "/" + name, bytes);
            },
            remarks);
    List<Sheet> claims = new ArrayList<>();
    attempt("The verdicts are missing", () -> VerdictSection.read(results).ifPresent(claims::add))
        .ifPresent(complain);
    List<CurvePoint> curves = new ArrayList<>();
    attempt("The means are missing", () -> curves.addAll(results.curves())).ifPresent(complain);
    Data data = new Data(results);
    Notices caveats =
        new Notices(results, experiment -> curves.isEmpty() ? List.of() : data.caveats(experiment));
    Map<String, String> files = new LinkedHashMap<>();
    List<Map<String, Object>> index = new ArrayList<>();
    for (Figure figure : figures) {
      Picture picture = pictures.get(figure.name());
      if (picture != null) {
        index.add(entry(figure, picture));
      }
    }
    files.put(
        OwnFiles.INDEX,
        index.stream().map(Json::line).collect(Collectors.joining(",\n", "[\n", "\n]\n")));
    files.put(
        PAGE,
        new ReportPage(results, caveats, figures, pictures)
            .html(claims.stream().findFirst(), curves, problems));
    files.forEach(results.folder()::write);
    written.addAll(files.keySet());
    return List.copyOf(written);
  }

  /**
   * Fetches the numbers of several at once: most of a figure's time goes into planning its query on
   * the driver.
   */
  private static void fetch(
      Gallery gallery, List<Figure> figures, Data data, Consumer<String> complain) {
    ExecutorService pool = Executors.newFixedThreadPool(PAINTERS);
    try {
      List<CompletableFuture<Optional<String>>> problems = new ArrayList<>();
      for (Figure figure : figures) {
        String loss = "The figure " + figure.name() + " is missing";
        Runnable work = () -> gallery.add(figure, data);
        problems.add(CompletableFuture.supplyAsync(() -> attempt(loss, work), pool));
      }
      problems.forEach(problem -> problem.join().ifPresent(complain));
    } finally {
      pool.shutdownNow();
    }
  }

  private static Map<String, Object> entry(Figure figure, Picture picture) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("name", figure.name());
    entry.put("experiment", figure.experiment().name());
    entry.put("kind", Parameter.spelling(figure.kind()));
    entry.put("title", figure.title());
    entry.put("caption", figure.caption());
    entry.put("notes", picture.notes());
    entry.put(OwnFiles.HAS_PDF, true);
    entry.putAll(picture.layout());
    return entry;
  }

  /**
   * Whether a derived table can be read, and has rows of every experiment that should have some.
   */
  private static boolean isSound(Results results, String table, Predicate<Experiment> isExpected) {
    List<Experiment> expected = results.plan().experiments().stream().filter(isExpected).toList();
    if (expected.isEmpty()
        || !expected.stream().allMatch(experiment -> hasRows(results, table, experiment))) {
      return expected.isEmpty();
    }
    return attempt(table, () -> results.sql("SELECT * FROM " + table).collectAsList()).isEmpty();
  }

  private static boolean hasRows(Results results, String table, Experiment experiment) {
    return !results.folder().list(table + "/experiment=" + experiment.name()).isEmpty();
  }

  /**
   * Does some work. If it meets bad input or an unreadable file, returns a sentence that says what
   * is lost and why.
   */
  private static Optional<String> attempt(String loss, Runnable work) {
    try {
      work.run();
      return Optional.empty();
    } catch (Exception e) {
      // Scala throws the checked SparkException without declaring it.
      if (!(e instanceof BadInputException
              || e instanceof SparkException
              || e instanceof UnreadableFile)
          || Cancellation.caused(e)) {
        throw e;
      }
      return Optional.of(loss + ": " + reason(e));
    }
  }

  private static String reason(Exception failure) {
    if (failure instanceof BadInputException) {
      // The user wrote the key in the settings, not at this line of run.json.
      return String.valueOf(failure.getMessage()).replaceFirst("^.*run\\.json, line \\d+: ", "");
    }
    return UnreadableFile.behind(failure)
        .map(UnreadableFile::getMessage)
        .orElse(String.valueOf(failure.getMessage()).lines().findFirst().orElse(""));
  }
}
