package org.treesweep.jobs.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.treesweep.delivery.DeliveryAlgorithm;
import org.treesweep.generate.Generator;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Plugin;
import org.treesweep.study.Column;
import org.treesweep.study.Study;
import org.treesweep.tree.Algorithm;
import org.treesweep.tree.TreeBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The {@code list} command. */
@Command(
    name = "list",
    description = "List the generators, studies and algorithms, or explain one with an example.")
final class ListCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "The one to explain. Write family/name where families share a name.")
  private @Nullable String name;

  private final Terminal terminal;
  private final PrintWriter out;

  ListCommand(Terminal terminal) {
    this.terminal = terminal;
    out = terminal.out();
  }

  @Override
  public Integer call() {
    if (name == null) {
      printAll();
      terminal.notice("To see one of these with an example, run: ./submit.sh list NAME");
      return 0;
    }
    // A name may be pasted with its parameters, as in sopt:omega=0.7.
    List<CatalogEntry> entries = CatalogEntry.named(name.split(":", 2)[0].strip());
    out.print(entries.stream().map(CatalogEntry::explanation).collect(Collectors.joining("\n")));
    entries.forEach(
        entry -> entry.offer().notice().ifPresent(text -> terminal.notice("notice: " + text)));
    return 0;
  }

  private void printAll() {
    out.println("Generators (topology.generator)");
    Generator.registry().all().forEach(generator -> print(generator, "  "));
    boolean hasListedAll = false;
    for (Study<?, ?> study : Study.registry().all()) {
      out.println();
      print(study, "Study ");
      out.println(
          "  Metrics: "
              + study.columns().stream()
                  .filter(column -> column.role() == Column.Role.METRIC)
                  .map(Column::name)
                  .collect(Collectors.joining(", ")));
      List<? extends Algorithm<?>> algorithms = Algorithm.registry(study.family()).all();
      if (study.family() == TreeBuilder.class) {
        out.println(
            "  Algorithms: "
                + (hasListedAll
                    ? "those of compare."
                    : "those of centers, dynamic, overlay and steiner, and these."));
        algorithms = hasListedAll ? List.of() : Algorithm.registry(DeliveryAlgorithm.class).all();
        hasListedAll = true;
      }
      algorithms.forEach(algorithm -> print(algorithm, "  "));
    }
  }

  private void print(Plugin plugin, String lead) {
    out.printf("%-18s %s%n", lead + plugin.name(), plugin.summary());
    for (Parameter<?> parameter : plugin.parameters()) {
      out.printf(
          "      %-18s %s: %s%s%n",
          parameter.name(),
          parameter.help(),
          parameter.accepted(),
          parameter.fallback().map(value -> " (default " + value + ")").orElse(""));
    }
  }
}
