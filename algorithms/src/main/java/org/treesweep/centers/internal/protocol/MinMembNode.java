package org.treesweep.centers.internal.protocol;

import java.util.Arrays;
import java.util.OptionalInt;
import org.apache.commons.rng.UniformRandomProvider;
import org.treesweep.centers.internal.protocol.CenterSimulation.Host;
import org.treesweep.simulation.Message;
import org.treesweep.simulation.Router;
import org.treesweep.simulation.internal.NamedMessage;

/** One node's part in MIN-MEMB (section III-A1). Step numbers are the paper's. */
final class MinMembNode extends CenterNode {
  private static final int NONE = -1;

  private final double backoff;
  private final UniformRandomProvider random;

  /** As the center: the round whose replies it collects, and the best of them. */
  private int collecting = NONE;

  private BestCenters replies;

  /**
   * As a member: the latest round announced, its own weight, and how many lighter nodes it has
   * heard of.
   */
  private int listening = NONE;

  private WeighedNode own = new WeighedNode(NONE, WeighedNode.UNWILLING);
  private int lighterHeard;

  /** The round whose handover awaits its ack, and the latest whose handover was taken. */
  private int handing = NONE;

  private int taken = NONE;

  /**
   * Begins a round with the center's weight and the list. A member replies within {@code window}.
   */
  private record Announce(int round, WeighedNode center, int[] list, int[] audience, long window)
      implements NamedMessage {}

  private record Weight(int round, WeighedNode member) implements NamedMessage {}

  private record Handover(int round, BestCenters ranking) implements NamedMessage {}

  private record Ack(int round) implements NamedMessage {}

  MinMembNode(Router<Message> router, Host host, double backoff) {
    super(router, host);
    this.backoff = backoff;
    random = host.seed().random();
    replies = BestCenters.empty(host.rules().best());
  }

  @Override
  void begin(int round, Host.Lists lists) {
    long radius = 0;
    int[] audience = Arrays.copyOf(lists.members(), lists.members().length + 1);
    int size = 0;
    for (int member : lists.members()) {
      radius = Math.max(radius, router.table().distance(member));
      if (member != router.id()) {
        audience[size++] = member;
      }
    }
    // The center may have left the group, and must hear the replies all the same.
    audience[size++] = router.id();
    audience = Arrays.copyOf(audience, size);
    long roundTrip = 2 * radius + 1;
    // Capped so that T2 is a valid delay; the simulation reports a clock that then overflows.
    long window =
        Math.min(
            (long) (backoff * lists.members().length * (double) roundTrip),
            Long.MAX_VALUE - roundTrip);
    WeighedNode center = host.weigh(lists.list());
    collecting = round;
    replies = BestCenters.empty(host.rules().best()).with(center);
    router.multicast(audience, new Announce(round, center, lists.list(), audience, window));
    router.after(window + roundTrip, () -> choose(round, center));
  }

  @Override
  public void receive(int from, Message message) {
    if (message instanceof Announce announce) {
      listen(announce);
    } else if (message instanceof Weight reply) {
      if (reply.round() == collecting) {
        replies = replies.with(reply.member());
      } else if (reply.round() == listening) {
        hear(reply.member());
      }
    } else if (message instanceof Handover handover) {
      router.send(from, new Ack(handover.round()));
      if (handover.round() > taken) {
        taken = handover.round();
        handing = NONE;
        preside(taken, handover.ranking(), OptionalInt.empty());
      }
    } else if (message instanceof Ack ack && ack.round() == handing) {
      handing = NONE;
      stopInsisting();
    }
  }

  /** Steps 4 and 5: wait for T3, and reply unless n lighter nodes have been heard by then. */
  private void listen(Announce announce) {
    listening = announce.round();
    own = host.weigh(announce.list());
    lighterHeard = 0;
    hear(announce.center());
    if (own.isWilling()) {
      router.after(
          random.nextLong(announce.window() + 1),
          () -> {
            if (lighterHeard < host.rules().best()) {
              router.multicast(announce.audience(), new Weight(announce.round(), own));
            }
          });
    }
  }

  private void hear(WeighedNode other) {
    lighterHeard += other.compareTo(own) < 0 ? 1 : 0;
  }

  /** Step 6, when T2 expires: hands over to the lightest member, or stays the center. */
  private void choose(int round, WeighedNode center) {
    collecting = NONE;
    WeighedNode winner = replies.best().isEmpty() ? center : replies.best().get(0);
    if (host.rules().yields(center, winner)) {
      handing = round;
      insist(winner.node(), new Handover(round, replies));
    } else {
      preside(round, replies, OptionalInt.empty());
    }
  }
}
