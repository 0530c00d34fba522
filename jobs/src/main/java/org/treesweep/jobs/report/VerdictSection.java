package org.treesweep.jobs.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.figures.Sheet;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.results.Results;

/**
 * Writes the report's section on the {@code claims} table: a count of the verdicts for each paper,
 * and then every claim.
 */
final class VerdictSection {
  static final String TABLE = "claims";

  private static final List<String> VERDICTS = List.of("holds", "fails", "inconclusive");
  private static final int MOST_ROWS = 100_000;

  private final Html html;
  private final Sheet claims;

  VerdictSection(Html html, Sheet claims) {
    this.html = html;
    this.claims = claims;
  }

  /** The table in the order of the plan, if there is one. */
  static Optional<Sheet> read(Results results) {
    if (!results.has(TABLE)) {
      return Optional.empty();
    }
    Sheet sheet = Sheet.of(results.sql("SELECT * FROM " + TABLE), MOST_ROWS);
    List<String> order = results.plan().experiments().stream().map(Experiment::name).toList();
    List<List<@Nullable Object>> rows = new ArrayList<>(sheet.rows());
    rows.sort(
        Comparator.comparingInt(row -> order.indexOf(Sheet.show(sheet.cell(row, "experiment")))));
    return Optional.of(new Sheet(sheet.header(), rows));
  }

  void write() {
    Map<String, List<List<@Nullable Object>>> papers = new LinkedHashMap<>();
    for (List<@Nullable Object> row : claims.rows()) {
      String paper = text(row, "paper").isEmpty() ? "Other claims" : text(row, "paper");
      papers.computeIfAbsent(paper, unused -> new ArrayList<>()).add(row);
    }
    List<List<@Nullable Object>> counts = new ArrayList<>();
    papers.forEach((paper, rows) -> counts.add(count(paper, rows)));
    if (papers.size() > 1) {
      counts.add(count("All", claims.rows()));
    }
    List<String> header = new ArrayList<>(List.of("paper", "of these, with a fitted choice"));
    header.addAll(1, VERDICTS);
    html.element("h2 id=\"verdicts\"", "Verdicts").table(new Sheet(header, counts), MOST_ROWS);
    papers.forEach(this::paper);
  }

  private void paper(String paper, List<List<@Nullable Object>> rows) {
    html.openDetails(paper + ": every claim").open("div class=\"wide\"").open("table").open("tr");
    for (String name : List.of("verdict", "claim", "stated", "measured, with 95% interval")) {
      html.element("th", name);
    }
    html.close("tr");
    rows.forEach(this::claim);
    html.close("table").close("div").close("details");
  }

  private void claim(List<@Nullable Object> row) {
    String verdict = text(row, "verdict");
    html.open("tr").open("td").element("span " + Html.attribute("class", verdict), verdict);
    aside(text(row, "fitted").isEmpty() ? "" : "fitted");
    html.close("td").open("td").text(text(row, "claim"));
    aside(labelled("Fitted: ", row, "fitted"));
    aside(text(row, "note"));
    method(row);
    html.close("td").open("td").text(text(row, "stated"));
    aside(labelled("section ", row, "section"));
    html.close("td").open("td");
    measurement(row);
    html.close("td").close("tr");
  }

  private void method(List<@Nullable Object> row) {
    String experiment = text(row, "experiment");
    html.open("div class=\"note\"").openDetails("How it is judged");
    html.link("#experiment-" + experiment, experiment + ": " + text(row, "name"));
    aside(labelled("Measure: ", row, "measure"));
    aside(labelled("Accepted: ", row, "accepted"));
    aside(labelled("Tolerance ", row, "tolerance") + labelled(": ", row, "reason"));
    html.close("details").close("div");
  }

  private void measurement(List<@Nullable Object> row) {
    html.text(text(row, "measured"));
    if (!text(row, "ci_low").isEmpty() && !text(row, "ci_high").isEmpty()) {
      String units = text(row, "n") + " " + text(row, "unit") + "s";
      aside(text(row, "ci_low") + " to " + text(row, "ci_high") + ", over " + units);
    }
    if (!Set.of("", "1").contains(text(row, "cases"))) {
      String held = text(row, "cases_held") + " of " + text(row, "cases");
      aside(held + " cases hold; the worst is " + text(row, "worst_case"));
    }
  }

  /** Adds a line of small print, unless it is empty. */
  private void aside(String text) {
    if (!text.isEmpty()) {
      html.element("div class=\"note\"", text);
    }
  }

  private String labelled(String label, List<@Nullable Object> row, String column) {
    return text(row, column).isEmpty() ? "" : label + text(row, column);
  }

  private List<@Nullable Object> count(String name, List<List<@Nullable Object>> rows) {
    List<@Nullable Object> cells = new ArrayList<>(List.of(name));
    VERDICTS.forEach(
        verdict ->
            cells.add(rows.stream().filter(row -> text(row, "verdict").equals(verdict)).count()));
    cells.add(rows.stream().filter(row -> !text(row, "fitted").isEmpty()).count());
    return cells;
  }

  private String text(List<@Nullable Object> row, String column) {
    return Sheet.show(claims.cell(row, column));
  }
}
