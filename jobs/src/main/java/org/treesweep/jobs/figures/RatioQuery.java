package org.treesweep.jobs.figures;

import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.treesweep.jobs.figures.internal.chart.Coordinate;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.queries.internal.Cell;
import org.treesweep.jobs.queries.internal.Sql;
import org.treesweep.jobs.results.Summary;

/**
 * Ratios of means, with Fieller's 95% interval.
 *
 * <p>Algorithms share their trials, so the covariance of the pairs belongs in the interval; the
 * curves do not hold it. As in the curves, each of several real networks counts as one pair.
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

  /** The ratio of every cell of the experiment whose reference has a mean other than 0. */
  static Map<Cell, Coordinate> of(
      Data data, FigureSelection selection, String metric, String reference) {
    Experiment experiment = selection.experiment();
    String query =
        MOMENTS.formatted(
            Sql.literal(reference),
            selection.keys(),
            Sql.column(metric),
            experiment.table(),
            Sql.literal(experiment.name()));
    Map<Cell, Coordinate> ratios = new HashMap<>();
    for (Row row : data.fetch(query)) {
      double a = row.getDouble(3);
      double b = row.getDouble(4);
      long n = row.getLong(5);
      if (b != 0) {
        ratios.put(
            selection.cell(row),
            n == 1 || row.getString(1).equals(reference)
                ? Coordinate.exactly(a / b)
                : fieller(n, a, b, row.getDouble(6), row.getDouble(7), row.getDouble(8)));
      }
    }
    return ratios;
  }

  /**
   * The values r for which the mean of a - r b does not differ from 0 by Student's test. They have
   * no bounds if the mean of b does not differ from 0 either.
   */
  static Coordinate fieller(long n, double a, double b, double varA, double varB, double covar) {
    double ratio = a / b;
    double k = Math.pow(Summary.t95(n - 1), 2) / n;
    double lead = b * b - k * varB;
    if (lead <= 0) {
      return Coordinate.exactly(ratio);
    }
    // Solved for the distance from the ratio, which loses no digits when the interval is narrow.
    double slope = k * (ratio * varB - covar);
    double spread = k * Math.max(0, varA - 2 * ratio * covar + ratio * ratio * varB);
    double root = Math.sqrt(slope * slope + lead * spread);
    return new Coordinate(ratio, ratio + (slope - root) / lead, ratio + (slope + root) / lead);
  }
}
