package org.treesweep.jobs.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.figures.Sheet;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Networks;
import org.treesweep.jobs.plan.Point;
import org.treesweep.jobs.results.CurvePoint;
import org.treesweep.jobs.results.Results;
import org.treesweep.jobs.results.Summary;
import org.treesweep.jobs.results.internal.Headline;
import org.treesweep.study.internal.ComparesAll;
import org.treesweep.study.internal.NodeNeeds;

/** Writes the top of the report: what was run, what bears on its numbers, and what came out. */
final class Opening {
  /** Longer lists than these are folded, so that the results stay near the top. */
  private static final int MOST_EXPERIMENTS = 4;

  private static final int MOST_DESCRIBED = 8;
  private static final int MOST_NOTICES = 12;
  private static final int MOST_NAMES = 12;
  private static final int MOST_ROWS = 50;

  private final Html html;
  private final Results results;
  private final List<Experiment> experiments;

  Opening(Html html, Results results) {
    this.html = html;
    this.results = results;
    experiments = results.plan().experiments();
  }

  /** The last command, and a line on each experiment that links to its section. */
  void whatWasRun(Map<String, List<Experiment>> papers) {
    html.element("h2 id=\"run\"", "What was run")
        .element("pre", Export.command(results.run().command()));
    boolean isFolded = experiments.size() > MOST_DESCRIBED;
    papers.forEach(
        (paper, own) -> {
          if (isFolded) {
            html.openDetails(paper + ": " + count(own.size(), "experiment"));
          }
          html.open("ul");
          for (Experiment experiment : own) {
            html.open("li").link("#experiment-" + experiment.name(), experiment.title());
            html.element("div", describe(experiment)).close("li");
          }
          html.close("ul");
          if (isFolded) {
            html.close("details");
          }
        });
  }

  /** Every notice. Those about one file each come last, since there may be hundreds. */
  void notices(Notices notices) {
    List<Map.Entry<String, List<String>>> all = new ArrayList<>(notices.byText().entrySet());
    html.element("h2 id=\"notices\"", "What bears on the numbers");
    if (all.isEmpty()) {
      html.element(
          "p", "There is no notice: nothing in the input was repaired, left out or replaced.");
      return;
    }
    Map<Boolean, List<Map.Entry<String, List<String>>>> parts =
        all.stream()
            .collect(
                Collectors.partitioningBy(
                    each -> all.size() > MOST_NOTICES && Notices.isOfOneFile(each.getKey())));
    html.open("div class=\"notices\"");
    list(parts.getOrDefault(false, List.of()));
    List<Map.Entry<String, List<String>>> ofFiles = parts.getOrDefault(true, List.of());
    if (!ofFiles.isEmpty()) {
      html.openDetails(
          count(ofFiles.size(), "notice") + " about what was repaired or left out in single files");
      list(ofFiles);
      html.close("details");
    }
    html.close("div");
  }

  private void list(List<Map.Entry<String, List<String>>> notices) {
    html.open("ul");
    for (Map.Entry<String, List<String>> notice : notices) {
      html.open("li").element("span", notice.getKey());
      List<String> names = notice.getValue();
      if (experiments.size() > 1) {
        html.open("div class=\"note\"")
            .text(names.size() == experiments.size() ? "In every experiment" : "In ");
        for (int i = 0; names.size() < experiments.size() && i < names.size(); i++) {
          html.text(i == 0 ? "" : ", ").link("#experiment-" + names.get(i), names.get(i));
        }
        html.close("div");
      }
      html.close("li");
    }
    html.close("ul");
  }

  /** The verdicts, and each experiment's first metric. Verdicts on many experiments say enough. */
  void whatCameOut(Optional<Sheet> claims, List<CurvePoint> curves) {
    html.element("h2 id=\"outcome\"", "What came out");
    claims.ifPresent(sheet -> new VerdictSection(html, sheet).write());
    Map<String, Headline> headlines = new HashMap<>();
    experiments.forEach(
        each ->
            Headline.of(each.name(), curves)
                .ifPresent(headline -> headlines.put(each.name(), headline)));
    List<Experiment> measured =
        experiments.stream().filter(each -> headlines.containsKey(each.name())).toList();
    int shown = claims.isPresent() && measured.size() > MOST_EXPERIMENTS ? 0 : MOST_EXPERIMENTS;
    if (measured.isEmpty() && claims.isEmpty()) {
      html.element("p", "There are no means to show. Any figures follow below.");
    }
    for (int i = 0; i < measured.size(); i++) {
      if (i == shown) {
        html.openDetails(
            "The first metric of "
                + count(measured.size() - shown, shown == 0 ? "experiment" : "more experiment"));
      }
      headline(measured.get(i), Objects.requireNonNull(headlines.get(measured.get(i).name())));
    }
    if (measured.size() > shown) {
      html.close("details");
    }
  }

