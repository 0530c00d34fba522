package org.treesweep.steiner.internal.protocol;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.treesweep.simulation.Router;
import org.treesweep.simulation.Timer;
import org.treesweep.steiner.internal.protocol.DiscoveryStep.Survey;
import org.treesweep.steiner.internal.protocol.DiscoveryStep.Sweep;

/**
 * A fragment leader's state machine (Bauer and Varma, figures 1 to 3). Distributed SPH is the same
 * machine with only the source started: the other members stay in {@code INIT} and accept (2.1.3).
 */
final class FragmentLeader {
  private static final long NEVER = -1;

  private enum State {
    INIT,
    /** Has a preferred fragment, and is about to ask it. */
    REQUEST,
    /** Has asked to merge, and waits for the answer. */
    WAIT,
    CONNECT,
    /** The paper's flood-to-N. */
    DISCOVER,
    /** Another leader has taken over. */
    FOLLOW,
    DONE
  }

  private final Router<SphMessage> router;
  private final FragmentMembership membership;
  private final DiscoveryStep discovery;
  private final DistributedSph rules;
  private State state = State.INIT;
  private Fragment fragment;
  private @Nullable NearbyFragment preferred;
  private @Nullable Merger merger;
  private @Nullable Timer retry;
  private int requests;

  /** When this leader last asked, unless it has merged since. */
  private long lastRequest = NEVER;

  /** A merge that this leader runs, and the parts of its outcome that have come in. */
  private static final class Merger {
    final Fragment passive;
    int awaited = 1;
    SphMessage.@Nullable Connected path;
    @Nullable NearbyFragment nearest;

    Merger(Fragment passive) {
      this.passive = passive;
    }
  }

  FragmentLeader(
      Router<SphMessage> router,
      FragmentMembership membership,
      DiscoveryStep discovery,
      int[] group,
      DistributedSph rules) {
    this.router = router;
    this.membership = membership;
    this.discovery = discovery;
    this.rules = rules;
    fragment = Fragment.of(router, group);
    membership.settle(router.id());
  }

  /** The routing table names the nearest member, so the first request needs no discovery. */
  void start() {
    OutgoingPath route = fragment.nearestMember().orElseThrow();
    prefer(new NearbyFragment(route, route.tail()));
  }

  boolean isDone() {
    return state == State.DONE;
  }

  /** Another leader has taken over this fragment. */
  void resign() {
    state = State.FOLLOW;
  }

  void receive(int from, SphMessage.ForLeader message) {
    if (message instanceof SphMessage.Request request) {
      onRequest(from, request);
    } else if (message instanceof SphMessage.Reply reply) {
      if (state == State.WAIT && reply.number() == requests) {
        onReply(from, reply);
      }
    } else if (message instanceof SphMessage.Status status) {
      SphMessage.Connected path = status.path();
      Objects.requireNonNull(merger).path = path;
      onPartOfOutcome(path == null ? null : path.nearest());
    } else if (message instanceof SphMessage.Summary summary) {
      onPartOfOutcome(summary.nearest());
    } else if (message instanceof SphMessage.Abort) {
      discoverAgain();
    } else if (message instanceof SphMessage.Merged) {
      resign();
    }
  }

  private void onRequest(int from, SphMessage.Request request) {
    if (state == State.DISCOVER || state == State.CONNECT) {
      router.send(from, new SphMessage.Busy(request.number()));
    } else if (state == State.INIT) {
      router.send(from, new SphMessage.Accept(request.number(), fragment));
      state = State.CONNECT;
    } else if ((state == State.REQUEST || state == State.WAIT) && from == preferred().index()) {
      router.send(from, new SphMessage.Accept(request.number(), fragment));
      bind(request.fragment());
    } else {
      router.send(from, new SphMessage.Reject(request.number(), membership.index()));
    }
  }

  private void onReply(int from, SphMessage.Reply reply) {
    if (reply instanceof SphMessage.Accept accept) {
      bind(accept.fragment());
    } else if (reply instanceof SphMessage.Reject reject) {
      if (rules.has(SpeedUp.REDIRECT)
          && reject.index() != from
          && !fragment.holds(reject.index())) {
        prefer(new NearbyFragment(preferred().path(), reject.index()));
      } else {
        discoverAgain();
      }
    } else {
      prefer(preferred());
    }
  }

