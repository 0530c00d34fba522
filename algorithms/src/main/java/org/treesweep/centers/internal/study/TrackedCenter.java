package org.treesweep.centers.internal.study;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.treesweep.centers.CenterProblem;
import org.treesweep.centers.CenterTracker;
import org.treesweep.graph.Topology;
import org.treesweep.study.Column;

/**
 * One algorithm's center in a changing group, with its measures so far. It gives one curve of
 * figure 1.
 */
final class TrackedCenter {
  private final String variant;

  /** Null for the random center. */
  private final @Nullable CenterTracker tracker;

  private boolean hasChanged;
  private int migrations;
  private @Nullable Double cost;
  private @Nullable Double ratio;
  private double ratioSum;
  private int ratioCount;

  TrackedCenter(String variant, @Nullable CenterTracker tracker) {
    this.variant = variant;
    this.tracker = tracker;
  }

  String variant() {
    return variant;
  }

  void advance(Optional<CenterProblem> group) {
    hasChanged = true;
    if (tracker != null) {
      int before = tracker.center();
      tracker.advance(group);
      migrations += tracker.center() == before ? 0 : 1;
    }
  }

  /** Takes the cost of the present group's tree about each node, and the least of them. */
  void measure(Topology topology, long[] costs, long least) {
    double own = tracker == null ? mean(costs) : (double) costs[tracker.center()];
    cost = topology.real(own);
    ratio = Column.ratio(own, (double) least);
    if (hasChanged && ratio != null) {
      ratioSum += ratio;
      ratioCount++;
    }
  }

  /** Clears the measures, because the present group has fewer than two members. */
  void skip() {
    cost = null;
    ratio = null;
  }

  /** The cost of the tree, in the user's units; null for a group of fewer than two. */
  @Nullable Double cost() {
    return cost;
  }

  @Nullable Double costRatio() {
    return ratio;
  }

  /** The mean over the events so far. */
  @Nullable Double meanCostRatio() {
    return ratioCount == 0 ? null : ratioSum / ratioCount;
  }

  /** Null for the random center, which is no single node. */
  @Nullable Integer migrations() {
    return tracker == null ? null : migrations;
  }

  Optional<CenterTracker.Overhead> overhead() {
    return tracker == null ? Optional.empty() : tracker.overhead();
  }

  private static double mean(long[] costs) {
    double sum = 0;
    for (long cost : costs) {
      sum += (double) cost;
    }
    return sum / costs.length;
  }
}
