package org.treesweep.jobs.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.treesweep.jobs.figures.Figure;
import org.treesweep.jobs.figures.Picture;
import org.treesweep.jobs.figures.Sheet;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.jobs.results.CurvePoint;
import org.treesweep.jobs.results.OwnFiles;
import org.treesweep.jobs.results.Results;

/** Writes the report, which is one page that needs no other file, no script and no network. */
final class ReportPage {
  private static final int MOST_ROWS = 300;
  private static final int MOST_OPEN_NOTICES = 5;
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
      h4 { margin: 1.25rem 0 0; }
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
      .notices { border-left: 4px solid #8a6d00; background: #fdf9e8; padding: .3rem 1rem; margin: .5rem 0; }
      .problems li, .notices span { white-space: pre-line; }
      ul { padding-left: 1.25rem; margin: .4rem 0; }
      li { margin: .3rem 0; }
      .problems h2 { margin-top: .75rem; border: 0; }
      .holds { color: #005a9c; }
      .fails { color: #b34700; font-weight: bold; }
      .inconclusive { color: #555; font-style: italic; }
      @media (max-width: 30rem) {
        body { padding: .5rem .75rem 3rem; }
        h1 { font-size: 1.5rem; }
        th, td { padding: .2rem .35rem; }
      }
      </style>
      """;

  private final Html html = new Html();
  private final Results results;
  private final Plan plan;
  private final Notices notices;
  private final List<Figure> figures;
  private final Map<String, Picture> pictures;

  ReportPage(
      Results results, Notices notices, List<Figure> figures, Map<String, Picture> pictures) {
    this.notices = notices;
    this.results = results;
    this.figures = figures;
    this.pictures = pictures;
    plan = results.plan();
  }

  /** The page, given the curves that could be read, and what is missing from the folder. */
  String html(Optional<Sheet> claims, List<CurvePoint> curves, List<String> problems) {
    String title = plan.title().orElse("Treesweep report");
    html.markup("<!DOCTYPE html>\n").open("html lang=\"en\"");
    html.open("head").markup(HEAD).element("title", title).close("head");
    html.open("body").element("h1", title);
    html.open("p")
        .text(
            Opening.count(plan.experiments().size(), "experiment")
                + ", "
                + Opening.count(pictures.size(), "figure")
                + ", ");
    html.link("#notices", Opening.count(notices.byText().size(), "notice"))
        .text(", seed " + plan.seed() + ". Go to ");
    html.link("#outcome", "what came out")
        .text(", ")
        .link("#experiment-" + plan.experiments().get(0).name(), "the figures");
    html.text(" or ").link("#repeat", "how to repeat the run").text(".").close("p");
    if (!problems.isEmpty()) {
      html.open("section class=\"problems\"").element("h2", "What is missing").open("ul");
      problems.forEach(problem -> html.element("li", problem));
      html.close("ul").close("section");
    }
    Map<String, List<Experiment>> papers = new LinkedHashMap<>();
    for (Experiment experiment : plan.experiments()) {
      String paper = experiment.paper().orElse("Experiments");
      papers.computeIfAbsent(paper, unused -> new ArrayList<>()).add(experiment);
    }
    Opening opening = new Opening(html, results);
    opening.whatWasRun(papers);
    opening.notices(notices);
    opening.whatCameOut(claims, curves);
    for (Map.Entry<String, List<Experiment>> paper : papers.entrySet()) {
      html.element("h2", paper.getKey());
      paper.getValue().forEach(this::experiment);
    }
    howToRepeat();
    return html.close("body").close("html").toString();
  }

  private void experiment(Experiment experiment) {
    html.open("section " + Html.attribute("id", "experiment-" + experiment.name()));
    html.element("h3", experiment.title());
    note(experiment.name() + ": " + Opening.describe(experiment));
    List<String> own = notices.of(experiment);
    if (!own.isEmpty()) {
      // The top of the page has them all, so a long list or the only one is folded here.
      html.open(
          "details class=\"notices\""
              + (own.size() > MOST_OPEN_NOTICES || plan.experiments().size() == 1 ? "" : " open"));
      html.element("summary", Opening.count(own.size(), "notice")).open("ul");
      own.forEach(notice -> html.open("li").element("span", notice).close("li"));
      html.close("ul").close("details");
    }
    Map<String, Object> settings = experiment.block().plain();
    settings.keySet().removeAll(Set.of("figures", "claims"));
    settings("Settings of the experiment", "pre", settings);
    for (Figure figure : figures) {
      if (figure.experiment().name().equals(experiment.name())) {
        html.open("figure " + Html.attribute("id", "figure-" + figure.name()));
        figure(figure);
        html.close("figure");
      }
    }
    html.close("section");
  }

  private void figure(Figure figure) {
    Picture picture = pictures.get(figure.name());
    if (picture == null) {
      String missing = "The figure " + figure.name() + " is missing. The top of the page says why.";
      html.element("p class=\"problems\"", missing);
      return;
    }
    boolean isTable =
        figure.kind() == Figure.Kind.TABLE || figure.kind() == Figure.Kind.DIFFERENCES;
    if (isTable) {
      html.element("b", figure.title()).table(picture.numbers(), MOST_ROWS);
      picture.notes().forEach(this::note);
    } else {
      if (!figure.showsTitle()) {
        html.element("p", figure.title());
      }
      html.markup(picture.svg());
      if (!figure.showsNotes()) {
        picture.notes().forEach(this::note);
      }
    }
    html.open("figcaption").element("b", figure.name()).text(" " + figure.caption() + " ");
    String file = OwnFiles.FIGURES + "/" + figure.name();
    html.link(file + ".svg", "SVG")
        .text(" ")
        .link(file + ".pdf", "PDF")
        .text(" ")
        .link(file + ".csv", "CSV");
    settings("Settings", "pre", figure.block().plain());
    if (!isTable) {
      html.openDetails("Numbers").table(picture.numbers(), MOST_ROWS).close("details");
    }
    html.close("figcaption");
  }

  private void howToRepeat() {
    html.element("h2 id=\"repeat\"", "How to repeat this run");
    html.element(
        "p",
        "This was the last command to add to these results. The same settings and seed give the"
            + " same rows.");
    html.element("pre", Export.command(results.run().command()));
    StringJoiner versions = new StringJoiner(", ", "Versions: ", ".");
    results.run().versions().forEach((name, version) -> versions.add(name + " " + version));
    note(versions.toString());
    Map<String, Object> settings = plan.block().plain();
    settings.remove("defaults");
    settings("All settings, as one file for ./submit.sh run", "pre id=\"settings\"", settings);
  }

  private void settings(String summary, String element, Map<String, Object> settings) {
    html.openDetails(summary).element(element, Hocon.of(settings)).close("details");
  }

  private void note(String text) {
    html.element("p class=\"note\"", text);
  }
}