  private void headline(Experiment experiment, Headline headline) {
    String meaning =
        experiment.study().columns().stream()
            .filter(column -> column.name().equals(headline.metric()))
            .map(column -> " (" + column.help() + ")")
            .findFirst()
            .orElse("");
    String where =
        headline.at().entrySet().stream()
            .map(each -> each.getKey() + " = " + each.getValue())
            .collect(Collectors.joining(", "));
    html.open("p").link("#experiment-" + experiment.name(), experiment.title());
    html.text(
            ": the mean of "
                + headline.metric()
                + meaning
                + (where.isEmpty() ? "" : " at " + where)
                + ", lowest first.")
        .close("p");
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (CurvePoint point : headline.rows()) {
      Summary summary = point.summary();
      String interval =
          summary.ciLow() == null
              ? ""
              : Sheet.show(summary.ciLow()) + " to " + Sheet.show(summary.ciHigh());
      rows.add(
          Arrays.<@Nullable Object>asList(
              point.algorithm(), summary.mean(), interval, summary.n()));
    }
    html.table(
        new Sheet(
            List.of(
                "algorithm",
                "mean",
                "95% interval",
                headline.isOverNetworks() ? "networks" : "trials"),
            rows),
        MOST_ROWS);
  }

  /** An experiment's study, networks, trials, axes and algorithms, in a few sentences. */
  static String describe(Experiment experiment) {
    int points = experiment.points().size();
    List<String> networks =
        experiment.points().stream()
            .map(Point::networks)
            .distinct()
            .flatMap(Opening::networks)
            .distinct()
            .toList();
    StringBuilder text = new StringBuilder("The " + experiment.study().name() + " study");
    text.append(networks.isEmpty() ? "" : " on " + some(networks)).append(", with ");
    text.append(
        hasGivenGroups(experiment) ? "the given groups" : count(experiment.trials(), "trial"));
    List<String> axes =
        experiment.axes().stream()
            .filter(axis -> axis.values().size() > 1)
            .map(axis -> axis.name() + " = " + some(axis.values()))
            .toList();
    text.append(points == 1 ? "" : " at each of " + points + " points")
        .append(axes.isEmpty() ? "." : ": " + String.join("; ", axes) + ".");
    return text
        + (experiment.algorithms().isEmpty()
            ? ""
            : " Algorithms: " + some(List.copyOf(experiment.algorithms())) + ".");
  }

  private static Stream<String> networks(Networks networks) {
    if (networks instanceof Networks.FromFiles files) {
      // A glob says little without its folder.
      return files.block().texts("files").stream()
          .map(
              path ->
                  path.replaceFirst(
                      path.contains("*") ? "(?s).*/(?=[^/]+/.)" : "(?s).*/(?=.)", ""));
    }
    return networks instanceof Networks.Generated generated
        ? Stream.of(
            generated.choice().plugin().name()
                + " topologies of "
                + generated.shape().nodes()
                + " nodes")
        : Stream.empty();
  }

  private static boolean hasGivenGroups(Experiment experiment) {
    return experiment.points().stream()
        .flatMap(point -> point.settings().given().entrySet().stream())
        .anyMatch(
            each ->
                (each.getKey().equals(NodeNeeds.MEMBERS)
                        && each.getValue().equals(NodeNeeds.TERMINALS))
                    || (experiment.study() instanceof ComparesAll
                        && NodeNeeds.isPath(each.getKey(), each.getValue())));
  }

  private static String some(List<String> names) {
    return names.size() <= MOST_NAMES
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_NAMES - 1))
            + " and "
            + (names.size() - MOST_NAMES + 1)
            + " more";
  }

  static String count(int count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }
}
