package org.treesweep.centers.internal.algorithms;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import org.treesweep.centers.CenterProblem;
import org.treesweep.centers.CenterTracker;

/** Keeps a center for a changing group by running a central algorithm afresh after every period. */
public final class RerunTracker implements CenterTracker {
  private final ToIntFunction<CenterProblem> algorithm;
  private final OptionalInt period;
  private int events;
  private int center;

  public RerunTracker(
      ToIntFunction<CenterProblem> algorithm, CenterProblem group, OptionalInt period) {
    this.algorithm = algorithm;
    this.period = period;
    center = algorithm.applyAsInt(group);
  }

  @Override
  public void advance(Optional<CenterProblem> group) {
    events++;
    if (period.isPresent() && events % period.getAsInt() == 0 && group.isPresent()) {
      center = algorithm.applyAsInt(group.get());
    }
  }

  @Override
  public int center() {
    return center;
  }

  @Override
  public Optional<Overhead> overhead() {
    return Optional.empty();
  }
}
