package org.treesweep.steiner.internal.protocol;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import org.treesweep.simulation.Router;

/**
 * What a leader knows of its fragment (Bauer and Varma, 2.1.1). Immutable.
 *
 * @param index the leader's node number
 * @param size the number of members
 * @param paths the shortest path from the fragment to each member of the group
 */
record Fragment(int index, BitSet members, int size, OutgoingPath[] paths) {

  /** A member on its own. Every member must list the group in the same order. */
  static Fragment of(Router<?> member, int[] group) {
    BitSet members = new BitSet();
    members.set(member.id());
    OutgoingPath[] paths = new OutgoingPath[group.length];
    Arrays.setAll(paths, i -> OutgoingPath.from(member, group[i]));
    return new Fragment(member.id(), members, 1, paths);
  }

  /** Both fragments as one, under this one's index. */
  Fragment absorbing(Fragment other) {
    BitSet union = (BitSet) members.clone();
    union.or(other.members);
    OutgoingPath[] nearest = new OutgoingPath[paths.length];
    Arrays.setAll(nearest, i -> paths[i].orNearer(other.paths[i]));
    return new Fragment(index, union, union.cardinality(), nearest);
  }

  /** This fragment with one more node that is no member. */
  Fragment through(Router<?> node) {
    OutgoingPath[] nearest = new OutgoingPath[paths.length];
    Arrays.setAll(nearest, i -> paths[i].orNearer(OutgoingPath.from(node, paths[i].tail())));
    return new Fragment(index, members, size, nearest);
  }

  /** Whether a member is inside. False for {@link FragmentMembership#NOWHERE}. */
  boolean holds(int member) {
    return member != FragmentMembership.NOWHERE && members.get(member);
  }

  boolean isComplete() {
    return size == paths.length;
  }

  /** The path to the nearest member outside, unless the fragment is complete. */
  Optional<OutgoingPath> nearestMember() {
    return Arrays.stream(paths).filter(path -> !holds(path.tail())).min(Comparator.naturalOrder());
  }

  /** How far to query so as to find the nearest fragment; negative if there is none to find. */
  long radius() {
    return nearestMember().map(OutgoingPath::distance).orElse(-1L);
  }
}
