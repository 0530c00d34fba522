package org.treesweep.jobs.topologies.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.treesweep.format.Component;
import org.treesweep.format.EventsFile;
import org.treesweep.format.NetworkFile;
import org.treesweep.format.internal.group.GroupFile;
import org.treesweep.format.internal.text.InputFile;
import org.treesweep.generate.Generator;
import org.treesweep.generate.internal.ModelFacts;
import org.treesweep.graph.Topology;
import org.treesweep.graph.internal.NodeLookup;
import org.treesweep.jobs.networks.NetworkFiles;
import org.treesweep.jobs.plan.Plugins;
import org.treesweep.jobs.storage.Locations;
import org.treesweep.jobs.topologies.Source;
import org.treesweep.random.Seed;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Parameter;
import org.treesweep.study.TooSmallException;
import org.treesweep.study.internal.GivenNodes;
import org.treesweep.study.internal.NodeNeeds;

/**
 * Looks up, on the driver, the groups, events, hosts and capacities that a point's settings name.
 */
public final class NodeResolver {

  private final Configuration hadoop;
  private final Plugins plugins;
  private final Map<String, GroupFile> groupFiles = new LinkedHashMap<>();
  private final Map<String, List<EventsFile.Line>> eventsFiles = new HashMap<>();
  private final Map<List<Object>, Optional<GivenNodes>> known = new HashMap<>();
  private final Set<String> networks = new HashSet<>();

  /** By each notice about capacities, the networks that it is for. */
  private final Map<String, Set<String>> remarks = new LinkedHashMap<>();

  public NodeResolver(Configuration hadoop, Plugins plugins) {
    this.hadoop = hadoop;
    this.plugins = plugins;
  }

  /**
   * The nodes on a source of topologies; empty if the group file has no group for it. Throws {@link
   * TooSmallException} if it lacks the hosts or the sources that are asked for.
   */
  public Optional<GivenNodes> resolve(NodeNeeds needs, Source source) {
    return needs.equals(NodeNeeds.NONE)
        ? Optional.of(GivenNodes.NONE)
        : known.computeIfAbsent(List.of(needs, source.id()), key -> lookUp(needs, source));
  }

  /** A real network's own capacities, or none if it has no usable ones. */
  public List<BigDecimal> ownCapacities(Source.Real source) {
    try {
      return NetworkFiles.read(source.location(), source.options(), () -> hadoop)
          .largest()
          .capacities(NodeNeeds.AUTO, "", notice -> {});
    } catch (BadInputException e) {
      return List.of();
    }
  }

  /** What a user should know of the group files and the capacities that have been read. */
  public List<String> notices() {
    return notices(groupFiles.keySet(), networks);
  }

  /** The same for some group files, and for the capacities of some networks. */
  public List<String> notices(Set<String> paths, Set<String> withCapacities) {
    List<String> notices = new ArrayList<>();
    for (String path : paths) {
      GroupFile file = groupFile(path);
      notices.addAll(file.notices());
      file.unusedOn(networks).ifPresent(notices::add);
    }
    remarks.forEach(
        (text, names) -> {
          List<String> meant = names.stream().filter(withCapacities::contains).toList();
          if (!meant.isEmpty()) {
            notices.add(InputFile.quoteSome(meant) + ": " + text);
          }
        });
    return notices;
  }

  private Optional<GivenNodes> lookUp(NodeNeeds needs, Source source) {
    networks.add(source.name());
    List<GroupFile.Group> listed =
        needs.groupFile().map(path -> groupFile(path).on(source.name())).orElse(List.of());
    if (needs.groupFile().isPresent() && listed.isEmpty()) {
      return Optional.empty();
    }
    NamedNodes names;
    List<String> terminals = List.of();
    Function<String, int[]> ofKind;
    Function<String, List<BigDecimal>> ofAttribute;
    String rateUnit = needs.groupFile().map(path -> groupFile(path).rateUnit()).orElse("");
    if (source instanceof Source.Real real) {
      NetworkFile file = NetworkFiles.read(real.location(), real.options(), () -> hadoop);
      Component component = file.largest();
      names = NamedNodes.of(component);
      terminals = file.terminals();
      ofKind = kind -> hosts(kind, component);
      ofAttribute =
          attribute ->
              component.capacities(
                  attribute,
                  rateUnit,
                  text -> remarks.computeIfAbsent(text, key -> new TreeSet<>()).add(source.name()));
    } else {
      Generator.Model model = ((Source.Generated) source).model(plugins);
      Topology sample = model.generate(new Seed(0));
      names = new NamedNodes(sample, name -> NodeLookup.find(sample, name));
      ofKind = kind -> hosts(kind, model);
      ofAttribute =
          attribute -> {
            throw new BadInputException(
                "generated links have no capacities of their own; give a number.");
          };
    }
    int[] hosts =
        needs
            .hosts()
            .map(
                text ->
                    at(
                        NodeNeeds.HOSTS,
                        () -> isList(text) ? listed(text, names) : ofKind.apply(text)))
            .orElse(new int[0]);
    List<BigDecimal> capacities =
        needs
            .capacity()
            .map(
                text ->
                    NodeNeeds.uniformCapacity(text)
                        .map(List::of)
                        .orElseGet(() -> at(NodeNeeds.CAPACITY, () -> ofAttribute.apply(text))))
            .orElse(List.of());
    return Optional.of(new GivenNodes(groups(needs, names, listed, terminals), hosts, capacities));
  }

