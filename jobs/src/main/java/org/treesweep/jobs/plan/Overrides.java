package org.treesweep.jobs.plan;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Spelling;
import org.treesweep.study.Study;

/**
 * What the command line changes in the settings.
 *
 * @param only the experiments to keep; none keeps all
 * @param assignments {@code KEY=VALUE}, where the key is a full path, a path from an experiment's
 *     name, or a path inside every experiment that is kept
 */
public record Overrides(List<String> only, List<String> assignments) {
  private static final String EXPERIMENTS = "experiments";
  private static final String TRIALS = "trials";
  private static final String PREVIEW = "This is a preview";

  /** The settings changed and resolved. */
  public Config applyTo(Config written) {
    try {
      List<String> names = new Block("", written.resolve().root()).block(EXPERIMENTS).keys();
      only.forEach(name -> checkName("--only", name, names));
      // Defaults are set before experiments inherit them, and an experiment only after others have.
      Config changed = written;
      for (String assignment : assignments.stream().filter(Overrides::isOfDefaults).toList()) {
        Config before = changed.resolve();
        changed = assign(changed, assignment, names);
        if (!before.hasPathOrNull(assignment.split("=", 2)[0].strip())
            && before
                .withOnlyPath(EXPERIMENTS)
                .equals(changed.resolve().withOnlyPath(EXPERIMENTS))) {
          throw new BadInputException(
              "--set "
                  + assignment
                  + ": no experiment uses this key. Check its spelling and its path.");
        }
      }
      Config resolved = changed.resolve();
      for (String assignment : assignments.stream().filter(each -> !isOfDefaults(each)).toList()) {
        resolved = assign(resolved, assignment, names).resolve();
      }
      resolved = markPreviews(written.resolve(), resolved, names);
      for (String name : names) {
        if (!only.isEmpty() && !only.contains(name)) {
          resolved = resolved.withoutPath(ConfigUtil.joinPath(EXPERIMENTS, name));
        }
      }
      return resolved;
    } catch (ConfigException e) {
      throw SettingsFile.refusal(e);
    }
  }

  /** A notice if the command line gave an experiment fewer trials than its settings ask for. */
  public static List<String> notices(Experiment experiment) {
    return experiment.block().comments(TRIALS).stream()
        .filter(text -> text.startsWith(PREVIEW))
        .toList();
  }

  /**
   * Puts a comment on each number of trials that was lowered. It travels with the value to wherever
   * the settings are run, and unlike a key it is no part of them.
   */
  private static Config markPreviews(Config before, Config after, List<String> names) {
    Config result = after;
    for (String name : names) {
      String path = ConfigUtil.joinPath(EXPERIMENTS, name, TRIALS);
      Optional<Integer> asked = trials(before, name);
      Optional<Integer> given = trials(after, name);
      if (asked.isPresent()
          && given.isPresent()
          && given.get() < asked.get()
          && after.hasPath(path)) {
        ConfigValue value = after.getValue(path);
        String notice =
            PREVIEW
                + ": the command line lowered the trials from "
                + asked.get()
                + " to "
                + given.get()
                + ". Intervals are wider than in the full run, and verdicts may differ.";
        result =
            result.withValue(path, value.withOrigin(value.origin().withComments(List.of(notice))));
      }
    }
    return result;
  }

