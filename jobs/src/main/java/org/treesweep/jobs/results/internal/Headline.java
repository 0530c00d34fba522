package org.treesweep.jobs.results.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.treesweep.jobs.results.CurvePoint;

/**
 * An experiment's result in brief: each algorithm's first metric at the middle point.
 *
 * @param at the value of each axis there
 * @param rows by their means, ascending
 */
public record Headline(String metric, Map<String, String> at, List<CurvePoint> rows) {
  /** That of an experiment, given the curves of a run; none if it has no curve. */
  public static Optional<Headline> of(String experiment, List<CurvePoint> curves) {
    List<CurvePoint> all =
        curves.stream().filter(point -> point.experiment().equals(experiment)).toList();
    if (all.isEmpty()) {
      return Optional.empty();
    }
    Map<String, String> at = all.get(all.size() / 2).point();
    List<CurvePoint> here =
        all.stream().filter(point -> at.entrySet().containsAll(point.point().entrySet())).toList();
    String metric = here.get(0).metric();
    return Optional.of(
        new Headline(
            metric,
            at,
            here.stream()
                .filter(point -> point.metric().equals(metric))
                .sorted(Comparator.comparingDouble(point -> point.summary().mean()))
                .toList()));
  }

  /** Whether the means are over real networks, and not over trials. */
  public boolean isOverNetworks() {
    return rows.get(0).unit().equals("network");
  }
}
