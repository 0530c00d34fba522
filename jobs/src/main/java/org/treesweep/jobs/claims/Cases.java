package org.treesweep.jobs.claims;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.treesweep.jobs.plan.AxisValues;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Point;
import org.treesweep.jobs.plan.Variant;
import org.treesweep.jobs.queries.internal.Cell;
import org.treesweep.jobs.results.CurvePoint;
import org.treesweep.settings.Parameter;

/**
 * Lists the cases of a claim: one for each algorithm and point that it neither fixes nor averages,
 * and for each thing that this is compared with. The claim must hold in all of them.
 *
 * <p>Cases come from the plan, so one without rows is noticed. Only the values of key columns come
 * from the curves.
 */
final class Cases {
  /** For each experiment, point, variant and key column, its values. */
  private final Map<List<String>, Set<String>> keyValues = new HashMap<>();

  /** One case, with the cells of both sides. The second has none if the claim compares nothing. */
  record Case(String label, List<Cell> first, List<Cell> second) {}

  Cases(List<CurvePoint> curves) {
    for (CurvePoint curve : curves) {
      for (Map.Entry<String, String> axis : curve.point().entrySet()) {
        List<String> key =
            List.of(curve.experiment(), curve.pointId(), curve.variant(), axis.getKey());
        keyValues.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(axis.getValue());
      }
    }
  }

  List<Case> of(Measure.OfRows measure) {
    Selection first = measure.first();
    Selection second = measure.second();
    List<Case> cases = new ArrayList<>();
    for (Map.Entry<Map<String, String>, List<Cell>> own :
        groups(first, first.at(), List.of()).entrySet()) {
      Map<String, String> place = own.getKey();
      List<Cell> cells = own.getValue();
      if (second == null) {
        cases.add(new Case(label(place), cells, List.of()));
        continue;
      }
      for (Map.Entry<Map<String, String>, List<Cell>> other :
          groups(second, inherit(first, place, second), cells).entrySet()) {
        if (!other.getValue().equals(cells) || !second.metric().equals(first.metric())) {
          Map<String, String> rest = new LinkedHashMap<>(other.getKey());
          rest.entrySet().removeAll(place.entrySet());
          String against = rest.isEmpty() ? "" : " against " + label(rest);
          cases.add(new Case(label(place) + against, cells, other.getValue()));
        }
      }
    }
    if (cases.isEmpty()) {
      String cure = "give another algorithm, point, metric or experiment.";
      String key = Parameter.spelling(measure.relation());
      throw first.block().error(key, "compares rows with themselves; " + cure);
    }
    return cases;
  }

  /**
   * The values wanted of the second side. On each axis that it does not name, they are the first
   * side's.
   */
  private static Map<String, List<String>> inherit(
      Selection first, Map<String, String> place, Selection second) {
    Map<String, List<String>> at = new HashMap<>(first.at());
    place.forEach((axis, value) -> at.put(axis, List.of(value)));
    at.keySet().removeIf(axis -> second.average().contains(axis) && place.containsKey(axis));
    at.putAll(second.at());
    return at;
  }

  /**
   * The cells that have the values wanted, grouped by their values on the axes that are not
   * averaged. The word {@code others} means every value that the {@code compared} cells lack.
   */
  private Map<Map<String, String>, List<Cell>> groups(
      Selection side, Map<String, List<String>> at, List<Cell> compared) {
    // In a list of topologies, some points may lack an axis that others have.
    Set<String> required =
        side.experiment().points().stream()
            .flatMap(point -> point.axes().keySet().stream())
            .filter(axis -> isNamed(side.at().getOrDefault(axis, Selection.ALL)))
            .collect(Collectors.toSet());
    List<Cell> cells =
        cells(side, at)
            .filter(
                cell ->
                    cell.axes().entrySet().stream().allMatch(axis -> isWanted(axis, at, compared)))
            .filter(cell -> cell.axes().keySet().containsAll(required))
            .toList();
    if (cells.isEmpty()) {
      String problem = side.experiment().name() + " runs nothing at " + new TreeMap<>(at);
      String cure = "Give values that occur together, or all for an axis that follows another.";
      throw side.block().error(Selection.AT, problem + ". " + cure);
    }
    side.at().forEach((axis, values) -> checkAllOccur(side, axis, values, cells));
    Map<Map<String, String>, List<Cell>> groups = new LinkedHashMap<>();
    for (Cell cell : cells) {
      Map<String, String> place = new LinkedHashMap<>(cell.axes());
      place.keySet().removeAll(side.average());
      groups.computeIfAbsent(place, key -> new ArrayList<>()).add(cell);
    }
    return groups;
  }

