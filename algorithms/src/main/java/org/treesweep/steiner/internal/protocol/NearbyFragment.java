package org.treesweep.steiner.internal.protocol;

import org.jspecify.annotations.Nullable;

/**
 * A neighbouring fragment, with the shortest known path to it. The fragment may have merged since
 * its node was asked, so the index can be stale.
 */
record NearbyFragment(OutgoingPath path, int index) {
  static @Nullable NearbyFragment nearer(
      @Nullable NearbyFragment one, @Nullable NearbyFragment other) {
    return one == null || (other != null && other.path.compareTo(one.path) < 0) ? other : one;
  }
}
