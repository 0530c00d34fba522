package org.treesweep.steiner.internal.protocol;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treesweep.simulation.Router;

/**
 * One node's part in laying a path between two fragments (Bauer and Varma, 2.1.2, "Connecting
 * fragments"). A connect reserves free nodes on its way out; the status commits or frees them.
 */
final class ConnectionStep {
  private final Router<SphMessage> router;
  private final FragmentMembership membership;
  private final DiscoveryStep discovery;
  private final List<Arrival> waiting = new ArrayList<>();
  private @Nullable Reservation reservation;

  private record Arrival(int from, SphMessage.Connect connect) {}

  private record Reservation(
      int previous, SphMessage.Connect connect, DiscoveryStep.Survey survey) {}

  ConnectionStep(
      Router<SphMessage> router, FragmentMembership membership, DiscoveryStep discovery) {
    this.router = router;
    this.membership = membership;
    this.discovery = discovery;
  }

  /**
   * Handles a message on a path. A status that finds no reservation here has come back to the head.
   */
  void receive(int from, SphMessage.OnPath message) {
    if (message instanceof SphMessage.Connect connect) {
      onConnect(from, connect);
    } else if (message instanceof SphMessage.Connected path) {
      onConnected(from, path);
    } else if (reservation != null) {
      free(reservation, message);
    } else if (message instanceof SphMessage.Blocked blocked) {
      router.send(blocked.leader(), new SphMessage.Status(null));
    }
  }

  private void onConnect(int from, SphMessage.Connect connect) {
    int leader = connect.active().index();
    if (connect.active().holds(membership.home())) {
      if (connect.head() != router.id()) {
        router.sendOverLink(from, new SphMessage.Release());
      }
      forward(connect.from(router.id()));
    } else if (connect.merged().holds(membership.home())) {
      membership.link(from, connect.merged());
      router.sendOverLink(
          from, new SphMessage.Connected(connect.merged(), connect.head(), router.id(), null));
    } else if (membership.home() == FragmentMembership.NOWHERE && reservation == null) {
      DiscoveryStep.Survey survey =
          discovery.survey(connect.merged()).queryWithin(connect.radius());
      reservation = new Reservation(from, connect, survey);
      forward(connect);
    } else if (reservation != null && leader <= reservation.connect().active().index()) {
      // Only a lower index waits for a higher one, so no two connects wait for each other. An
      // equal one is an earlier attempt whose release is on its way.
      waiting.add(new Arrival(from, connect));
    } else {
      router.sendOverLink(from, new SphMessage.Blocked(leader));
    }
  }

  private void onConnected(int from, SphMessage.Connected path) {
    membership.link(from, path.merged());
    Reservation held = reservation;
    if (held == null) {
      router.send(path.merged().index(), new SphMessage.Status(path));
      return;
    }
    membership.settle(path.merged().index());
    membership.link(held.previous(), path.merged());
    Fragment merged = path.merged().through(router);
    held.survey()
        .then(
            nearest ->
                router.sendOverLink(
                    held.previous(),
                    new SphMessage.Connected(
                        merged,
                        path.head(),
                        router.id(),
                        NearbyFragment.nearer(nearest, path.nearest()))));
    admitWaiting();
  }

  private void free(Reservation held, SphMessage status) {
    held.survey().then(unused -> {});
    router.sendOverLink(held.previous(), status);
    admitWaiting();
  }

  private void admitWaiting() {
    reservation = null;
    List<Arrival> arrivals = List.copyOf(waiting);
    waiting.clear();
    arrivals.forEach(arrival -> onConnect(arrival.from(), arrival.connect()));
  }

  private void forward(SphMessage.Connect connect) {
    router.sendOverLink(router.table().nextHop(connect.tail()), connect);
  }
}
