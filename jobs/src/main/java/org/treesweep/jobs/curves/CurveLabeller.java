package org.treesweep.jobs.curves;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.results.CurvePoint;
import org.treesweep.jobs.results.Summary;
import org.treesweep.settings.ValueType;
import org.treesweep.study.Column;

/** Gives an experiment's statistics the names of their axes and metrics, and their order. */
final class CurveLabeller {
  private final Experiment experiment;
  private final int rank;
  private final List<Column<?>> keys;
  private final List<Column<?>> metrics;
  private final Map<String, Integer> points = new HashMap<>();
  private final Map<String, Integer> variants = new HashMap<>();

  /** Some rows of the experiment, by their columns of these names and the study's key columns. */
  record Cell(String pointId, String variant, String algorithm, List<@Nullable String> keys) {}

  /** A point of a curve, and the numbers by which it is sorted. */
  record Placed(double[] order, CurvePoint point) {}

  CurveLabeller(Experiment experiment, int rank) {
    this.experiment = experiment;
    this.rank = rank;
    keys = experiment.columns(Column.Role.KEY);
    metrics = experiment.columns(Column.Role.METRIC);
    experiment.points().forEach(point -> points.put(point.id(), points.size()));
    experiment.variants().forEach(variant -> variants.put(variant.spelling(), variants.size()));
  }

  Placed place(Cell cell, int metric, Summary summary, String unit) {
    int point =
        Objects.requireNonNull(points.get(cell.pointId()), "A row belongs to no point of run.json");
    Integer variant = variants.get(cell.variant());
    Map<String, String> axes = new LinkedHashMap<>(experiment.points().get(point).axes());
    if (variant != null) {
      axes.putAll(experiment.variants().get(variant).axes());
    }
    DoubleStream.Builder order = DoubleStream.builder().add(rank).add(point);
    for (int i = 0; i < keys.size(); i++) {
      String text = cell.keys().get(i);
      boolean isNumber =
          text != null
              && (keys.get(i).type() == ValueType.INTEGER || keys.get(i).type() == ValueType.REAL);
      order.add(isNumber ? Double.parseDouble(text) : Objects.hashCode(text));
      if (text != null) {
        axes.put(
            keys.get(i).name(),
            isNumber ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text);
      }
    }
    order.add(variant == null ? 0x1p33 + cell.variant().hashCode() : (double) variant).add(metric);
    return new Placed(
        order.build().toArray(),
        new CurvePoint(
            experiment.name(),
            cell.algorithm(),
            axes,
            metrics.get(metric).name(),
            summary,
            unit,
            cell.pointId(),
            cell.variant()));
  }
}
