package org.treesweep.steiner.internal.algorithms.directed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;
import org.treesweep.steiner.internal.algorithms.WorkBudget;

/**
 * The heuristic of Kompella, Pasquale and Polyzos. The closure graph joins each two terminals by
 * their cheapest path within the bound. A spanning tree of it grows from the source, by the edge
 * that the selection function likes best among those that keep the bound. Its edges are then
 * expanded into their paths. It takes one search of {@link ConstrainedPaths} for each receiver.
 */
public record Kpp(Selection selection) implements BoundedHeuristic {
  public static final Parameter<Selection> SELECTION =
      Parameter.choice("selection", "what the next path minimises", Selection.class).orElse("cost");

  /** The authors' two selection functions. */
  public enum Selection {
    /** The edge's cost. */
    COST,
    /** Its cost over the delay that the bound leaves at its end. */
    COST_DELAY
  }

  /**
   * An edge of the closure graph, from the tree to a receiver.
   *
   * @param arrival the receiver's delay if it joins by this edge
   */
  private record Edge(ConstrainedPaths.Label path, long arrival, double score) {}

  private static final Comparator<Edge> BEST_FIRST =
      Comparator.comparingDouble(Edge::score)
          .thenComparingLong(edge -> edge.path().cost())
          .thenComparingLong(Edge::arrival)
          .thenComparingInt(edge -> edge.path().node());

  public static Kpp of(Settings settings) {
    return new Kpp(settings.get(SELECTION));
  }

  @Override
  public OutTree tree(DirectedInstance instance) {
    ConstrainedPaths paths =
        new ConstrainedPaths(instance, instance.out, instance.cost, WorkBudget.unlimited());
    BitSet waiting = new BitSet();
    Arrays.stream(instance.receivers).forEach(waiting::set);
    Map<Integer, Edge> bestEdges = new HashMap<>();
    BitSet union = new BitSet();
    int joined = instance.root;
    long delay = 0;
    while (!waiting.isEmpty()) {
      for (ConstrainedPaths.Label path : closureEdges(instance, paths, joined, waiting)) {
        long arrival = delay + path.delay();
        if (arrival <= instance.mostDelay || !instance.isBounded()) {
          Edge edge = new Edge(path, arrival, score(instance, path.cost(), arrival));
          bestEdges.merge(path.node(), edge, BinaryOperator.minBy(BEST_FIRST));
        }
      }
      // The source's own edges keep the bound, so every waiting receiver has an edge.
      Edge next = Collections.min(bestEdges.values(), BEST_FIRST);
      next.path().forEachArc(union::set);
      joined = next.path().node();
      delay = Math.min(next.arrival(), instance.mostDelay);
      bestEdges.remove(joined);
      waiting.clear(joined);
    }
    // The paths may cross. Keeping the fastest way to each node removes the loops within the bound.
    return OutTree.fastest(instance, union::get);
  }

  private double score(DirectedInstance instance, long cost, long arrival) {
    if (selection == Selection.COST || !instance.isBounded() || cost == 0) {
      return 0;
    }
    return (double) cost / (double) (instance.mostDelay - arrival);
  }

  /** The cheapest path within the bound from a terminal to each waiting receiver that has one. */
  private static List<ConstrainedPaths.Label> closureEdges(
      DirectedInstance instance, ConstrainedPaths paths, int from, BitSet waiting) {
    List<ConstrainedPaths.Label> edges = new ArrayList<>();
    BitSet missing = (BitSet) waiting.clone();
    paths.clear();
    paths.start(from, 0, 0);
    for (ConstrainedPaths.Label path = paths.next();
        path != null && !missing.isEmpty();
        path = paths.next()) {
      if (missing.get(path.node())) {
        missing.clear(path.node());
        edges.add(path);
      }
      paths.extend(path, Long.MAX_VALUE, node -> instance.mostDelay);
    }
    return edges;
  }
}
