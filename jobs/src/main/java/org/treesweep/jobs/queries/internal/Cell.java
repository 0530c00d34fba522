package org.treesweep.jobs.queries.internal;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.results.CurvePoint;

/** One algorithm at one point of an experiment, with the value of each axis there. */
public record Cell(String algorithm, String variant, String pointId, Map<String, String> point) {
  public static Cell of(CurvePoint curve) {
    return new Cell(curve.algorithm(), curve.variant(), curve.pointId(), curve.point());
  }

  /** This cell with one more axis. */
  public Cell with(String axis, String value) {
    Map<String, String> more = new HashMap<>(point);
    more.put(axis, value);
    return new Cell(algorithm, variant, pointId, more);
  }

  /** Its value on an axis, or its algorithm; null if the axis is not one of its own. */
  public @Nullable String at(String axis) {
    return axis.equals("algorithm") ? algorithm : point.get(axis);
  }
}
