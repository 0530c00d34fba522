package org.treesweep.jobs.plan;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.treesweep.jobs.plan.internal.ProgramRecords;
import org.treesweep.random.Seed;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Plugin;
import org.treesweep.settings.Settings;
import org.treesweep.settings.Spelling;
import org.treesweep.study.Column;
import org.treesweep.study.Study;
import org.treesweep.study.internal.ComparesAll;
import org.treesweep.study.internal.NodeNeeds;

/** Reads one experiment, crosses its axes and checks every point. */
final class ExperimentReader {
  static final List<String> KEYS =
      List.of(
          "study",
          "trials",
          "topology",
          "algorithms",
          "paired",
          "write",
          "figures",
          "claims",
          "title",
          "paper",
          "fitted");
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]{0,99}");
  static final Parameter<Integer> TRIALS =
      Parameter.integer("trials", "trials", 1, Integer.MAX_VALUE).orElse("100");
  private static final Parameter<Extra> WRITE =
      Parameter.choice("write", "extra tables", Extra.class);
  private static final String TOPOLOGY = "topology";
  private static final String PREFIX = TOPOLOGY + ".";

  private final Block block;
  private final Plugins plugins;
  private final Study<?, ?> study;
  private final Map<String, Axis> axes = new LinkedHashMap<>();
  private final Map<String, Point> points = new LinkedHashMap<>();

  private ExperimentReader(Block block, Plugins plugins) {
    this.block = block;
    this.plugins = plugins;
    if (!block.has("study")) {
      block.keys().stream()
          .filter(key -> Spelling.nearest(key, List.of("study")).isPresent())
          .findFirst()
          .ifPresent(
              key -> {
                throw block.error(key, "unknown key. Did you mean 'study'?");
              });
      throw block.error(
          "study",
          "missing; give one of "
              + Study.registry().all().stream().map(Plugin::name).collect(Collectors.joining(", "))
              + ".");
    }
    String name = block.text("study");
    study = block.at("study", () -> plugins.study(name));
    List<String> keys = new ArrayList<>(KEYS);
    study.parameters().forEach(parameter -> keys.add(parameter.name()));
    if (study instanceof ComparesAll) {
      keys.addAll(List.of(ComparesAll.BASELINE, ProgramRecords.KEY));
    } else if (block.has(ProgramRecords.KEY) && !keys.contains(ProgramRecords.KEY)) {
      throw block.error(
          "study",
          "a program can be an algorithm of compare, load and failures only. Use study = compare.");
    }
    block.allow(keys, KeyPlaces::fromExperiment);
  }

  static Experiment read(Block all, String name, Plugins plugins) {
    if (!NAME.matcher(name).matches()) {
      throw all.error(
          name,
          "an experiment's name is also a folder's. Start with a letter, and use letters, digits, -"
              + " and _ alone.");
    }
    if (all.keys().stream().filter(name::equalsIgnoreCase).count() > 1) {
      throw all.error(
          name,
          "another experiment's name differs only in case, which some file systems ignore; rename"
              + " one.");
    }
    return new ExperimentReader(all.block(name), plugins).read(name);
  }

  /** Adds some values to an axis, which is made if it is new. */
  static void extend(Map<String, Axis> axes, String name, ParameterValues values) {
    axes.merge(
        name,
        new Axis(name, values.parameter().help(), values.texts().stream().distinct().toList()),
        (old, more) ->
            new Axis(
                name,
                old.help(),
                Stream.concat(old.values().stream(), more.values().stream()).distinct().toList()));
  }

  private Experiment read(String name) {
    List<Block> topologies =
        block.isList(TOPOLOGY) ? block.blocks(TOPOLOGY) : List.of(block.block(TOPOLOGY));
    if (topologies.isEmpty()) {
      throw block.error(TOPOLOGY, "the list is empty; give at least one topology.");
    }
    topologies.forEach(topology -> addPoints(new TopologyReader(topology, plugins, study)));
    List<Variant> variants = VariantReader.read(block, study, plugins, axes);
    points.values().forEach(point -> check(point, variants));
    study.columns().stream()
        .filter(column -> column.role() == Column.Role.KEY)
        .forEach(
            column ->
                axes.putIfAbsent(column.name(), new Axis(column.name(), column.help(), List.of())));
    Set<Extra> extras = EnumSet.noneOf(Extra.class);
    block.texts("write").forEach(text -> extras.add(block.at("write", () -> WRITE.parse(text))));
    if (extras.contains(Extra.LOADS)
        && !(study instanceof ComparesAll
            && study.parameters().stream()
                .anyMatch(each -> each.name().equals(NodeNeeds.CAPACITY)))) {
      throw block.error("write", "only the load study has loads; remove them from the list.");
    }
    List.of("title", "paper", "fitted").forEach(block::findText);
    return new Experiment(
        name,
        block,
        study,
        block.get(TRIALS),
        variants,
        List.copyOf(axes.values()),
        List.copyOf(points.values()),
        extras);
  }

  private void addPoints(TopologyReader topology) {
    Map<String, String> outer =
        block.isList(TOPOLOGY) ? Map.of(TOPOLOGY, topology.name()) : Map.of();
    outer.forEach(
        (key, name) ->
            extend(axes, key, new ParameterValues(Parameter.text(key, key), List.of(name), true)));
    Map<String, ParameterValues> values = new LinkedHashMap<>();
    topology.values().forEach(each -> values.put(PREFIX + each.name(), each));
    ParameterValues.in(block, study.parameters()).forEach(each -> values.put(each.name(), each));
    Map<String, String> axisNames = new HashMap<>();
    values.forEach(
        (key, each) -> {
          if (each.isAxis()) {
            String axis = block.has(each.name()) ? key : each.name();
            axisNames.put(key, axis);
            extend(axes, axis, each);
          }
        });
    List<List<String>> paired = paired(values, axisNames);
    Set<Map<String, String>> seen =
        points.values().stream().map(Point::axes).collect(Collectors.toSet());
    for (Map<String, String> combination :
        block.at("paired", () -> ParameterGrid.of(values, paired))) {
      Map<String, String> ofTopology = new HashMap<>();
      Map<String, String> ofStudy = new HashMap<>();
      Map<String, String> at = new LinkedHashMap<>(outer);
      combination.forEach(
          (key, text) -> {
            (key.startsWith(PREFIX) ? ofTopology : ofStudy).put(key.replace(PREFIX, ""), text);
            Optional.ofNullable(axisNames.get(key)).ifPresent(axis -> at.put(axis, text));
          });
      Networks networks = topology.networks(ofTopology);
      Settings settings = Settings.of(study.parameters(), ofStudy);
      Seed hash = new Seed(0).with(study.name()).with(identity(settings)).with(networks.identity());
      String id =
          (networks instanceof Networks.FromFiles && !outer.isEmpty()
                  ? hash.with(topology.name())
                  : hash)
              .hex();
      if (points.put(id, new Point(id, at, settings, networks)) != null || !seen.add(at)) {
        String key = axisNames.keySet().stream().filter(block::has).findFirst().orElse(TOPOLOGY);
        throw block.error(
            key,
            "the point "
                + at
                + " comes twice, which would count its trials twice; remove the repeated value.");
      }
    }
  }

  /** Equal for settings that give the same rows, wherever their files of groups and events lie. */
  private String identity(Settings settings) {
    Map<String, String> values =
        new TreeMap<>(settings.withoutDefaults(study.parameters()).given());
    if (study instanceof ComparesAll) {
      values.replaceAll(
          (key, text) -> NodeNeeds.isPath(key, text) && !block.isList(key) ? "a file" : text);
    }
    return Settings.of(study.parameters(), values).toString();
  }

  /** The lists under {@code paired}, with each axis by its full key. */
  private List<List<String>> paired(
      Map<String, ParameterValues> values, Map<String, String> axisNames) {
    Map<String, String> keys = new TreeMap<>();
    axisNames.forEach(
        (key, axis) -> {
          keys.put(axis, key);
          keys.put(key, key);
        });
    Set<String> used = new HashSet<>();
    List<List<String>> groups = new ArrayList<>();
    for (List<String> names : block.textLists("paired")) {
      List<String> group = new ArrayList<>();
      for (String name : names) {
        String key = keys.get(name);
        if (key == null || !used.add(key)) {
          throw block.error(
              "paired",
              "'"
                  + name
                  + "' is not an axis, or is paired twice. "
                  + Spelling.advice(name, keys.keySet()));
        }
        group.add(key);
      }
      List<Integer> sizes =
          group.stream()
              .map(key -> Objects.requireNonNull(values.get(key)).texts().size())
              .toList();
      if (sizes.stream().distinct().count() > 1) {
        throw block.error("paired", names + " have " + sizes + " values; give them equally many.");
      }
      groups.add(group);
    }
    return groups;
  }

  private void check(Point point, List<Variant> variants) {
    try {
      Study.Point<?> configured =
          plugins.configure(
              study, point.settings(), variants, ProgramRecords.standIns(block, study));
      if (configured.needsTopology() == point.networks() instanceof Networks.None) {
        throw new BadSettingException(
            TOPOLOGY,
            configured.needsTopology()
                ? "missing; give one, as in topology { generator = waxman, nodes = 50, degree = 4"
                    + " }."
                : "these settings use no topology; remove it.");
      }
      if (point.networks() instanceof Networks.Generated generated) {
        configured.check(generated.shape());
      }
    } catch (BadSettingException e) {
      throw block.error(e);
    }
  }
}
