package org.treesweep.jobs.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.treesweep.format.ReadOptions;
import org.treesweep.generate.Generator;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Choice;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;
import org.treesweep.settings.Spelling;
import org.treesweep.study.Study;
import org.treesweep.study.internal.SeesDirections;

/** Reads one {@code topology} object: a generator with its parameters, or files. */
final class TopologyReader {
  private static final Parameter<String> GENERATOR = Parameter.text("generator", "generator");
  static final String FILES = "files";
  static final String DIRECTIONS = "directions";
  static final String KEEP = "keep";

  private final Block block;
  private final Plugins plugins;
  private final boolean keepsDirections;
  private final List<ParameterValues> values;
  private final Map<Map<String, String>, Networks> known = new HashMap<>();

  TopologyReader(Block block, Plugins plugins, Study<?, ?> study) {
    keepsDirections = keepsDirections(study);
    this.block = block;
    this.plugins = plugins;
    List<Parameter<?>> parameters = new ArrayList<>();
    List<String> keys = new ArrayList<>(List.of("name", GENERATOR.name(), FILES));
    if (block.has(FILES) && block.has(GENERATOR.name())) {
      throw block.error(
          FILES,
          "give files or a generator, and not both: two blocks of one name are merged. "
              + (block.file(FILES).startsWith("--") || block.file(GENERATOR.name()).startsWith("--")
                  ? "To replace the topology, put --set topology=null before this --set."
                  : "Remove the other topology, or if it is inherited, set topology = null"
                      + " first."));
    } else if (block.has(FILES)) {
      parameters.addAll(ReadOptions.PARAMETERS);
      keys.addAll(
          List.of(Networks.FromFiles.SKIP_BAD.name(), Networks.FromFiles.SKIP_COPIES.name()));
    } else if (block.has(GENERATOR.name())) {
      parameters.add(GENERATOR);
      for (String name : block.texts(GENERATOR.name())) {
        block.at(GENERATOR.name(), () -> plugins.generators().get(name)).parameters().stream()
            .filter(
                parameter ->
                    parameters.stream().noneMatch(other -> other.name().equals(parameter.name())))
            .forEach(parameters::add);
      }
    } else if (!block.keys().isEmpty()) {
      block.keys().stream()
          .filter(
              key ->
                  Spelling.nearest(key, List.of(GENERATOR.name(), FILES)).isPresent()
                      && !key.equals("nodes"))
          .findFirst()
          .ifPresent(
              key -> {
                throw block.error(key, "unknown key. " + Spelling.advice(key, keys));
              });
      throw block.error(
          GENERATOR.name(), "missing; give a generator, as in generator = waxman, or files.");
    }
    parameters.forEach(parameter -> keys.add(parameter.name()));
    values =
        ParameterValues.in(
            block.allow(new LinkedHashSet<>(keys), key -> KeyPlaces.fromTopology(key, study)),
            parameters);
  }

  /** Whether a study's files keep their directions where the settings do not say. */
  static boolean keepsDirections(Study<?, ?> study) {
    return study instanceof SeesDirections sees && sees.keepsByDefault();
  }

  List<ParameterValues> values() {
    return values;
  }

  /** How a list of topologies calls this one on its axis. */
  String name() {
    return block
        .findText("name")
        .orElseGet(
            () ->
                block.has(FILES)
                    ? String.join(" ", block.texts(FILES))
                    : values.stream()
                        .filter(each -> !each.isAxis())
                        .sorted(Comparator.comparing(each -> !each.name().equals(GENERATOR.name())))
                        .map(
                            each ->
                                (each.name().equals(GENERATOR.name()) ? "" : each.name() + "=")
                                    + each.texts().get(0))
                        .collect(Collectors.joining(":")));
  }

  /** The topologies for one value of each parameter. */
  Networks networks(Map<String, String> chosen) {
    try {
      return known.computeIfAbsent(chosen, this::read);
    } catch (BadSettingException e) {
      throw block.error(e);
    }
  }

  private Networks read(Map<String, String> chosen) {
    if (block.has(FILES)) {
      block.get(Networks.FromFiles.SKIP_BAD);
      block.get(Networks.FromFiles.SKIP_COPIES);
      Map<String, String> reading = new HashMap<>(chosen);
      if (keepsDirections) {
        reading.putIfAbsent(DIRECTIONS, KEEP);
      }
      return new Networks.FromFiles(block, Settings.of(ReadOptions.PARAMETERS, reading));
    }
    Map<String, String> rest = new HashMap<>(chosen);
    String name = rest.remove(GENERATOR.name());
    if (name == null) {
      return new Networks.None();
    }
    Generator generator = plugins.generators().get(name);
    Settings settings = Settings.of(generator.parameters(), rest);
    return new Networks.Generated(
        new Choice<>(generator, settings), generator.configure(settings).shape());
  }
}
