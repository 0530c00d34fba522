package org.treesweep.jobs.claims;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.treesweep.jobs.plan.AxisValues;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Spelling;
import org.treesweep.study.Column;

/**
 * One side of a claim: a metric on some of an experiment's rows.
 *
 * @param block where it was written
 * @param at the values wanted of some axes, of which {@code algorithm} is one
 * @param average the axes whose values are averaged within a trial
 */
record ClaimSide(
    Block block,
    Experiment experiment,
    String metric,
    Map<String, List<String>> at,
    Set<String> average) {
  static final String ALGORITHM = "algorithm";
  static final String AT = "at";
  static final List<String> KEYS = List.of("metric", ALGORITHM, AT, "average");
  static final List<String> ALL = List.of("all");
  static final List<String> OTHERS = List.of("others");

  /** A claim's own side. */
  static ClaimSide first(Block block, Experiment experiment) {
    if (!block.has(ALGORITHM) && experiment.algorithms().size() > 1) {
      throw block.error(
          ALGORITHM,
          "missing; give all, or some of " + String.join(", ", experiment.algorithms()) + ".");
    }
    ClaimSide first = read(block, experiment, block.text("metric"), Set.of());
    first.at.forEach(
        (axis, values) -> {
          if (values.equals(OTHERS)) {
            throw first.error(axis, "others has a meaning only under minus or over; name values.");
          }
        });
    return first;
  }

  /** The side that this one is compared with. Its {@code at} holds only what differs. */
  ClaimSide second(Block written, Experiment of) {
    return read(written, of, written.findText("metric").orElse(metric), average);
  }

  /** Bad input at the key that chooses an axis's values. */
  BadInputException error(String axis, String problemAndCure) {
    return (axis.equals(ALGORITHM) ? block : block.block(AT)).error(axis, problemAndCure);
  }

  /** The names of the study's key columns. */
  List<String> keys() {
    return experiment.columns(Column.Role.KEY).stream().map(Column::name).toList();
  }

  private static ClaimSide read(
      Block block, Experiment experiment, String metric, Set<String> inherited) {
    block.at("metric", () -> MetricCheck.check(metric, experiment));
    Map<String, List<String>> axes = new LinkedHashMap<>();
    experiment.axes().forEach(axis -> axes.put(axis.name(), axis.values()));
    Map<String, List<String>> at = new LinkedHashMap<>();
    if (block.has(ALGORITHM)) {
      at.put(ALGORITHM, values(block, ALGORITHM, experiment.algorithms()));
    }
    Block chosen = block.block(AT);
    for (String axis : chosen.keys()) {
      at.put(axis, values(chosen, axis, axis(chosen, axis, axis, axes)));
    }
    axes.put(ALGORITHM, experiment.algorithms());
    List<String> average = block.texts("average");
    average.forEach(axis -> axis(block, "average", axis, axes));
    return new ClaimSide(
        block, experiment, metric, at, block.has("average") ? Set.copyOf(average) : inherited);
  }

  private static List<String> axis(
      Block block, String key, String name, Map<String, List<String>> axes) {
    List<String> values = axes.get(name);
    if (values == null) {
      throw block.error(
          key,
          "'"
              + name
              + "' is not an axis of the experiment. "
              + Spelling.advice(name, axes.keySet())
              + " To run without claims, give --set claims=null.");
    }
    return values;
  }

  /** The values as the axis spells them. Those of a key column are not known yet. */
  private static List<String> values(Block block, String key, List<String> known) {
    List<String> typed = block.texts(key);
    if (typed.isEmpty()) {
      throw block.error(key, "the list is empty; give at least one value.");
    }
    if (typed.equals(ALL) || typed.equals(OTHERS) || known.isEmpty()) {
      return typed;
    }
    return typed.stream()
        .map(
            text ->
                AxisValues.find(text, known)
                    .orElseThrow(
                        () ->
                            block.error(
                                key,
                                "the experiment does not run '"
                                    + text
                                    + "'. "
                                    + Spelling.advice(text, known)
                                    + " To run without claims, give --set claims=null.")))
        .distinct()
        .toList();
  }
}
