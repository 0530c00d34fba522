package org.treesweep.steiner.internal.protocol;

import org.jspecify.annotations.Nullable;

/** A way to another fragment, and that fragment's index when its tail was last asked. */
record NearbyFragment(OutgoingPath way, int index) {
  static @Nullable NearbyFragment nearer(
      @Nullable NearbyFragment one, @Nullable NearbyFragment other) {
    return one == null || (other != null && other.way.compareTo(one.way) < 0) ? other : one;
  }
}
