package org.treesweep.jobs.results;

import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.storage.Schema;

/**
 * A row of the {@code curves} table: one metric of one algorithm at one point.
 *
 * @param point the value of each axis
 * @param pointId with {@code variant} and the key columns, selects the study's rows behind it
 * @param unit what {@code n} counts: "trial", or "network" where trials were averaged within each
 *     real network first
 */
public record CurvePoint(
    String experiment,
    String algorithm,
    Map<String, String> point,
    String metric,
    Summary summary,
    String unit,
    String pointId,
    String variant) {
  /** The table's columns. */
  public static final Schema SCHEMA =
      Schema.of(
          "curves",
          "algorithm text, point map, metric text, n integer, mean real, stddev real, ci_low real,"
              + " ci_high real, min real, p50 real, p90 real, max real, unit text, point_id text,"
              + " variant text");

  /** The values of this row, in the order of {@link #SCHEMA}. */
  public @Nullable Object[] values() {
    return new @Nullable Object[] {
      algorithm,
      point,
      metric,
      summary.n(),
      summary.mean(),
      summary.stddev(),
      summary.ciLow(),
      summary.ciHigh(),
      summary.min(),
      summary.p50(),
      summary.p90(),
      summary.max(),
      unit,
      pointId,
      variant
    };
  }

  static CurvePoint of(Row row) {
    Summary summary =
        new Summary(
            row.<Long>getAs("n"),
            row.<Double>getAs("mean"),
            row.getAs("stddev"),
            row.getAs("ci_low"),
            row.getAs("ci_high"),
            row.<Double>getAs("min"),
            row.<Double>getAs("p50"),
            row.<Double>getAs("p90"),
            row.<Double>getAs("max"));
    return new CurvePoint(
        row.getAs("experiment"),
        row.getAs("algorithm"),
        new TreeMap<>(row.<String, String>getJavaMap(row.fieldIndex("point"))),
        row.getAs("metric"),
        summary,
        row.getAs("unit"),
        row.getAs("point_id"),
        row.getAs("variant"));
  }
}
