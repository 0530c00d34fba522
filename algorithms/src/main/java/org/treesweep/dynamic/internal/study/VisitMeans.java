package org.treesweep.dynamic.internal.study;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.treesweep.dynamic.DynamicTree;
import org.treesweep.graph.Topology;
import org.treesweep.study.Column;
import org.treesweep.tree.Delays;

/** The measures of one algorithm's tree, summed over visits to a group size. */
final class VisitMeans {
  private final Topology topology;
  private int visits;
  private double averageDelay;
  private double maxDelay;
  private double links;
  private double cost;

  VisitMeans(Topology topology) {
    this.topology = topology;
  }

  /** The tally of one visit. */
  static VisitMeans of(Topology topology, DynamicTree tree) {
    VisitMeans tally = new VisitMeans(topology);
    tally.add(tree);
    return tally;
  }

  /** The columns of the means, for a row that holds a tally. */
  static <R> List<Column<R>> columns(Function<R, VisitMeans> tally) {
    return List.of(
        mean("avg_delay", "average delay", tally, t -> t.topology.real(t.averageDelay)),
        mean("max_delay", "maximum delay", tally, t -> t.topology.real(t.maxDelay)),
        mean("links", "links of the tree", tally, t -> t.links),
        mean("cost", "tree cost", tally, t -> t.topology.real(t.cost)));
  }

  void add(DynamicTree tree) {
    Delays delays = tree.delays();
    visits++;
    averageDelay += delays.average();
    maxDelay += (double) delays.max();
    links += tree.linkCount();
    cost += (double) tree.cost();
  }

  int visits() {
    return visits;
  }

  private static <R> Column<R> mean(
      String name, String help, Function<R, VisitMeans> tally, ToDoubleFunction<VisitMeans> sum) {
    return Column.real(
        name, help, row -> sum.applyAsDouble(tally.apply(row)) / tally.apply(row).visits);
  }
}
