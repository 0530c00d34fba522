package org.treesweep.centers.internal.protocol;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.treesweep.random.Seed;

/**
 * What a node of a center protocol has beside its router. None of it leads to the topology or to
 * another node's state.
 */
interface CenterHost {
  ProtocolRules rules();

  /** T1, the time from one round to the next; empty if there is only one round. */
  OptionalLong period();

  /** The group now, if it has members. The paper leaves it to an application to tell the center. */
  Optional<Roster> roster();

  /** This node and its own weight for a list, or {@link WeighedNode#UNWILLING}. */
  WeighedNode weigh(int[] list);

  /** Whether a node is configured as a candidate center (section V). */
  boolean isWilling(int node);

  /** The seed of this node's own random choices. */
  Seed seed();

  /** Publishes the end of a round, after which this node is the center. */
  void publish(BestCenters ranking, OptionalInt moves);

  /**
   * A group as the protocols pass it on.
   *
   * @param list the members or the sources, by which nodes weigh themselves
   */
  record Roster(int[] members, int[] list) {}
}
