package org.treesweep.jobs.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.treesweep.compare.internal.Answer;
import org.treesweep.compare.internal.Contender;
import org.treesweep.compare.internal.Damage;
import org.treesweep.compare.internal.Demands;
import org.treesweep.compare.internal.Measured;
import org.treesweep.compare.internal.Optima;
import org.treesweep.compare.internal.Recovery;
import org.treesweep.compare.internal.Remains;
import org.treesweep.delivery.DeliveryProblem;
import org.treesweep.delivery.internal.Score;
import org.treesweep.format.EventsFile;
import org.treesweep.format.NetworkFile;
import org.treesweep.format.internal.group.GroupFile;
import org.treesweep.graph.Topology;
import org.treesweep.jobs.figures.NetworkDrawing;
import org.treesweep.jobs.figures.NetworkPanel;
import org.treesweep.settings.BadInputException;
import org.treesweep.study.Column;
import org.treesweep.tree.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code compare} command. */
@Command(
    name = "compare",
    description =
        "Measure any algorithms on the same groups, by one yardstick. Without --sources, the first"
            + " member is the source. Starts no Spark.")
final class CompareCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private AlgorithmOptions algorithms;
  @Mixin private GroupOptions named;
  @Mixin private DemandOptions wanted;

  @Option(
      names = "--group-file",
      paramLabel = "F",
      description = "A table of groups, with the columns group and node, and if wanted role.")
  private @Nullable String groupFile;

  @Option(
      names = "--optimum",
      description = "Seek the least possible cost, and hold every algorithm against it.")
  private boolean seeksOptimum;

  @Mixin private FailureOptions failures;
  @Mixin private NetworkOptions networks = NetworkOptions.keepingDirections();

  private List<Contender> contenders = List.of();

  CompareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    contenders = algorithms.contenders(terminal);
    Demands demands = wanted.demands();
    if (groupFile != null && named.namesNodes()) {
      throw new BadInputException(
          "--group-file gives the groups; remove --members and --sources, or the file.");
    }
    Optional<GroupFile> listed =
        Optional.ofNullable(groupFile).map(path -> NetworkOptions.readGroups(path, terminal));
    List<EventsFile.Line> lines = named.events();
    return algorithms.eachWithGroups(
        networks,
        terminal,
        listed,
        demands,
        file ->
            listed
                .map(table -> NamedGroup.all(file, table, lines))
                .orElseGet(() -> List.of(named.group(file, lines))),
        (name, file, groups) -> compare(name, file, groups, demands));
  }

  private int compare(String name, NetworkFile file, List<NamedGroup> groups, Demands demands) {
    Topology topology = groups.get(0).topology();
    if (algorithms.draws()
        && groups.stream().anyMatch(group -> !group.topology().equals(topology))) {
      throw new BadInputException(
          "--svg draws one component, and the groups lie in several. Give the groups of one.");
    }
    NetworkDrawing drawing = new NetworkDrawing(topology, name.replaceAll(".*/", ""));
    int[] ofAlgorithms = {0};
    int ofGroups =
        terminal.each(
            groups, group -> ofAlgorithms[0] |= compare(name, file, group, demands, drawing));
    algorithms.write(drawing);
    return ofGroups | ofAlgorithms[0];
  }

  private int compare(
      String name, NetworkFile file, NamedGroup group, Demands demands, NetworkDrawing drawing) {
    String ofGroup = group.name() == null ? "" : "group " + group.name() + ": ";
    Topology topology = group.topology();
    DeliveryProblem problem =
        AlgorithmOptions.run(
            name + (group.name() == null ? "" : ", group " + group.name()),
            topology,
            () -> demands.pose(group.network(), group.request().withSeed(algorithms.seed())));
    Optional<Remains> remains = failures.of(group.component(), problem);
    Map<Contender, Answer> answers = new LinkedHashMap<>();
    int status =
        terminal.each(
            contenders,
            contender ->
                answers.put(
                    contender,
                    AlgorithmOptions.run(
                        name + ": " + ofGroup + contender.variant(),
                        topology,
                        () -> contender.answer(problem))));
    Optional<Outcome.Bound> optimum =
        seeksOptimum ? Optional.of(Optima.of(problem, answers)) : Optional.empty();
    answers.forEach(
        (contender, answer) -> {
          Measured measured = Measured.of(problem, answer, Optima.better(optimum, answer.bound()));
          Map<String, Object> row = new LinkedHashMap<>(Map.of("file", name));
          Optional.ofNullable(group.name()).ifPresent(text -> row.put("group", text));
          row.put("algorithm", contender.variant());
          row.put("family", algorithms.family(contender));
          putMeasures(row, measured);
          NetworkPanel panel =
              algorithms.draws()
                  ? DeliveryRows.draw(drawing, ofGroup + contender.variant(), measured)
                  : null;
          if (remains.isPresent()) {
            Damage damage =
                AlgorithmOptions.run(
                    name + ": " + ofGroup + contender.variant(),
                    topology,
                    () -> new Recovery(contender, measured).after(remains.get()));
            putDamage(row, measured, damage);
            if (panel != null) {
              DeliveryRows.draw(panel, measured, remains.get().failure(), damage);
            }
          }
          algorithms.add(terminal, row);
          DeliveryRows.noticeOtherOptimum(terminal, file, row);
        });
    return status;
  }

  private void putDamage(Map<String, @Nullable Object> row, Measured before, Damage damage) {
    Damage.Repair repair = damage.repair();
    row.put("cut", damage.cut());
    row.put("unreachable", damage.unreachable());
    row.put(
        "repair_cost", repair == null ? null : DeliveryRows.perSource(before, repair.totalCost()));
    row.put("changed_links", repair == null ? null : repair.changedLinks());
    if (repair == null) {
      terminal.notice(
          "notice: "
              + row.get("algorithm")
              + " has no repair: its rendezvous point, a route that it needs, or every tree within"
              + " the bound is gone.");
    }
  }

  private void putMeasures(Map<String, @Nullable Object> row, Measured measured) {
    Score score = measured.score();
    DeliveryRows.putBasics(row, measured);
    row.put("max_stretch", score.maxStretch());
    row.put("avg_stretch", score.avgStretch());
    row.put("peak_load", score.peakLoad());
    row.put("state", score.state());
    measured
        .comparable()
        .filter(bound -> seeksOptimum)
        .ifPresent(
            bound -> {
              Double ratio = Column.ratio((double) score.totalCost(), (double) bound.lower());
              row.put("optimality_ratio", bound.isOptimal() ? ratio : null);
              row.put("bound_ratio", ratio);
            });
    DeliveryRows.putDetails(row, measured);
  }
}