  /** Ends a discovery, which finds nothing only if the fragment holds the whole group. */
  private void prefer(@Nullable NearbyFragment nearest) {
    if (fragment.isComplete()) {
      state = State.DONE;
      return;
    }
    preferred = Objects.requireNonNull(nearest);
    state = State.REQUEST;
    if (router.now() > lastRequest) {
      request();
    } else {
      // Over links of weight zero, retries at once could go on for ever at one instant.
      retry = router.after(1, this::request);
    }
  }

  private void request() {
    state = State.WAIT;
    lastRequest = router.now();
    router.send(preferred().index(), new SphMessage.Request(++requests, fragment));
  }

  /** Figure 3, after the accept. Both leaders come here, and agree on who connects. */
  private void bind(Fragment other) {
    if (retry != null) {
      retry.cancel();
    }
    state = State.CONNECT;
    if (rules.leads(fragment, other)) {
      connect(other);
    } else if (rules.has(SpeedUp.OVERLAP)) {
      floodAhead(other.absorbing(fragment))
          .then(nearest -> router.send(other.index(), new SphMessage.Summary(nearest)));
    }
  }

  private void connect(Fragment passive) {
    Fragment merged = fragment.absorbing(passive);
    OutgoingPath route = preferred().path();
    boolean overlaps = rules.has(SpeedUp.OVERLAP);
    Merger attempt = new Merger(passive);
    merger = attempt;
    long radius = overlaps ? merged.radius() : -1;
    router.send(
        route.head(), new SphMessage.Connect(fragment, merged, route.head(), route.tail(), radius));
    if (overlaps) {
      // The passive leader's summary, and this side's own.
      attempt.awaited += 2;
      (rules.isPartial(fragment, passive) ? queryNearestMember(merged) : floodAhead(merged))
          .then(this::onPartOfOutcome);
    }
  }

  private void onPartOfOutcome(@Nullable NearbyFragment nearest) {
    Merger attempt = Objects.requireNonNull(merger);
    attempt.nearest = NearbyFragment.nearer(attempt.nearest, nearest);
    if (--attempt.awaited > 0) {
      return;
    }
    merger = null;
    if (attempt.path == null) {
      router.send(attempt.passive.index(), new SphMessage.Abort());
      discoverAgain();
    } else {
      merge(attempt, attempt.path);
    }
  }

  private void merge(Merger attempt, SphMessage.Connected path) {
    boolean isPartial = rules.isPartial(fragment, attempt.passive);
    fragment = path.merged();
    lastRequest = NEVER;
    if (rules.has(SpeedUp.OVERLAP)) {
      router.send(attempt.passive.index(), new SphMessage.Merged());
      prefer(attempt.nearest);
    } else if (isPartial) {
      state = State.DISCOVER;
      Sweep sweep = new Sweep(fragment, fragment.radius(), fragment.size());
      queryNearestMember(fragment).delegate(path.first(), sweep, path.head()).then(this::prefer);
    } else {
      discover(fragment.radius());
    }
  }

  /**
   * Discovers anew after a refusal or a blocked connect. The preferred path's tail is still outside
   * the fragment, so there is no need to look farther than that.
   */
  private void discoverAgain() {
    discover(Math.min(fragment.radius(), preferred().path().distance()));
  }

  private void discover(long radius) {
    state = State.DISCOVER;
    discovery
        .survey(fragment)
        .flood(new Sweep(fragment, radius, fragment.size()), router.id())
        .then(this::prefer);
  }

  /** Runs the discovery on this fragment's tree during the connect, as if the merge were done. */
  private Survey floodAhead(Fragment merged) {
    return discovery
        .survey(merged)
        .flood(new Sweep(merged, merged.radius(), fragment.size()), router.id());
  }

  /**
   * Asks only the nearest member outside. The path to it is all that a partial discovery keeps of
   * the larger side.
   */
  private Survey queryNearestMember(Fragment merged) {
    Survey survey = discovery.survey(merged);
    return merged.nearestMember().map(survey::query).orElse(survey);
  }

  private NearbyFragment preferred() {
    return Objects.requireNonNull(preferred);
  }
}
