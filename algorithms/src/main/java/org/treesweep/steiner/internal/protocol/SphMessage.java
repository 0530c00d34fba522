package org.treesweep.steiner.internal.protocol;

import org.jspecify.annotations.Nullable;
import org.treesweep.simulation.internal.NamedMessage;

/** The messages of distributed K-SPH and SPH. */
sealed interface SphMessage extends NamedMessage {
  /** What passes between leaders, and what a leader hears of its connect. */
  sealed interface ForLeader extends SphMessage {}

  /** What lays a path between two fragments. */
  sealed interface OnPath extends SphMessage {}

  /** What a discovery sends. A ticket names the asker's survey, and comes back in the reply. */
  sealed interface OfDiscovery extends SphMessage {}

  /** The answer to a leader's request of that number. */
  sealed interface Reply extends ForLeader {
    int number();
  }

  /** Asks another leader to merge. */
  record Request(int number, Fragment fragment) implements ForLeader {}

  /** Binds both leaders to a merge. */
  record Accept(int number, Fragment fragment) implements Reply {}

  /**
   * Refuses a merge. The index is the sender's own number, or that of its new leader if it no
   * longer leads.
   */
  record Reject(int number, int index) implements Reply {}

  /** Says that the sender is busy, so that the request has to be repeated. */
  record Busy(int number) implements Reply {}

  /** Frees the passive leader after a blocked connect. */
  record Abort() implements ForLeader {
    @Override
    public String kind() {
      return "reject";
    }
  }

  /** Tells the passive leader that the merge succeeded, where no later discovery would tell it. */
  record Merged() implements ForLeader {}

  /** What the passive fragment discovered during the connect. */
  record Summary(@Nullable NearbyFragment nearest) implements ForLeader {
    @Override
    public String kind() {
      return "report";
    }
  }

  /** From the head to its leader: the new path, or null if the connect was blocked. */
  record Status(@Nullable Connected path) implements ForLeader {}

  /**
   * Goes from the leader to the head, and then link by link toward the tail.
   *
   * @param radius how far the path's nodes query meanwhile; negative for not at all
   */
  record Connect(Fragment active, Fragment merged, int head, int tail, long radius)
      implements OnPath {
    Connect from(int newHead) {
      return new Connect(active, merged, newHead, tail, radius);
    }
  }

  /**
   * Goes back along the path, which it commits.
   *
   * @param merged the merged fragment with the path's nodes so far
   * @param first the last node that passed it on: in the end, the one after the head
   * @param nearest what those nodes discovered
   */
  record Connected(Fragment merged, int head, int first, @Nullable NearbyFragment nearest)
      implements OnPath {}

  /** Goes back along the path, which it frees, and on to the leader. */
  record Blocked(int leader) implements OnPath {}

  /** Frees the path up to a node at which the connect met its own fragment and began anew. */
  record Release() implements OnPath {}

  /** Spreads a discovery over the tree, except toward {@code behind}. */
  record Discover(int ticket, DiscoveryStep.Sweep sweep, int behind) implements OfDiscovery {}

  /** The nearest fragment that a subtree found. */
  record Report(int ticket, @Nullable NearbyFragment nearest) implements OfDiscovery {}

  /** Asks a nearby node for its fragment. */
  record Query(int ticket) implements OfDiscovery {}

  /** The sender's {@link FragmentMembership#index} and {@link FragmentMembership#home}. */
  record Answer(int ticket, int index, int home) implements OfDiscovery {}
}
