package org.treesweep.dynamic.internal.study;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.treesweep.dynamic.DynamicTree;
import org.treesweep.graph.Topology;
import org.treesweep.study.Column;
import org.treesweep.tree.Delays;

/** The means of one tree's delays, links and cost over visits to a group size. */
final class VisitMeans {
  private final Topology topology;
  private final int staticSources;
  private int visits;
  private double averageDelay;
  private double maxDelay;
  private double links;
  private double cost;

  VisitMeans(Topology topology, int staticSources) {
    this.topology = topology;
    this.staticSources = staticSources;
  }

  /**
   * The columns of both dynamic studies: the means, a study's own key and detail, and the number of
   * static sources, which the parameter alone lacks when it is not given.
   */
  static <R> List<Column<R>> columns(
      Function<R, VisitMeans> means, Column<R> key, Column<R> detail) {
    Function<R, @Nullable Number> sources =
        row -> means.apply(row).staticSources == 0 ? null : means.apply(row).staticSources;
    return List.of(
        mean("avg_delay", "average delay", means, t -> t.topology.real(t.averageDelay)),
        mean("max_delay", "maximum delay", means, t -> t.topology.real(t.maxDelay)),
        mean("links", "links of the tree", means, t -> t.links),
        mean("cost", "tree cost", means, t -> t.topology.real(t.cost)),
        key.key(),
        detail.detail(),
        Column.integer(GroupWalk.SOURCES.name(), GroupWalk.SOURCES.help(), sources).detail());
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
      String name, String help, Function<R, VisitMeans> means, ToDoubleFunction<VisitMeans> sum) {
    return Column.real(
        name, help, row -> sum.applyAsDouble(means.apply(row)) / means.apply(row).visits);
  }
}
