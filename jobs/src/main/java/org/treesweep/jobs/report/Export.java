package org.treesweep.jobs.report;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.figures.Sheet;
import org.treesweep.jobs.plan.Axis;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.results.CurvePoint;
import org.treesweep.jobs.results.OwnFiles;
import org.treesweep.jobs.results.Results;
import org.treesweep.jobs.storage.Folder;
import org.treesweep.jobs.storage.Schema;
import org.treesweep.jobs.text.Json;
import org.treesweep.jobs.text.Shell;
import org.treesweep.settings.BadInputException;
import org.treesweep.study.Column;

/** Copies a run's curves, claims and figures into text files that are small enough for git. */
public final class Export {
  private static final String ABOUT = "export.json";
  private static final String CURVES = "curves";
  private static final String CLAIMS = "claims.csv";
  private static final int DIGITS = 6;
  private static final List<String> STATISTICS =
      List.of(
          "metric", "unit", "n", "mean", "stddev", "ci_low", "ci_high", "min", "p50", "p90", "max");

  private Export() {}

  /** Refuses a folder that holds anything but an earlier export. */
  public static void check(Folder target) {
    if (target.exists("")
        && !(target.isFolder("") && (target.list("").isEmpty() || target.exists(ABOUT)))) {
      throw new BadInputException(
          target
              + ": holds something other than an export, and is never overwritten. Give a new or"
              + " empty folder with --out.");
    }
  }

  /**
   * Replaces the export in a folder, and returns its size in bytes.
   *
   * @param arguments those of the command that asks for it
   */
  public static long write(Results results, Folder target, List<String> arguments) {
    Folder source = results.folder();
    if (!results.problems().isEmpty()) {
      throw new BadInputException(
          source + ": only a whole run is exported. " + String.join(" ", results.problems()));
    }
    Map<String, String> files = new LinkedHashMap<>();
    Map<String, Object> about = new LinkedHashMap<>();
    about.put("format_version", 1);
    about.put("commands", List.of(command(results.run().command()), command(arguments)));
    about.put("versions", results.run().versions());
    about.put("seed", results.plan().seed());
    Map<String, Object> experiments = new LinkedHashMap<>();
    Map<String, List<CurvePoint>> curves =
        results.curves().stream().collect(Collectors.groupingBy(CurvePoint::experiment));
    for (Experiment experiment : results.plan().experiments()) {
      List<CurvePoint> own = curves.get(experiment.name());
      if (own == null
          && !experiment.columns(Column.Role.METRIC).isEmpty()
          && results.folder().exists(experiment.table() + "/experiment=" + experiment.name())) {
        throw missing(source, "the curves of " + experiment.name());
      }
      files.put(
          CURVES + "/" + experiment.name() + ".csv",
          sheet(experiment, own == null ? List.of() : own).csv(DIGITS));
      experiments.put(experiment.name(), about(experiment));
    }
    about.put("experiments", experiments);
    VerdictSection.read(results).ifPresent(claims -> files.put(CLAIMS, claims.csv(DIGITS)));
    if (!files.containsKey(CLAIMS)
        && results.plan().experiments().stream()
            .anyMatch(experiment -> !experiment.claims().keys().isEmpty())) {
      throw missing(source, "the claims");
    }
    for (String name : figureFiles(source)) {
      files.put(name, source.read(name).orElseThrow(() -> missing(source, name)));
    }
    // Written first, so that an export that was cut short is known as one, and can be replaced.
    long bytes = target.write(ABOUT, Json.pretty(about));
    List.of(CURVES, CLAIMS).forEach(target::delete);
    OwnFiles.deleteFigures(target);
    for (Map.Entry<String, String> file : files.entrySet()) {
      bytes += target.write(file.getKey(), file.getValue());
    }
    return bytes;
  }

  /** A command line for people to paste. */
  static String command(List<String> arguments) {
    return "./submit.sh " + arguments.stream().map(Shell::quote).collect(Collectors.joining(" "));
  }

  private static Map<String, Object> about(Experiment experiment) {
    Map<String, Object> about = new TreeMap<>(Map.of("title", experiment.title()));
    about.put("paper", experiment.paper().orElse(""));
    about.put("study", experiment.study().name());
    about.put("trials", experiment.trials());
    return about;
  }

  /** The index of the figures, and the files that it lists. */
  private static List<String> figureFiles(Folder source) {
    List<String> names = new ArrayList<>(List.of(OwnFiles.INDEX));
    try {
      String index = source.read(OwnFiles.INDEX).orElseThrow(() -> missing(source, OwnFiles.INDEX));
      ConfigParseOptions json = ConfigParseOptions.defaults().setSyntax(ConfigSyntax.JSON);
      Config all = ConfigFactory.parseString("{\"all\":" + index + "}", json);
      for (Config entry : all.getConfigList("all")) {
        String name = entry.getString("name");
        if (!name.matches("\\w[\\w.-]*")) {
          throw missing(source, OwnFiles.INDEX);
        }
        names.add(OwnFiles.FIGURES + "/" + name + ".svg");
        names.add(OwnFiles.FIGURES + "/" + name + ".csv");
      }
    } catch (ConfigException e) {
      throw missing(source, OwnFiles.INDEX);
    }
    return names;
  }

  private static BadInputException missing(Folder source, String what) {
    return new BadInputException(
        source + ": missing or damaged: " + what + ". Run the command report on the folder first.");
  }

  /**
   * An experiment's curves. An axis with the name of another column, such as n, gets "axis_" before
   * it.
   */
  private static Sheet sheet(Experiment experiment, List<CurvePoint> curves) {
    List<String> axes = experiment.axes().stream().map(Axis::name).toList();
    List<String> header = new ArrayList<>(List.of("algorithm"));
    axes.forEach(axis -> header.add(STATISTICS.contains(axis) ? "axis_" + axis : axis));
    header.addAll(STATISTICS);
    List<String> columns = CurvePoint.SCHEMA.fields().stream().map(Schema.Field::name).toList();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (CurvePoint curve : curves) {
      List<@Nullable Object> row = new ArrayList<>(List.of(curve.algorithm()));
      axes.forEach(axis -> row.add(curve.point().get(axis)));
      @Nullable Object[] values = curve.values();
      STATISTICS.forEach(name -> row.add(values[columns.indexOf(name)]));
      rows.add(row);
    }
    return new Sheet(header, rows);
  }
}
