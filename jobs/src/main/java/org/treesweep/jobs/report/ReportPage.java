package org.treesweep.jobs.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.treesweep.jobs.figures.Figure;
import org.treesweep.jobs.figures.Picture;
import org.treesweep.jobs.figures.Sheet;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.jobs.results.Results;

/** The report: one page that needs no other file, no script and no network. */
final class ReportPage {
  private static final int MOST_ROWS = 300;
  private static final String HEAD =
      """
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <style>
      body { font: 15px/1.5 system-ui, Helvetica, Arial, sans-serif; color: #1a1a1a; background: #fff;
             max-width: 60rem; margin: 0 auto; padding: 1rem 1.25rem 4rem; overflow-wrap: break-word; }
      h2 { margin-top: 2.5rem; border-bottom: 1px solid #ccc; }
      h3 { margin: 2.25rem 0 0; }
      a { color: #005a9c; }
      figure { margin: 1.25rem 0 2rem; break-inside: avoid; }
      svg { max-width: 100%; height: auto; }
      figcaption { max-width: 46rem; margin: .25rem 0; }
      summary { cursor: pointer; color: #005a9c; }
      pre { background: #f5f5f5; padding: .6rem .8rem; font-size: 13px; white-space: pre-wrap; }
      table { border-collapse: collapse; margin: .5rem 0; font-size: 14px; }
      th, td { padding: .2rem .7rem; border-bottom: 1px solid #e2e2e2; text-align: left; vertical-align: top; }
      th { border-bottom-color: #1a1a1a; }
      .n { text-align: right; font-variant-numeric: tabular-nums; }
      .wide { overflow-x: auto; }
      .note { color: #555; font-size: 13px; margin: .2rem 0; }
      .problems { border-left: 4px solid #b34700; background: #fff4ec; padding: .1rem 1rem; }
      .problems li { white-space: pre-line; }
      .problems h2 { margin-top: .75rem; border: 0; }
      .holds { color: #005a9c; }
      .fails { color: #b34700; font-weight: bold; }
      .inconclusive { color: #555; font-style: italic; }
      </style>
      """;

  private final Html html = new Html();
  private final Results results;
  private final Plan plan;
  private final List<Figure> figures;
  private final Map<String, Picture> pictures;
  private final Map<String, List<Experiment>> papers = new LinkedHashMap<>();

  ReportPage(Results results, List<Figure> figures, Map<String, Picture> pictures) {
    this.results = results;
    this.figures = figures;
    this.pictures = pictures;
    plan = results.plan();
    for (Experiment experiment : plan.experiments()) {
      papers
          .computeIfAbsent(experiment.paper().orElse("Experiments"), unused -> new ArrayList<>())
          .add(experiment);
    }
  }

  String html(Optional<Sheet> claims, List<String> problems) {
    String title = plan.title().orElse("Treesweep report");
    html.markup("<!DOCTYPE html>\n")
        .within(
            "html lang=\"en\"",
            () -> {
              html.within("head", () -> html.markup(HEAD).element("title", title));
              html.within("body", () -> body(title, claims, problems));
            });
    return html.toString();
  }

  private void body(String title, Optional<Sheet> claims, List<String> problems) {
    html.element("h1", title);
    html.element(
        "p class=\"note\"",
        count(plan.experiments().size(), "experiment")
            + ", "
            + count(pictures.size(), "figure")
            + ", seed "
            + plan.seed()
            + ".");
    if (!problems.isEmpty()) {
      html.within(
          "section class=\"problems\"", () -> html.element("h2", "What is missing").list(problems));
    }
    claims.ifPresent(
        sheet -> new VerdictSection(html.element("h2 id=\"verdicts\"", "Verdicts"), sheet).write());
    html.element("h2", "Contents").within("nav", this::contents);
    papers.forEach(
        (paper, experiments) -> {
          html.element("h2", paper);
          experiments.forEach(
              experiment ->
                  html.within(
                      "section " + Html.attribute("id", "experiment-" + experiment.name()),
                      () -> experiment(experiment)));
        });
    repeat();
  }

  private void contents() {
    papers.forEach(
        (paper, experiments) -> {
          Runnable list =
              () ->
                  html.within(
                      "ul",
                      () ->
                          experiments.forEach(
                              experiment ->
                                  html.within(
                                      "li",
                                      () ->
                                          html.link(
                                              "#experiment-" + experiment.name(),
                                              experiment.title()))));
          if (papers.size() > 1) {
            html.details(paper, list);
          } else {
            list.run();
          }
        });
    html.link("#repeat", "How to repeat this run");
  }

  private void experiment(Experiment experiment) {
    html.element("h3", experiment.title());
    html.element(
        "p class=\"note\"",
        experiment.name()
            + ": the "
            + experiment.study().name()
            + " study, with "
            + count(experiment.trials(), "trial")
            + " at "
            + (experiment.points().size() == 1
                ? "one point."
                : "each of " + experiment.points().size() + " points."));
    Map<String, Object> settings = experiment.block().plain();
    settings.keySet().removeAll(Set.of("figures", "claims"));
    html.details("Settings of the experiment", () -> html.element("pre", Hocon.of(settings)));
    for (Figure figure : figures) {
      if (figure.experiment().name().equals(experiment.name())) {
        html.within(
            "figure " + Html.attribute("id", "figure-" + figure.name()), () -> figure(figure));
      }
    }
  }

  private void figure(Figure figure) {
    Picture picture = pictures.get(figure.name());
    if (picture == null) {
      html.element(
          "p class=\"problems\"",
          "The figure " + figure.name() + " is missing. The top of the page says why.");
      return;
    }
    boolean isTable = figure.kind() == Figure.Kind.TABLE;
    if (isTable) {
      html.element("b", figure.title()).table(picture.numbers(), MOST_ROWS);
      picture.notes().forEach(note -> html.element("p class=\"note\"", note));
    } else {
      html.markup(picture.svg());
    }
    html.within(
        "figcaption",
        () -> {
          html.element("b", figure.name()).text(" " + figure.caption() + " ");
          String file = Report.FIGURES + "/" + figure.name();
          html.link(file + ".svg", "SVG").text(" ").link(file + ".csv", "CSV");
          html.details("Settings", () -> html.element("pre", Hocon.of(figure.block().plain())));
          if (!isTable) {
            html.details("Numbers", () -> html.table(picture.numbers(), MOST_ROWS));
          }
        });
  }

  private void repeat() {
    html.element("h2 id=\"repeat\"", "How to repeat this run");
    html.element(
        "p",
        "This was the last command to add to these results. The same settings and seed give the"
            + " same rows.");
    html.element("pre", Export.command(results.run().command()));
    html.element(
        "p class=\"note\"",
        results.run().versions().entrySet().stream()
            .map(entry -> entry.getKey() + " " + entry.getValue())
            .collect(Collectors.joining(", ", "Versions: ", ".")));
    Map<String, Object> settings = plan.block().plain();
    settings.remove("defaults");
    html.details(
        "All settings, as one file for ./submit.sh run",
        () -> html.element("pre id=\"settings\"", Hocon.of(settings)));
  }

  private static String count(int count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }
}
