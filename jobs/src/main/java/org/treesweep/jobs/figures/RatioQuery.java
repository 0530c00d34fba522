package org.treesweep.jobs.figures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.figures.internal.chart.Coordinate;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.queries.internal.Sql;
import org.treesweep.jobs.statistics.internal.ConfidenceInterval;
import org.treesweep.jobs.statistics.internal.RatioOfMeans;

/**
 * Finds each algorithm's mean of a metric over a reference algorithm's, with its 95% interval.
 *
 * <p>Algorithms share their trials, so the interval needs the covariance of the pairs. The curves
 * do not hold it, so a query reads the study's rows. As in the curves, each of several real
 * networks counts as one pair.
 */
final class RatioQuery {
  private static final String MOMENTS =
      """
      SELECT point_id, variant, keys, avg(a), avg(b),
             if(count(*) > 1, count(*), first(n)),
             if(count(*) > 1, var_samp(a), first(var_a)),
             if(count(*) > 1, var_samp(b), first(var_b)),
             if(count(*) > 1, covar_samp(a, b), first(covar))
      FROM (SELECT point_id, variant, keys, count(*) AS n, avg(own) AS a, avg(other) AS b,
                   var_samp(own) AS var_a, var_samp(other) AS var_b, covar_samp(own, other) AS covar
            FROM (SELECT *, max(if(variant = %s, own, NULL))
                              OVER (PARTITION BY point_id, topology_id, trial, keys) AS other
                  FROM (SELECT point_id, variant, network, topology_id, trial, %s AS keys,
                               CAST(%s AS DOUBLE) AS own
                        FROM %s WHERE experiment = %s))
            WHERE own IS NOT NULL AND other IS NOT NULL
            GROUP BY point_id, variant, keys, network)
      GROUP BY point_id, variant, keys\
      """;

  private RatioQuery() {}

  /** The ratio at each cell's address, wherever the reference has a mean other than 0. */
  static Map<List<@Nullable String>, Coordinate> run(
      Data data, FigureSelection selection, String metric, String reference) {
    Experiment experiment = selection.experiment();
    String query =
        MOMENTS.formatted(
            Sql.literal(reference),
            selection.keysSql(),
            Sql.column(metric),
            experiment.table(),
            Sql.literal(experiment.name()));
    Map<List<@Nullable String>, Coordinate> ratios = new HashMap<>();
    for (Row row : data.fetch(query)) {
      if (row.getDouble(4) != 0) {
        ratios.put(selection.address(row), ratio(row, reference));
      }
    }
    return ratios;
  }

  /** A single pair has no interval, and neither has the reference against itself. */
  private static Coordinate ratio(Row row, String reference) {
    double a = row.getDouble(3);
    double b = row.getDouble(4);
    long n = row.getLong(5);
    if (n == 1 || row.getString(1).equals(reference)) {
      return Coordinate.exactly(a / b);
    }
    ConfidenceInterval interval =
        RatioOfMeans.ofMoments(n, a, b, row.getDouble(6), row.getDouble(7), row.getDouble(8))
            .interval(ConfidenceInterval.RISK);
    return new Coordinate(a / b, interval.low(), interval.high());
  }
}
