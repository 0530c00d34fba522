package org.treesweep.jobs.curves;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.plan.AxisValues;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.results.CurvePoint;
import org.treesweep.jobs.results.Summary;
import org.treesweep.settings.ValueType;
import org.treesweep.study.Column;

/** Turns an experiment's statistics into points of curves, with their axes, metrics and order. */
final class CurveLabeller {
  /** The columns that, with the study's key columns after them, name the rows behind a point. */
  static final List<String> CELL = List.of("experiment", "point_id", "variant", "algorithm");

  /** Above every hash code. It puts the references that a study adds after the plan's variants. */
  private static final double REFERENCES = 0x1p33;

  private final Experiment experiment;
  private final int rank;
  private final List<Column<?>> keys;
  private final List<Column<?>> metrics;
  private final Map<String, Integer> points = new HashMap<>();
  private final Map<String, Integer> variants = new HashMap<>();

  /** A point of a curve, and the numbers by which it is sorted. */
  record Placed(double[] order, CurvePoint point) {}

  /** For the experiment that has this place in the plan. */
  CurveLabeller(Experiment experiment, int rank) {
    this.experiment = experiment;
    this.rank = rank;
    keys = experiment.columns(Column.Role.KEY);
    metrics = experiment.columns(Column.Role.METRIC);
    experiment.points().forEach(point -> points.put(point.id(), points.size()));
    experiment.variants().forEach(variant -> variants.put(variant.spelling(), variants.size()));
  }

  /**
   * The point of a metric's statistics, given the values of {@link #CELL} and of the key columns.
   */
  Placed place(List<@Nullable String> cell, int metric, Summary summary, String unit) {
    String pointId = Objects.requireNonNull(cell.get(1));
    String spelling = Objects.requireNonNull(cell.get(2));
    String algorithm = Objects.requireNonNull(cell.get(3));
    int point = Objects.requireNonNull(points.get(pointId), "A row has no point in run.json");
    Integer variant = variants.get(spelling);
    Map<String, String> axes = new LinkedHashMap<>(experiment.points().get(point).axes());
    if (variant != null) {
      axes.putAll(experiment.variants().get(variant).axes());
    }
    DoubleStream.Builder order = DoubleStream.builder().add(rank).add(point);
    for (int i = 0; i < keys.size(); i++) {
      String text = cell.get(CELL.size() + i);
      boolean isNumber =
          text != null
              && (keys.get(i).type() == ValueType.INTEGER || keys.get(i).type() == ValueType.REAL);
      order.add(isNumber ? Double.parseDouble(text) : Objects.hashCode(text));
      if (text != null) {
        String value = isNumber ? AxisValues.spell(new BigDecimal(text)) : text;
        axes.put(keys.get(i).name(), value);
      }
    }
    order.add(variant == null ? REFERENCES + spelling.hashCode() : (double) variant).add(metric);
    String name = metrics.get(metric).name();
    return new Placed(
        order.build().toArray(),
        new CurvePoint(experiment.name(), algorithm, axes, name, summary, unit, pointId, spelling));
  }
}
