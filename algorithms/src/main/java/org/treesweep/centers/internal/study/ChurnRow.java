package org.treesweep.centers.internal.study;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.treesweep.centers.CenterTracker;

/**
 * A group after some events.
 *
 * @param step the number of events, where it tells a trial's rows apart
 * @param time until the group had changed enough, where that is what is measured
 * @param center how a center fares, where there is a topology
 */
record ChurnRow(
    @Nullable Integer step,
    long events,
    double delta,
    int size,
    int members,
    @Nullable Double time,
    @Nullable Center center) {
  /**
   * One algorithm's center.
   *
   * @param cost of its tree, in the user's units; null for a group below two
   * @param meanCostRatio over the events so far
   * @param migrations null for the random center, which is no single node
   */
  record Center(
      int sources,
      @Nullable Double cost,
      @Nullable Double costRatio,
      @Nullable Double meanCostRatio,
      @Nullable Integer migrations,
      Optional<CenterTracker.Overhead> overhead) {}

  <T> @Nullable T ofCenter(Function<Center, @Nullable T> part) {
    return center == null ? null : part.apply(center);
  }

  @Nullable Long sent(ToLongFunction<CenterTracker.Overhead> count) {
    return center == null ? null : center.overhead().map(count::applyAsLong).orElse(null);
  }

  @Nullable Double perEvent(@Nullable Number total) {
    return total == null || events == 0 ? null : total.doubleValue() / (double) events;
  }
}
