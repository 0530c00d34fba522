package org.treesweep.jobs.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.treesweep.compare.internal.Admission;
import org.treesweep.compare.internal.Contender;
import org.treesweep.compare.internal.Demands;
import org.treesweep.delivery.DeliveryProblem;
import org.treesweep.format.Component;
import org.treesweep.format.internal.group.GroupFile;
import org.treesweep.format.internal.text.InputFile;
import org.treesweep.graph.Topology;
import org.treesweep.jobs.figures.NetworkDrawing;
import org.treesweep.settings.BadInputException;
import org.treesweep.study.internal.GivenNodes;
import org.treesweep.study.internal.NodeNeeds;
import org.treesweep.tree.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code load} command. */
@Command(
    name = "load",
    description = "Admit a file's groups in order, while the links have room. Starts no Spark.")
final class LoadCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private AlgorithmOptions algorithms;

  @Option(
      names = "--group-file",
      required = true,
      paramLabel = "F",
      description =
          "A table of groups, with the columns group and node, and if wanted role and rate.")
  private String groupFile = "";

  @Option(
      names = "--capacity",
      paramLabel = "NUMBER|ATTRIBUTE",
      description =
          "The capacity of each direction of a link, in the unit of the rates. By default the"
              + " file's own.")
  private String capacity = NodeNeeds.AUTO;

  @Mixin private DemandOptions wanted;
  @Mixin private NetworkOptions networks = NetworkOptions.keepingDirections();

  LoadCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<Contender> contenders = algorithms.contenders(terminal);
    Demands demands = wanted.demands();
    NodeNeeds.uniformCapacity(capacity);
    GroupFile table = NetworkOptions.readGroups(groupFile, terminal);
    return algorithms.eachWithGroups(
        networks,
        terminal,
        Optional.of(table),
        demands,
        file -> NamedGroup.all(file, table, List.of()),
        (name, file, groups) -> admit(name, groups, table.rateUnit(), contenders, demands));
  }

  private int admit(
      String name,
      List<NamedGroup> groups,
      String rateUnit,
      List<Contender> contenders,
      Demands demands) {
    Component component = groups.get(0).component();
    Topology topology = component.topology();
    List<DeliveryProblem> problems = new ArrayList<>();
    for (NamedGroup group : groups) {
      if (!group.component().equals(component)) {
        throw new BadInputException(
            "%s: the groups %s and %s lie in different components, which share no link. Give each component a group file of its own."
                .formatted(name, groups.get(0).name(), group.name()));
      }
      Request request = group.request().withSeed(algorithms.seed().with(problems.size()));
      problems.add(
          AlgorithmOptions.run(
              name + ", group " + group.name(),
              topology,
              () -> demands.pose(group.network(), request)));
    }
    GivenNodes links =
        new GivenNodes(
            List.of(),
            new int[0],
            NodeNeeds.uniformCapacity(capacity)
                .map(List::of)
                .orElseGet(
                    () ->
                        component.capacities(
                            capacity,
                            rateUnit,
                            text -> terminal.notice("notice: " + name + ": " + text))));
    int decimals = groups.stream().mapToInt(group -> group.rate().scale()).max().orElseThrow();
    NetworkDrawing drawing = new NetworkDrawing(topology, name.replaceAll(".*/", ""));
    int status =
        terminal.each(
            contenders,
            contender -> {
              Admission admission = new Admission(topology, contender, links::capacity, decimals);
              for (int i = 0; i < groups.size(); i++) {
                NamedGroup group = groups.get(i);
                Optional<DeliveryProblem> problem = Optional.of(problems.get(i));
                AlgorithmOptions.run(
                    name + ": group " + group.name() + ": " + contender.variant(),
                    topology,
                    () -> admission.offer(problem, group.rate()));
              }
              show(name, contender, groups, admission, drawing);
            });
    algorithms.write(drawing);
    return status;
  }

  private void show(
      String name,
      Contender contender,
      List<NamedGroup> groups,
      Admission admission,
      NetworkDrawing drawing) {
    Map<String, Object> row = new LinkedHashMap<>(Map.of("file", name));
    row.put("algorithm", contender.variant());
    row.put("groups", admission.offered());
    row.put("admitted", admission.admitted());
    row.put("peak_utilization", admission.percentile(1));
    row.put("p90_utilization", admission.percentile(0.9));
    row.put("median_utilization", admission.percentile(0.5));
    admission.fullest().ifPresent(way -> row.put("fullest_link", admission.name(way)));
    admission.firstFull().ifPresent(way -> row.put("first_full_link", admission.name(way)));
    if (admission.beforeRefusal() < groups.size()) {
      row.put(
          "first_refused", Objects.requireNonNull(groups.get(admission.beforeRefusal()).name()));
    }
    algorithms.add(terminal, row);
    if (admission.unserved() > 0) {
      terminal.notice(
          "notice: %s: %s refused %s for another reason than room: it has no delivery, or none within the bound. compare tells why."
              .formatted(
                  name, contender.variant(), InputFile.counted(admission.unserved(), "group")));
    }
    double[] byLink = new double[groups.get(0).topology().links()];
    Arrays.setAll(
        byLink,
        link -> Math.max(admission.utilization(2 * link), admission.utilization(2 * link + 1)));
    drawing
        .panel(
            contender.variant()
                + ": "
                + admission.admitted()
                + " of "
                + admission.offered()
                + " groups")
        .loads("utilization", byLink);
  }
}