  /** An experiment's trials; none if they are wrong, which the plan will tell. */
  private static Optional<Integer> trials(Config settings, String name) {
    try {
      return new Block("", settings.root())
          .block(EXPERIMENTS)
          .block(name)
          .find(ExperimentReader.TRIALS);
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  /** Resolved settings cut down to their topologies, which are to be written in these ways. */
  public static Config topologiesOnly(Config settings, List<Extra> extras) {
    Block all = new Block("", settings.root()).block(EXPERIMENTS);
    Config result = settings;
    for (String name : all.keys()) {
      String path = ConfigUtil.joinPath(EXPERIMENTS, name);
      Block block = all.block(name);
      if (!block.has("topology") && block.has("study")) {
        result = result.withoutPath(path);
        continue;
      }
      Config experiment = settings.getConfig(path);
      if (block.has("study")) {
        for (String key : block.keys()) {
          experiment =
              key.equals("topology") || key.equals("trials")
                  ? experiment
                  : experiment.withoutPath(ConfigUtil.joinPath(key));
        }
        List<List<String>> paired =
            block.textLists("paired").stream()
                .map(axes -> axes.stream().filter(axis -> !block.has(axis)).toList())
                .toList();
        experiment = experiment.withValue("paired", ConfigValueFactory.fromIterable(paired));
        String study = block.text("study");
        if (Study.registry().all().stream()
            .anyMatch(each -> each.name().equals(study) && TopologyReader.keepsDirections(each))) {
          experiment =
              experiment.withValue("topology", keepingDirections(experiment.getValue("topology")));
        }
      }
      result =
          result.withValue(
              path,
              experiment
                  .withValue("study", ConfigValueFactory.fromAnyRef(TopologiesOnly.NAME))
                  .withValue(
                      "write",
                      ConfigValueFactory.fromIterable(
                          extras.stream().map(Parameter::spelling).toList()))
                  .root());
    }
    return result;
  }

  /** A topology, or a list of them, whose files keep their directions unless it says otherwise. */
  private static ConfigValue keepingDirections(ConfigValue topology) {
    if (topology instanceof ConfigList list) {
      return ConfigValueFactory.fromIterable(
          list.stream().map(Overrides::keepingDirections).toList());
    }
    return topology instanceof ConfigObject object && object.containsKey(TopologyReader.FILES)
        ? object.withFallback(
            ConfigValueFactory.fromMap(Map.of(TopologyReader.DIRECTIONS, TopologyReader.KEEP)))
        : topology;
  }

  /** Whether resolved settings run any study, unlike those that {@link #topologiesOnly} gives. */
  public static boolean hasStudies(Config settings) {
    Block all = new Block("", settings.root()).block(EXPERIMENTS);
    return all.keys().stream()
        .anyMatch(name -> !all.block(name).text("study").equals(TopologiesOnly.NAME));
  }

  private static boolean isOfDefaults(String assignment) {
    return assignment.matches("(?s)\\s*defaults[.=\\s].*");
  }

  private Config assign(Config settings, String assignment, List<String> names) {
    String origin = "--set " + assignment;
    String[] sides = assignment.split("=", 2);
    if (sides.length < 2 || sides[0].isBlank()) {
      throw new BadInputException(origin + ": give KEY=VALUE, as in --set members=10.");
    }
    String key = sides[0].strip();
    List<String> steps = ConfigUtil.splitPath(key);
    if (steps.get(0).equals(EXPERIMENTS) && steps.size() > 1) {
      checkName(origin, steps.get(1), names);
    }
    List<String> paths =
        Plan.KEYS.contains(steps.get(0))
            ? List.of(key)
            : names.contains(steps.get(0)) && steps.size() > 1
                ? List.of(EXPERIMENTS + "." + key)
                : names.stream()
                    .map(name -> ConfigUtil.joinPath(EXPERIMENTS, name) + "." + key)
                    .toList();
    Config changed = settings;
    for (String path : paths) {
      changed = parse(path, sides[1], origin).withFallback(changed);
    }
    return changed;
  }

  /** A value that is not plain HOCON, such as a glob or a URL, is taken as text. */
  private static Config parse(String path, String value, String origin) {
    boolean isStructured = value.strip().matches("(?s)[\\[{\"$].*|[\\w.-]+");
    return ConfigFactory.parseString(
        path + " = " + (isStructured ? value : ConfigUtil.quoteString(value)),
        ConfigParseOptions.defaults().setOriginDescription(origin));
  }

  private static void checkName(String option, String name, List<String> names) {
    if (!names.contains(name)) {
      throw new BadInputException(
          option + ": unknown experiment '" + name + "'. " + Spelling.advice(name, names));
    }
  }
}
