package org.treesweep.steiner.internal.protocol;

import java.util.Set;
import org.treesweep.simulation.Router;

/**
 * Distributed K-SPH and SPH (Bauer and Varma, 2.1). Fragments, at first single members, merge
 * pairwise along shortest paths; only members and nodes near the tree take part.
 */
public record DistributedSph(Growth growth, Set<SpeedUp> speedUps)
    implements SteinerProtocol<SphMessage> {
  /** Which fragments ask for merges. */
  public enum Growth {
    /** Distributed K-SPH: all. */
    PARALLEL,
    /** Distributed SPH: the source's alone. */
    FROM_SOURCE
  }

  @Override
  public SteinerProgram<SphMessage> program(Router<SphMessage> router, int[] group) {
    return new FragmentNode(router, group, this);
  }

  @Override
  public int[] starters(int source, int[] group) {
    return growth == Growth.FROM_SOURCE ? new int[] {source} : group;
  }

  boolean has(SpeedUp speedUp) {
    return speedUps.contains(speedUp);
  }

  /**
   * Whether the first fragment lays the path of a merge and leads the result. The one with the
   * lower index does. But the source keeps its index, and so does the larger side of a partial
   * discovery, which never hears of a new one.
   */
  boolean leads(Fragment one, Fragment other) {
    if (growth == Growth.FROM_SOURCE) {
      return true;
    }
    return isPartial(one, other) ? one.size() > other.size() : one.index() < other.index();
  }

  /** Whether the discovery for the merge of two fragments leaves out the larger. */
  boolean isPartial(Fragment one, Fragment other) {
    return has(SpeedUp.PARTIAL) && one.size() != other.size();
  }
}
