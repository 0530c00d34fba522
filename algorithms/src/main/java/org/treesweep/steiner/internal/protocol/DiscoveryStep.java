package org.treesweep.steiner.internal.protocol;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treesweep.simulation.Router;

/** One node's part in the discovery step (Bauer and Varma, 2.1.2 and figure 5). */
final class DiscoveryStep {
  private final Router<SphMessage> router;
  private final FragmentMembership membership;
  private final Map<Integer, Survey> open = new HashMap<>();
  private int tickets;

  /**
   * What the leader multicasts on its fragment.
   *
   * @param radius how far each node queries; negative for not at all
   * @param size only branches up to this {@link FragmentMembership.Branch#size} are followed, so
   *     that a discovery during a connect keeps off the new path
   */
  record Sweep(Fragment fragment, long radius, int size) {}

  DiscoveryStep(Router<SphMessage> router, FragmentMembership membership) {
    this.router = router;
    this.membership = membership;
  }

  /** Begins to look for the fragment nearest to the given one. */
  Survey survey(Fragment fragment) {
    Survey survey = new Survey(tickets++, fragment);
    open.put(survey.ticket, survey);
    return survey;
  }

  void receive(int from, SphMessage.OfDiscovery message) {
    if (message instanceof SphMessage.Query query) {
      router.send(
          from, new SphMessage.Answer(query.ticket(), membership.index(), membership.home()));
    } else if (message instanceof SphMessage.Answer answer) {
      Survey survey = Objects.requireNonNull(open.get(answer.ticket()));
      survey.hear(survey.nearby(from, answer));
    } else if (message instanceof SphMessage.Discover discover) {
      survey(discover.sweep().fragment())
          .flood(discover.sweep(), discover.behind())
          .then(nearest -> router.send(from, new SphMessage.Report(discover.ticket(), nearest)));
    } else if (message instanceof SphMessage.Report report) {
      Objects.requireNonNull(open.get(report.ticket())).hear(report.nearest());
    }
  }

  /**
   * One search for the nearest fragment: the questions that this node has put, and the best answer
   * so far.
   */
  final class Survey {
    private final int ticket;
    private final Fragment fragment;
    private int awaited;
    private @Nullable OutgoingPath known;
    private @Nullable NearbyFragment nearest;
    private @Nullable Consumer<@Nullable NearbyFragment> sequel;

    private Survey(int ticket, Fragment fragment) {
      this.ticket = ticket;
      this.fragment = fragment;
    }

    /** Figure 5: takes the index, passes the sweep to the children, and queries nearby nodes. */
    Survey flood(Sweep sweep, int behind) {
      membership.announce(fragment.index());
      for (FragmentMembership.Branch branch : membership.branches()) {
        if (branch.neighbour() != behind && branch.size() <= sweep.size()) {
          delegate(branch.neighbour(), sweep, router.id());
        }
      }
      return queryWithin(sweep.radius());
    }

    /** Has a node of the fragment flood its side of the tree, away from {@code behind}. */
    Survey delegate(int node, Sweep sweep, int behind) {
      awaited++;
      router.send(node, new SphMessage.Discover(ticket, sweep, behind));
      return this;
    }

    Survey queryWithin(long radius) {
      SphMessage.Query query = new SphMessage.Query(ticket);
      for (int node : router.table().within(radius)) {
        awaited++;
        router.send(node, query);
      }
      return this;
    }

    /** Queries only the tail of a path that is known already, for its fragment's index. */
    Survey query(OutgoingPath path) {
      known = path;
      awaited++;
      router.send(path.tail(), new SphMessage.Query(ticket));
      return this;
    }

    /** Ends the questions. The action gets the nearest fragment once all are answered. */
    void then(Consumer<@Nullable NearbyFragment> action) {
      sequel = action;
      endIfAnswered();
    }

    private @Nullable NearbyFragment nearby(int tail, SphMessage.Answer answer) {
      if (answer.home() == FragmentMembership.NOWHERE || fragment.holds(answer.home())) {
        return null;
      }
      // A node outside may still bear our index, from an overlapped merge that failed.
      int index = fragment.holds(answer.index()) ? answer.home() : answer.index();
      return new NearbyFragment(known != null ? known : OutgoingPath.from(router, tail), index);
    }

    private void hear(@Nullable NearbyFragment nearby) {
      nearest = NearbyFragment.nearer(nearest, nearby);
      awaited--;
      endIfAnswered();
    }

    private void endIfAnswered() {
      if (awaited == 0 && sequel != null) {
        open.remove(ticket);
        sequel.accept(nearest);
      }
    }
  }
}