  private static boolean isWanted(
      Map.Entry<String, String> axis, Map<String, List<String>> at, List<Cell> compared) {
    List<String> wanted = at.getOrDefault(axis.getKey(), Selection.ALL);
    return wanted.equals(Selection.OTHERS)
        ? compared.stream().noneMatch(cell -> cell.axes().entrySet().contains(axis))
        : wanted.equals(Selection.ALL)
            || wanted.stream().anyMatch(typed -> isSame(typed, axis.getValue()));
  }

  private static void checkAllOccur(
      Selection side, String axis, List<String> values, List<Cell> cells) {
    if (!isNamed(values) || side.keys().contains(axis)) {
      return;
    }
    for (String value : values) {
      if (cells.stream().noneMatch(cell -> value.equals(cell.axes().get(axis)))) {
        throw side.error(
            axis, "'" + value + "' does not occur with the other values chosen; remove it.");
      }
    }
  }

  private Stream<Cell> cells(Selection side, Map<String, List<String>> at) {
    Experiment experiment = side.experiment();
    List<Cell> planned = new ArrayList<>();
    for (Point point : experiment.points()) {
      for (Variant variant : experiment.variants()) {
        Map<String, String> axes = new LinkedHashMap<>(Map.of(Cell.ALGORITHM, variant.label()));
        axes.putAll(variant.axes());
        axes.putAll(point.axes());
        planned.add(new Cell(experiment.name(), point.id(), variant.spelling(), axes));
      }
    }
    Stream<Cell> cells = planned.stream();
    for (String key : side.keys()) {
      cells = cells.flatMap(cell -> byKey(cell, key, at.getOrDefault(key, Selection.ALL)));
    }
    return cells;
  }

  /** A cell for each wanted value of a key column, whether or not the results have it. */
  private Stream<Cell> byKey(Cell cell, String key, List<String> wanted) {
    Set<String> seen =
        keyValues.getOrDefault(
            List.of(cell.experiment(), cell.pointId(), cell.variant(), key), Set.of());
    if (isNamed(wanted)) {
      return wanted.stream()
          .map(typed -> AxisValues.find(typed, seen).orElse(typed))
          .distinct()
          .map(value -> cell.with(key, value));
    }
    return seen.isEmpty() ? Stream.of(cell) : seen.stream().map(value -> cell.with(key, value));
  }

  /** Whether a typed value means this one. A percentage matches only another percentage. */
  private static boolean isSame(String typed, String value) {
    return typed.equals(value)
        || (typed.endsWith("%") == value.endsWith("%")
            && AxisValues.find(typed, List.of(value)).isPresent());
  }

  /** Whether the values are listed, and not given as {@code all} or {@code others}. */
  private static boolean isNamed(List<String> values) {
    return !values.equals(Selection.ALL) && !values.equals(Selection.OTHERS);
  }

  private static String label(Map<String, String> place) {
    StringJoiner label = new StringJoiner(", ");
    place.forEach(
        (axis, value) -> label.add(axis.equals(Cell.ALGORITHM) ? value : axis + "=" + value));
    return label.toString();
  }
}
