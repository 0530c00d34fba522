package org.treesweep.steiner.internal.protocol;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treesweep.simulation.Router;

/** A node in distributed K-SPH or SPH. Any node answers queries and may be taken into a path. */
final class FragmentNode implements SteinerProgram<SphMessage> {
  private final FragmentMembership membership = new FragmentMembership();
  private final DiscoveryStep discovery;
  private final ConnectionStep connection;
  private final @Nullable FragmentLeader leader;

  /** The group's members are in ascending order. */
  FragmentNode(Router<SphMessage> router, int[] group, DistributedSph rules) {
    discovery = new DiscoveryStep(router, membership);
    connection = new ConnectionStep(router, membership, discovery);
    boolean isMember = Arrays.binarySearch(group, router.id()) >= 0;
    leader = isMember ? new FragmentLeader(router, membership, discovery, group, rules) : null;
  }

  @Override
  public void start() {
    Objects.requireNonNull(leader).start();
  }

  @Override
  public boolean isDone() {
    return leader != null && leader.isDone();
  }

  @Override
  public IntStream branches() {
    return membership.branches().stream().mapToInt(FragmentMembership.Branch::neighbour);
  }

  @Override
  public void receive(int from, SphMessage message) {
    if (message instanceof SphMessage.OfDiscovery part) {
      if (leader != null && part instanceof SphMessage.Discover) {
        leader.resign();
      }
      discovery.receive(from, part);
    } else if (message instanceof SphMessage.OnPath part) {
      connection.receive(from, part);
    } else {
      Objects.requireNonNull(leader).receive(from, (SphMessage.ForLeader) message);
    }
  }
}
