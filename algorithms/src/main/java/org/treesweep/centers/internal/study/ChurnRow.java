package org.treesweep.centers.internal.study;

import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.treesweep.centers.CenterTracker;

/**
 * A row of the churn study: a group after some events.
 *
 * @param step the number of events, where it tells a trial's rows apart
 * @param time until the group had changed enough, where that is what is measured
 * @param center how a center fares, where there is a topology
 * @param sources the sources at the start, where there is a topology
 */
record ChurnRow(
    @Nullable Integer step,
    long events,
    double delta,
    int size,
    int members,
    @Nullable Double time,
    @Nullable TrackedCenter center,
    @Nullable Integer sources) {
  <T> @Nullable T ofCenter(Function<TrackedCenter, @Nullable T> part) {
    return center == null ? null : part.apply(center);
  }

  @Nullable Long sent(ToLongFunction<CenterTracker.Overhead> count) {
    return center == null ? null : center.overhead().map(count::applyAsLong).orElse(null);
  }

  @Nullable Double perEvent(@Nullable Number total) {
    return total == null || events == 0 ? null : total.doubleValue() / (double) events;
  }
}
