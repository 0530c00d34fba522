package org.treesweep.jobs.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.treesweep.generate.Generator;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Plugin;
import org.treesweep.study.Column;
import org.treesweep.study.Study;

/** Writes the manual's page of tables from the descriptions in the catalogs. */
final class CatalogPage {
  private static final String LEAD =
      """
      # Catalog

      <!-- CatalogPage writes this page. Change the descriptions in the code, and run CatalogPageTest. -->

      This page lists every generator, study and algorithm. A **generator** makes random networks.
      A **study** is a kind of experiment: it runs algorithms on each trial, and writes a table.
      `list NAME` prints one entry, also from your own jars, with its parameters' ranges and an example:

      ```console
      $ ./submit.sh list wgt
      %s```

      Below, an empty first cell repeats the one above it. A column is a *metric*, which is averaged over
      trials, unless it is marked as a *key*, which is an axis of those averages, or as a *detail*, which is
      left out of them. Every study also has the [common columns](results.md#a-studys-table).
      """;

  /** The studies and algorithms of one family, and where the manual explains them. */
  private record Family(String title, String kind, String pages, List<String> studies) {}

  private static final List<Family> FAMILIES =
      List.of(
          new Family(
              "Comparisons",
              "delivery",
              "[Comparing algorithms](../guides/compare.md), [load and failures](../guides/load.md)"
                  + " and [directed trees](directed.md) explain these. The three studies also take"
                  + " every center, dynamic, overlay and Steiner algorithm.",
              List.of("compare", "load", "failures")),
          new Family(
              "Centers",
              "centers",
              "[Centers](centers.md) and their [protocols](protocols/centers.md) have the rules.",
              List.of("centers", "churn")),
          new Family(
              "Dynamic trees",
              "dynamic",
              "[Dynamic trees](dynamic.md) has the rules.",
              List.of("dynamic", "dynamic-traces")),
          new Family(
              "Overlays",
              "overlay",
              "[Overlays](overlay.md) and their [protocols](protocols/overlay.md) have the rules.",
              List.of("overlay")),
          new Family(
              "Steiner trees",
              "steiner",
              "[Steiner trees](steiner.md) and their [protocols](protocols/steiner.md) have the"
                  + " rules.",
              List.of("steiner")),
          new Family(
              "Rendezvous points",
              "rendezvous",
              "[Rendezvous points](rendezvous.md) has the rules.",
              List.of("rp-sets", "rp-levels")));

  private final StringBuilder page = new StringBuilder();

  private CatalogPage() {}

  static String text() {
    CatalogPage writer = new CatalogPage();
    writer.page.append(LEAD.formatted(Cli.run("list", "wgt").ok().out()));
    writer.page.append("\n## Generators\n\n[Topologies](topologies.md) has the models.\n");
    writer.summaries("generator", Generator.registry().all());
    writer.parameters("parameter", Generator.registry().all());
    FAMILIES.forEach(writer::family);
    return writer.page.toString();
  }

  private void family(Family family) {
    page.append("\n## ").append(family.title()).append("\n\n").append(family.pages()).append('\n');
    List<Study<?, ?>> studies =
        family.studies().stream().<Study<?, ?>>map(Study.registry()::get).toList();
    List<Plugin> algorithms =
        CatalogEntry.all().stream()
            .filter(entry -> entry.offer().kind().equals(family.kind()))
            .map(CatalogEntry::plugin)
            .toList();
    summaries("algorithm", algorithms);
    parameters("algorithm's parameter", algorithms);
    table(
        List.of("study", "description", "default algorithms"),
        studies.stream()
            .map(it -> List.of(code(it.name()), it.summary(), codes(it.defaultAlgorithms())))
            .toList());
    parameters("study's parameter", studies);
    shared(
        List.of("column", "meaning"),
        studies,
        study -> study.columns().stream().map(CatalogPage::cells).toList());
  }

  private void summaries(String kind, List<? extends Plugin> plugins) {
    table(
        List.of(kind, "description"),
        plugins.stream().map(plugin -> List.of(code(plugin.name()), plugin.summary())).toList());
  }

  private void parameters(String heading, List<? extends Plugin> plugins) {
    shared(
        List.of(heading, "meaning", "default"),
        plugins,
        plugin -> plugin.parameters().stream().map(CatalogPage::cells).toList());
  }

  /** A table in which a row that several plugins have stands once, and names them. */
  private <P extends Plugin> void shared(
      List<String> header, List<P> plugins, Function<P, List<List<String>>> rowsOf) {
    Map<List<String>, List<String>> owners = new LinkedHashMap<>();
    for (P plugin : plugins) {
      for (List<String> row : rowsOf.apply(plugin)) {
        owners.computeIfAbsent(row, key -> new ArrayList<>()).add(plugin.name());
      }
    }
    Map<List<String>, List<List<String>>> byOwners = new LinkedHashMap<>();
    owners.forEach(
        (row, names) -> byOwners.computeIfAbsent(names, key -> new ArrayList<>()).add(row));
    List<List<String>> rows = new ArrayList<>();
    byOwners.forEach(
        (names, own) -> {
          String of = names.size() == plugins.size() ? "all" : codes(names);
          for (List<String> row : own) {
            rows.add(plugins.size() == 1 ? row : with(row.equals(own.get(0)) ? of : "", row));
          }
        });
    table(plugins.size() == 1 ? header : with("of", header), rows);
  }

  private static List<String> with(String first, List<String> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }

  private static List<String> cells(Parameter<?> parameter) {
    String accepted = parameter.accepted();
    String choices =
        accepted.startsWith("one of ")
            ? ": " + codes(List.of(accepted.substring("one of ".length()).split(", ")))
            : "";
    return List.of(
        code(parameter.name()),
        parameter.help() + choices,
        CatalogEntry.fallback(parameter).map(CatalogPage::code).orElse(""));
  }

  private static List<String> cells(Column<?> column) {
    String role =
        column.role() == Column.Role.METRIC ? "" : " *(" + Parameter.spelling(column.role()) + ")*";
    return List.of(code(column.name()), column.help() + role);
  }

  private void table(List<String> header, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    page.append('\n').append(line(header)).append("|---".repeat(header.size())).append("|\n");
    rows.forEach(row -> page.append(line(row)));
  }

  private static String line(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.isEmpty() ? " " : " " + cell.replace("|", "\\|") + " ")
        .collect(Collectors.joining("|", "|", "|\n"));
  }

  private static String codes(List<String> names) {
    return names.stream().map(CatalogPage::code).collect(Collectors.joining(", "));
  }

  private static String code(String name) {
    return "`" + name + "`";
  }
}
