package org.treesweep.steiner.internal.protocol;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import org.treesweep.simulation.Router;

/**
 * A leader's knowledge of its fragment (Bauer and Varma, 2.1.1): its index, which is the leader's
 * number, its members, and its shortest way to each member of the group. Immutable.
 */
record Fragment(int index, BitSet members, int size, OutgoingPath[] ways) {

  /** A member on its own. Every member must list the group in the same order. */
  static Fragment of(Router<?> member, int[] group) {
    BitSet members = new BitSet();
    members.set(member.id());
    OutgoingPath[] ways = new OutgoingPath[group.length];
    Arrays.setAll(ways, i -> OutgoingPath.from(member, group[i]));
    return new Fragment(member.id(), members, 1, ways);
  }

  /** Both fragments as one, under this one's index. */
  Fragment absorbing(Fragment other) {
    BitSet union = (BitSet) members.clone();
    union.or(other.members);
    OutgoingPath[] nearest = new OutgoingPath[ways.length];
    Arrays.setAll(nearest, i -> ways[i].orNearer(other.ways[i]));
    return new Fragment(index, union, union.cardinality(), nearest);
  }

  /** This fragment with one more node that is no member. */
  Fragment through(Router<?> node) {
    OutgoingPath[] nearest = new OutgoingPath[ways.length];
    Arrays.setAll(nearest, i -> ways[i].orNearer(OutgoingPath.from(node, ways[i].tail())));
    return new Fragment(index, members, size, nearest);
  }

  /** Whether a member is inside. False for {@link FragmentMembership#NOWHERE}. */
  boolean holds(int member) {
    return member != FragmentMembership.NOWHERE && members.get(member);
  }

  boolean isComplete() {
    return size == ways.length;
  }

  /** The way to the nearest member outside, unless the fragment is complete. */
  Optional<OutgoingPath> nearestMember() {
    return Arrays.stream(ways).filter(way -> !holds(way.tail())).min(Comparator.naturalOrder());
  }

  /** How far to query so as to find the nearest fragment; negative if there is none to find. */
  long radius() {
    return nearestMember().map(OutgoingPath::distance).orElse(-1L);
  }
}
