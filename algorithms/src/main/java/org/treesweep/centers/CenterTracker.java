package org.treesweep.centers;

import java.util.Optional;
import java.util.OptionalInt;
import org.treesweep.centers.internal.algorithms.CenterFinder;
import org.treesweep.centers.internal.algorithms.RerunTracker;
import org.treesweep.centers.internal.protocol.CenterProtocol;
import org.treesweep.centers.internal.protocol.ProtocolTracker;

/** Keeps a center for a group that changes one event at a time. */
public interface CenterTracker {
  /** What a protocol has sent: end to end, with a multicast counted once, and link by link. */
  record Overhead(long messages, long transmissions, long linkMessages) {}

  /** Moves on to the group after the next event, which is empty if it has no members. */
  void advance(Optional<CenterProblem> group);

  int center();

  /** What has been sent since the first event; empty for an algorithm that is no protocol. */
  Optional<Overhead> overhead();

  /**
   * Places the first center.
   *
   * @param period the events from one run of the algorithm to the next; empty to keep the center
   * @param events how many events will follow
   */
  static CenterTracker start(
      CenterAlgorithm algorithm, CenterProblem group, OptionalInt period, int events) {
    CenterFinder finder = BuiltInCenterAlgorithm.finderOf(algorithm);
    return finder instanceof CenterProtocol protocol
        ? new ProtocolTracker(protocol, CenterProblem::instance, group, period, events)
        : new RerunTracker(next -> next.instance().centerBy(finder).center(), group, period);
  }
}
