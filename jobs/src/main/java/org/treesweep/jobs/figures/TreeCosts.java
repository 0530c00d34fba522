package org.treesweep.jobs.figures;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.treesweep.graph.Topology;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.study.Column;

/**
 * The costs that head the panels of trees. Where a tree has one row of the study, it is that row's
 * cost, which may count a link twice or be a mean over sources. Where the rows are means over time
 * or samples of it, it is the sum over the links that are drawn.
 */
final class TreeCosts {
  private static final String COST = "cost";

  private final Map<String, @Nullable Object> byVariant = new HashMap<>();
  private final double[] byLink;
  private final String note;

  /** The costs of one trial, given the clause that finds its rows, and the rows of its links. */
  TreeCosts(Data data, Experiment experiment, String where, List<Row> links, Topology topology) {
    byLink = new double[topology.links()];
    for (Row link : links) {
      int number =
          topology.linkBetween(
              link.<Long>getAs("source").intValue(), link.<Long>getAs("target").intValue());
      byLink[number] = link.<Double>getAs(COST);
    }
    Optional<Column<?>> column =
        experiment.columns(Column.Role.METRIC).stream()
            .filter(each -> each.name().equals(COST))
            .findFirst();
    List<Row> rows =
        column.isPresent() && experiment.columns(Column.Role.KEY).isEmpty()
            ? data.fetch("SELECT variant, cost FROM " + experiment.table() + where)
            : List.of();
    rows.forEach(row -> byVariant.put(row.getString(0), row.get(1)));
    if (byVariant.size() < rows.size()) {
      byVariant.clear();
    }
    note =
        byVariant.isEmpty()
            ? "A cost is the sum over the links that are drawn."
            : "Each heading gives the "
                + MetricLabels.label(experiment, column.orElseThrow())
                + ".";
  }

  String heading(String variant, int[] links) {
    Object cost =
        byVariant.isEmpty()
            ? (Object) Arrays.stream(links).mapToDouble(link -> byLink[link]).sum()
            : byVariant.get(variant);
    return cost == null ? "no cost is recorded" : "cost " + Sheet.show(cost);
  }

  /** A sentence that says which of the two the costs are. */
  String note() {
    return note;
  }
}
