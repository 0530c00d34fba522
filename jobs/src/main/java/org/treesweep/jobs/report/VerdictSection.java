package org.treesweep.jobs.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.figures.Sheet;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.results.Results;

/**
 * Writes the report's section on the {@code claims} table: a count of the verdicts for each paper,
 * and then every claim. Where claims have kinds, the papers' measured results are counted first,
 * and apart from the rest.
 */
final class VerdictSection {
  static final String TABLE = "claims";

  private static final List<String> VERDICTS = List.of("holds", "fails", "inconclusive");
  private static final int MOST_ROWS = 100_000;
  private static final String MEASURED = "measured";

  /** The headings of the kinds of claim, in the order in which they are shown. */
  private static final List<Map.Entry<String, String>> KINDS =
      List.of(
          Map.entry(MEASURED, "Results that the paper measured"),
          Map.entry("theorem", "Theorems"),
          Map.entry("expectation", "Expectations that the paper did not test"),
          Map.entry("ours", "Second readings, and questions of our own"),
          Map.entry("", "Claims without a kind"));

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
    html.element("h3 id=\"verdicts\"", "Verdicts");
    html.element(
        "p",
        "A claim is a statement in the settings, such as a paper's result. Its verdict tells"
            + " whether the trials bear it out.");
    if (!hasKinds()) {
      counts(papers, row -> true);
    } else {
      countsByKind(papers);
    }
    papers.forEach(this::paper);
  }

  private boolean hasKinds() {
    return claims.rows().stream().anyMatch(row -> !text(row, "kind").isEmpty());
  }

  private void countsByKind(Map<String, List<List<@Nullable Object>>> papers) {
    Predicate<List<@Nullable Object>> isFitted = row -> !text(row, "fitted").isEmpty();
    Map<String, Predicate<List<@Nullable Object>>> tables = new LinkedHashMap<>();
    tables.put("Measured results, with nothing fitted", isOf(MEASURED).and(isFitted.negate()));
    tables.put("Measured results, under a fitted choice", isOf(MEASURED).and(isFitted));
    tables.put("All other claims", isOf(MEASURED).negate());
    tables.forEach(
        (heading, isCounted) -> {
          if (claims.rows().stream().anyMatch(isCounted)) {
            html.element("h4", heading);
            counts(papers, isCounted);
          }
        });
  }

  private void counts(
      Map<String, List<List<@Nullable Object>>> papers,
      Predicate<List<@Nullable Object>> isCounted) {
    List<List<@Nullable Object>> counts = new ArrayList<>();
    papers.forEach(
        (paper, rows) -> {
          if (rows.stream().anyMatch(isCounted)) {
            counts.add(count(paper, rows.stream().filter(isCounted).toList()));
          }
        });
    if (counts.size() > 1) {
      counts.add(count("All", claims.rows().stream().filter(isCounted).toList()));
    }
    List<String> header = new ArrayList<>(List.of("paper", "of these, with a fitted choice"));
    header.addAll(1, VERDICTS);
    // Where the heading or the lack of any fitted claim says it all, the last column only takes
    // room.
    boolean showsFitted =
        claims.rows().stream()
            .filter(isCounted)
            .anyMatch(row -> !text(row, "fitted").isEmpty() && !isOf(MEASURED).test(row));
    int width = header.size() - (showsFitted ? 0 : 1);
    html.table(
        new Sheet(
            header.subList(0, width), counts.stream().map(row -> row.subList(0, width)).toList()),
        MOST_ROWS);
  }

  private void paper(String paper, List<List<@Nullable Object>> rows) {
    html.openDetails(paper + ": every claim").open("div class=\"wide\"").open("table").open("tr");
    for (String name : List.of("verdict", "claim", "stated", "measured, with 95% interval")) {
      html.element("th", name);
    }
    html.close("tr");
    for (Map.Entry<String, String> kind : KINDS) {
      List<List<@Nullable Object>> ofKind = rows.stream().filter(isOf(kind.getKey())).toList();
      if (hasKinds() && !ofKind.isEmpty()) {
        html.open("tr").element("th colspan=\"4\"", kind.getValue()).close("tr");
      }
      ofKind.forEach(this::claim);
    }
    html.close("table").close("div").close("details");
  }

  private Predicate<List<@Nullable Object>> isOf(String kind) {
    return row -> text(row, "kind").equals(kind);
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
