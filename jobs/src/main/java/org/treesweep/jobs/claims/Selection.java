package org.treesweep.jobs.claims;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.treesweep.jobs.plan.AxisValues;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.queries.internal.Cell;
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
record Selection(
    Block block,
    Experiment experiment,
    String metric,
    Map<String, List<String>> at,
    Set<String> average) {

  static final String AT = "at";
  static final List<String> KEYS = List.of("metric", Cell.ALGORITHM, AT, "average");
  static final List<String> ALL = List.of("all");
  static final List<String> OTHERS = List.of("others");

  private static final String OR_SKIP = " To run without claims, give --set claims=null.";

  /** Reads the side that a claim's own keys give. */
  static Selection first(Block block, Experiment experiment) {
    if (!block.has(Cell.ALGORITHM) && experiment.algorithms().size() > 1) {
      throw block.error(
          Cell.ALGORITHM,
          "missing; give all, or some of " + String.join(", ", experiment.algorithms()) + ".");
    }
    Selection first = read(block, experiment, block.text("metric"), Set.of());
    for (String axis : first.at.keySet()) {
      if (OTHERS.equals(first.at.get(axis))) {
        throw first.error(axis, "others has a meaning only under minus or over; name values.");
      }
    }
    return first;
  }

  /**
   * Reads the side under {@code minus} or {@code over}. Its {@code at} holds only what was written
   * there.
   */
  Selection second(Block written, Experiment of) {
    return read(written, of, written.findText("metric").orElse(metric), average);
  }

  /** Bad input at the key that chooses an axis's values. */
  BadInputException error(String axis, String problemAndCure) {
    return (axis.equals(Cell.ALGORITHM) ? block : block.block(AT)).error(axis, problemAndCure);
  }

  /** The names of the study's key columns. */
  List<String> keys() {
    return experiment.columns(Column.Role.KEY).stream().map(Column::name).toList();
  }

  private static Selection read(
      Block block, Experiment experiment, String metric, Set<String> inherited) {
    block.at("metric", () -> MetricCheck.check(metric, experiment));
    Map<String, List<String>> axes = new LinkedHashMap<>();
    experiment.axes().forEach(axis -> axes.put(axis.name(), axis.values()));
    Map<String, List<String>> at = new LinkedHashMap<>();
    if (block.has(Cell.ALGORITHM)) {
      at.put(Cell.ALGORITHM, values(block, Cell.ALGORITHM, experiment.algorithms()));
    }
    Block chosen = block.block(AT);
    for (String axis : chosen.keys()) {
      at.put(axis, values(chosen, axis, axis(chosen, axis, axis, axes)));
    }
    axes.put(Cell.ALGORITHM, experiment.algorithms());
    List<String> average = block.texts("average");
    average.forEach(axis -> axis(block, "average", axis, axes));
    return new Selection(
        block, experiment, metric, at, block.has("average") ? Set.copyOf(average) : inherited);
  }

  /** The values of an axis, or bad input at the key if there is no such axis. */
  private static List<String> axis(
      Block block, String key, String name, Map<String, List<String>> axes) {
    List<String> values = axes.get(name);
    if (values == null) {
      String advice = Spelling.advice(name, axes.keySet()) + OR_SKIP;
      throw block.error(key, "'" + name + "' is not an axis of the experiment. " + advice);
    }
    return values;
  }

  /**
   * The values under a key, as the axis spells them. A key column's values are not known yet, so
   * they stay as typed.
   */
  private static List<String> values(Block block, String key, List<String> known) {
    List<String> typed = block.texts(key);
    if (typed.isEmpty()) {
      throw block.error(key, "the list is empty; give at least one value.");
    }
    if (typed.equals(ALL) || typed.equals(OTHERS) || known.isEmpty()) {
      return typed;
    }
    Set<String> values = new LinkedHashSet<>();
    for (String text : typed) {
      Optional<String> value = AxisValues.find(text, known);
      if (value.isEmpty()) {
        String advice = Spelling.advice(text, known) + OR_SKIP;
        throw block.error(key, "the experiment does not run '" + text + "'. " + advice);
      }
      values.add(value.get());
    }
    return List.copyOf(values);
  }
}
