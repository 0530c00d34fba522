package org.treesweep.jobs.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.treesweep.jobs.plan.Axis;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.queries.internal.Cell;

/** Sorts cells into series: one for each algorithm and each value of the axes other than x. */
final class SeriesGrouping {
  /** Stands for x where a figure runs along no axis. */
  static final String NO_AXIS = "none";

  /** The axis of a figure that shows several metrics. */
  static final String METRIC = "(metric)";

  private final String x;
  private final Map<String, List<Cell>> series = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  SeriesGrouping(Experiment experiment, List<Cell> cells, String x) {
    this.x = x;
    List<String> naming = new ArrayList<>();
    List<String> fixed = new ArrayList<>();
    for (String axis :
        Stream.concat(experiment.axes().stream().map(Axis::name), Stream.of(METRIC)).toList()) {
      List<String> values = values(cells, axis);
      if (axis.equals(x) || values.isEmpty()) {
        continue;
      }
      if (values.size() == 1) {
        fixed.add(phrase(axis, values.get(0)));
      } else if (movesWithX(cells, axis)) {
        notes.add("Along with " + x + ", " + axis + " is " + String.join(", ", values) + ".");
      } else {
        naming.add(axis);
      }
    }
    if (!fixed.isEmpty()) {
      notes.add(0, "At " + String.join(", ", fixed) + ".");
    }
    Set<String> alongX = new HashSet<>();
    cells.stream()
        .filter(cell -> cell.at(x) != null)
        .forEach(cell -> alongX.add(name(cell, naming)));
    for (Cell cell : cells) {
      String name = name(cell, naming);
      boolean isApart = cell.at(x) == null && alongX.contains(name);
      String own = isApart ? name + ", without " + x : name;
      series.computeIfAbsent(own, unused -> new ArrayList<>()).add(cell);
    }
  }

  /** The axis with the most values among the cells, one of numbers if there is any. */
  static Optional<String> longestAxis(Experiment experiment, List<Cell> cells) {
    return experiment.axes().stream()
        .map(Axis::name)
        .filter(axis -> values(cells, axis).size() > 1)
        .max(
            Comparator.<String, Boolean>comparing(
                    axis -> XPositions.areNumbers(values(cells, axis)))
                .thenComparing(axis -> values(cells, axis).size()));
  }

  /** An axis's values among the cells, in their order. */
  static List<String> values(List<Cell> cells, String axis) {
    return cells.stream().flatMap(cell -> Stream.ofNullable(cell.at(axis))).distinct().toList();
  }

  /** The cells of each series, by its name. */
  Map<String, List<Cell>> series() {
    return series;
  }

  /** Notes on the axes that are fixed or that move with x, since those name no series. */
  List<String> notes() {
    return notes;
  }

  /** Whether the axis is paired with x, so that a series for each value would be single points. */
  private boolean movesWithX(List<Cell> cells, String axis) {
    long pairs =
        cells.stream().map(cell -> Arrays.asList(cell.at(x), cell.at(axis))).distinct().count();
    return !x.equals(Cell.ALGORITHM)
        && pairs == values(cells, x).size()
        && pairs == values(cells, axis).size();
  }

  private static String name(Cell cell, List<String> axes) {
    return Stream.concat(Stream.of(Cell.ALGORITHM), axes.stream())
        .flatMap(axis -> Stream.ofNullable(cell.at(axis)).map(value -> phrase(axis, value)))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private static String phrase(String axis, String value) {
    return List.of(Cell.ALGORITHM, METRIC, "topology").contains(axis) ? value : axis + " " + value;
  }
}