  private List<GivenNodes.Group> groups(
      NodeNeeds needs, NamedNodes names, List<GroupFile.Group> listed, List<String> terminals) {
    List<EventsFile.Line> lines = needs.eventsFile().map(this::eventsFile).orElse(List.of());
    if (!listed.isEmpty()) {
      return at(
          NodeNeeds.GROUP_FILE,
          () -> listed.stream().map(group -> names.group(group, lines)).toList());
    }
    if (needs.terminalSources().isPresent()) {
      if (terminals.isEmpty()) {
        throw new BadSettingException(
            NodeNeeds.MEMBERS,
            "the network names no terminals, as a Steiner file does. Give a number of members, or a"
                + " group-file.");
      }
      int sources = needs.terminalSources().get().of(terminals.size());
      if (sources > terminals.size()) {
        throw tooSmall(
            "sources",
            "the network has only " + terminals.size() + " terminals; give fewer sources.");
      }
      return List.of(
          at(
              NodeNeeds.MEMBERS,
              () -> names.group(terminals.subList(0, sources), terminals, lines)));
    }
    if (lines.isEmpty()) {
      return List.of();
    }
    EventsFile.Line first = lines.get(0);
    if (!first.isJoin()) {
      throw new BadSettingException(
          NodeNeeds.EVENTS,
          first.origin() + ": the first request names the source, so make it a join.");
    }
    return List.of(
        at(
            NodeNeeds.EVENTS,
            () -> names.group(List.of(first.name()), List.of(), lines.subList(1, lines.size()))));
  }

  private static boolean isList(String hosts) {
    return hosts.contains(",") && !hosts.matches("(?s)[^,]*=.*");
  }

  private static int[] listed(String hosts, NamedNodes names) {
    int[] nodes =
        Stream.of(hosts.split(",", -1))
            .filter(name -> !name.isBlank())
            .mapToInt(names.finder())
            .distinct()
            .sorted()
            .toArray();
    if (nodes.length == 0) {
      throw new BadInputException("the list names no node; give some, as in \"a,b,c\".");
    }
    return nodes;
  }

  /** The leaves of a real network, or its nodes with an attribute's value. */
  private static int[] hosts(String kind, Component component) {
    Topology topology = component.topology();
    if (kind.equals(NodeNeeds.STUBS)) {
      throw new BadInputException(
          "only some generators have stubs. On a file, give leaves or \"attribute=value\".");
    }
    String[] pair = kind.split("=", 2);
    IntPredicate isHost =
        pair.length == 1
            ? node -> topology.degree(node) == 1
            : node ->
                component
                    .attribute(node, pair[0].strip())
                    .filter(value -> value.strip().equalsIgnoreCase(pair[1].strip()))
                    .isPresent();
    int[] hosts = IntStream.range(0, topology.nodes()).filter(isHost).toArray();
    if (hosts.length == 0) {
      throw tooSmall(
          NodeNeeds.HOSTS,
          pair.length == 1 ? "the network has no leaves." : "no node has " + kind + ".");
    }
    return hosts;
  }

  /** A generator's stubs. Its leaves differ from trial to trial, so none are given. */
  private static int[] hosts(String kind, Generator.Model model) {
    OptionalInt first = ModelFacts.of(model).firstStub();
    if (kind.equals(NodeNeeds.LEAVES)) {
      return new int[0];
    }
    if (!kind.equals(NodeNeeds.STUBS)) {
      throw new BadInputException(
          "generated nodes have no attributes. Give a count, a share, nodes, leaves or stubs.");
    }
    if (first.isEmpty()) {
      throw new BadInputException(
          "this generator has no stubs. Use transit-stub, fat-tree or leaf-spine, or give a count"
              + " or a share.");
    }
    return IntStream.range(first.getAsInt(), model.shape().nodes()).toArray();
  }

  private GroupFile groupFile(String path) {
    return groupFiles.computeIfAbsent(
        path,
        key ->
            at(
                NodeNeeds.GROUP_FILE,
                () -> Locations.read(path, () -> hadoop, in -> new GroupFile(path, in))));
  }

  private List<EventsFile.Line> eventsFile(String path) {
    return eventsFiles.computeIfAbsent(
        path,
        key ->
            at(
                NodeNeeds.EVENTS,
                () -> Locations.read(path, () -> hadoop, in -> EventsFile.read(path, in))));
  }

  private static TooSmallException tooSmall(String key, String problem) {
    return new TooSmallException(Parameter.text(key, key), problem);
  }

  /** Does some work, and makes any bad input that it finds a fault of one setting. */
  private static <T> T at(String key, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadSettingException e) {
      throw e;
    } catch (BadInputException e) {
      throw new BadSettingException(key, String.valueOf(e.getMessage()));
    }
  }
}
