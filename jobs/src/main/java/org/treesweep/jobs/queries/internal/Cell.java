package org.treesweep.jobs.queries.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.results.CurvePoint;

/**
 * The rows of one algorithm at one point of an experiment, with one value of each key column. They
 * are the rows behind one point of a curve.
 *
 * @param axes the value of each axis and key column that applies, and of {@link #ALGORITHM}
 */
public record Cell(String experiment, String pointId, String variant, Map<String, String> axes) {
  /** The axis that every experiment has. */
  public static final String ALGORITHM = "algorithm";

  /** The cell that a point of a curve sums up. */
  public static Cell of(CurvePoint curve) {
    return new Cell(curve.experiment(), curve.pointId(), curve.variant(), curve.point())
        .with(ALGORITHM, curve.algorithm());
  }

  /** This cell with a value on one more axis. */
  public Cell with(String axis, String value) {
    Map<String, String> more = new LinkedHashMap<>(axes);
    more.put(axis, value);
    return new Cell(experiment, pointId, variant, more);
  }

  /** Its value on an axis, or null if the axis does not apply to it. */
  public @Nullable String at(String axis) {
    return axes.get(axis);
  }

  /**
   * What its rows hold in {@code experiment}, {@code point_id}, {@code variant} and these columns.
   */
  public List<@Nullable String> address(List<String> keys) {
    return Stream.concat(Stream.of(experiment, pointId, variant), keys.stream().map(axes::get))
        .toList();
  }
}
