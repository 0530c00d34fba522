package org.treesweep.jobs.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.treesweep.generate.Generator;
import org.treesweep.jobs.text.TextTable;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Catalog;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Plugin;
import org.treesweep.settings.Spelling;
import org.treesweep.settings.internal.Offer;
import org.treesweep.study.Column;
import org.treesweep.study.Study;
import org.treesweep.tree.Algorithm;
import org.treesweep.tree.internal.AlgorithmNames;

/** A generator, a study or an algorithm, as {@code list NAME} finds and explains it. */
record CatalogEntry(Offer<? extends Plugin> offer) {
  /** Everything on the class path: the generators, the studies, and then the algorithms. */
  static List<CatalogEntry> all() {
    List<Offer<? extends Plugin>> offers = new ArrayList<>();
    // The registry's generators also have the parameters for random weights.
    Iterator<Generator> generators = Generator.registry().all().iterator();
    for (Offer<Generator> offer : Offer.all(Generator.class, generator -> "generator")) {
      offers.add(
          new Offer<>(generators.next(), offer.kind(), offer.isBuiltIn(), offer.hidesBuiltIn()));
    }
    offers.addAll(Offer.all(Study.class, study -> "study"));
    offers.addAll(new AlgorithmNames<>(Object.class).offers());
    return offers.stream().map(CatalogEntry::new).toList();
  }

  /** The entries of a name, or the one of a {@code family/name}. An unknown name is bad input. */
  static List<CatalogEntry> named(String name) {
    List<CatalogEntry> all = all();
    Function<CatalogEntry, String> spelling =
        entry -> name.contains("/") ? entry.offer.key() : entry.plugin().name();
    List<CatalogEntry> named =
        all.stream().filter(entry -> spelling.apply(entry).equals(name)).toList();
    if (named.isEmpty()) {
      throw new BadInputException(
          "no generator, study or algorithm is named '"
              + name
              + "'. "
              + Spelling.nearest(name, all.stream().map(spelling).toList())
                  .map(nearest -> "Did you mean '" + nearest + "'? ")
                  .orElse("")
              + "Run list alone to see all names. For one of your own, give its jar first, as in"
              + " ./submit.sh --jars mine.jar list.");
    }
    return named;
  }

  Plugin plugin() {
    return offer.plugin();
  }

  /** The studies that take this algorithm. */
  List<Study<?, ?>> studies() {
    List<Catalog> catalogs = Offer.catalogs();
    return Study.registry().all().stream()
        .filter(
            study ->
                new AlgorithmNames<>(catalogs, study.family())
                    .offers().stream().anyMatch(each -> each.key().equals(offer.key())))
        .toList();
  }

  /** What it is, its parameters, a study's algorithms and columns, and an example. */
  String explanation() {
    StringBuilder text = new StringBuilder(offer.key() + ": " + plugin().summary() + "\n");
    if (plugin() instanceof Algorithm<?>) {
      text.append("Studies: ").append(names(studies())).append('\n');
    }
    TextTable parameters = new TextTable(List.of("parameter", "default", "meaning"));
    for (Parameter<?> parameter : plugin().parameters()) {
      parameters.add(
          parameter.name(),
          fallback(parameter).orElse(""),
          parameter.help() + ": " + parameter.accepted());
    }
    text.append('\n')
        .append(plugin().parameters().isEmpty() ? "It has no parameters.\n" : parameters);
    if (plugin() instanceof Study<?, ?> study) {
      TextTable columns = new TextTable(List.of("column", "role", "meaning"));
      for (Column<?> column : study.columns()) {
        columns.add(column.name(), Parameter.spelling(column.role()), column.help());
      }
      text.append('\n').append(columns);
      text.append("\nDefault algorithms: ").append(String.join(", ", study.defaultAlgorithms()));
      text.append("\nAll algorithms: ").append(names(Algorithm.registry(study.family()).all()));
      text.append('\n');
    }
    return text.append('\n').append(UsageExample.of(this)).toString();
  }

  /** A parameter's default, as a settings file spells it. */
  static Optional<String> fallback(Parameter<?> parameter) {
    return parameter.fallback().map(text -> parameter.isList() ? "[" + text + "]" : text);
  }

  private static String names(List<? extends Plugin> plugins) {
    return plugins.isEmpty()
        ? "none"
        : plugins.stream().map(Plugin::name).distinct().collect(Collectors.joining(", "));
  }
}
