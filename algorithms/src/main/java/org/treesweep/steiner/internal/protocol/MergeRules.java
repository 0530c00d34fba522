package org.treesweep.steiner.internal.protocol;

import java.util.Set;

/** The form of the protocol, which all nodes know. */
public record MergeRules(Growth growth, Set<SpeedUp> speedUps) {
  /** Which fragments ask for merges. */
  public enum Growth {
    /** Distributed K-SPH: all. */
    PARALLEL,
    /** Distributed SPH: the source's alone. */
    FROM_SOURCE
  }

  boolean has(SpeedUp speedUp) {
    return speedUps.contains(speedUp);
  }

  /**
   * Whether a fragment that asked for a merge, or would have, connects and leads the result. The
   * lower index does; but the source keeps its index, and so does the larger side of a partial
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
