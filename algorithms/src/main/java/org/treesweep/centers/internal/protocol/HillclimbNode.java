package org.treesweep.centers.internal.protocol;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.treesweep.centers.internal.protocol.CenterSimulation.Host;
import org.treesweep.simulation.Message;
import org.treesweep.simulation.Router;
import org.treesweep.simulation.RoutingTable;
import org.treesweep.simulation.internal.NamedMessage;

/** One node's part in HILLCLIMB (section III-A1). Step numbers are the paper's. */
final class HillclimbNode extends CenterNode {
  private static final int NONE = -1;

  private final int maxMoves;
  private int @Nullable [] neighbours;

  private State state = State.IDLE;

  /**
   * The last probe that came here, with this node's findings added. At most one comes in a round.
   */
  private Probe probe;

  private WeighedNode own = new WeighedNode(NONE, WeighedNode.UNWILLING);
  private final Map<Integer, WeighedNode> answers = new HashMap<>();
  private int successor = NONE;

  /**
   * As the center: the latest round whose result it judged, and the latest in which it handed over.
   */
  private int judged = NONE;

  private int yielded = NONE;

  private enum State {
    IDLE,
    /** Waits for its neighbours' weights, and at each T1 asks the silent ones again. */
    QUERYING,
    /** Repeats the probe at each T1, until the next node's query or ack arrives. */
    PASSING,
    /** Repeats the result at each T1, until the center's verdict arrives. */
    REPORTING
  }

  private record Query(int round, int[] list) implements NamedMessage {}

  private record Weight(int round, WeighedNode neighbour) implements NamedMessage {}

  /** Makes its receiver the probing node. {@code path} holds those before it, the center first. */
  private record Probe(int round, int[] list, int[] path, BestCenters ranking)
      implements NamedMessage {

    Probe with(WeighedNode candidate) {
      return new Probe(round, list, path, ranking.with(candidate));
    }
  }

  private record Ack(int round) implements NamedMessage {}

  private record Result(Probe probe, WeighedNode last) implements NamedMessage {}

  private record Verdict(int round, boolean isHandover) implements Message {
    @Override
    public String kind() {
      return isHandover ? "handover" : "decline";
    }
  }

  HillclimbNode(Router<Message> router, Host host, int maxMoves) {
    super(router, host);
    this.maxMoves = maxMoves;
    probe = new Probe(NONE, new int[0], new int[0], BestCenters.empty(1));
  }

  @Override
  void begin(int round, Host.Lists lists) {
    query(new Probe(round, lists.list(), new int[0], BestCenters.empty(host.rules().best())));
  }

  @Override
  public void receive(int from, Message message) {
    if (message instanceof Query query) {
      acknowledged(from, query.round());
      router.send(from, new Weight(query.round(), host.weigh(query.list())));
    } else if (message instanceof Weight answer) {
      note(answer);
    } else if (message instanceof Probe passed) {
      take(from, passed);
    } else if (message instanceof Ack ack) {
      acknowledged(from, ack.round());
    } else if (message instanceof Result result) {
      judge(from, result);
    } else if (message instanceof Verdict verdict && is(State.REPORTING, verdict.round())) {
      idle();
      if (verdict.isHandover()) {
        preside(probe);
      }
    }
  }

  /** Step 10, at the new probing node. Its query tells the old one that the probe arrived. */
  private void take(int from, Probe passed) {
    boolean isNew = passed.round() > probe.round();
    if (isNew) {
      query(passed);
    }
    if (!isNew || state != State.QUERYING || Arrays.binarySearch(neighbours(), from) < 0) {
      router.send(from, new Ack(passed.round()));
    }
  }

  private void acknowledged(int from, int round) {
    if (is(State.PASSING, round) && from == successor) {
      idle();
    }
  }

  /** Step 3: asks the neighbours for their weights. */
  private void query(Probe passed) {
    own = host.weigh(passed.list());
    probe = passed.with(own);
    answers.clear();
    if (probe.path().length == maxMoves || neighbours().length == 0) {
      report();
      return;
    }
    state = State.QUERYING;
    long farthest = 0;
    for (int neighbour : neighbours()) {
      farthest = Math.max(farthest, router.table().distance(neighbour));
    }
    Query query = new Query(probe.round(), probe.list());
    insist(
        farthest,
        () -> {
          for (int neighbour : neighbours()) {
            if (!answers.containsKey(neighbour)) {
              router.send(neighbour, query);
            }
          }
        });
  }

  /** Step 5: notes a neighbour's weight. */
  private void note(Weight answer) {
    if (is(State.QUERYING, answer.round())) {
      answers.put(answer.neighbour().node(), answer.neighbour());
      probe = probe.with(answer.neighbour());
      if (answers.size() == neighbours().length) {
        climb();
      }
    }
  }

  /** Steps 6 to 10: passes the probe to the lightest new neighbour, unless the climb ends here. */
  private void climb() {
    long lowest = Collections.min(answers.values()).weight();
    for (int visited : probe.path()) {
      answers.remove(visited);
    }
    Optional<WeighedNode> next =
        answers.values().stream()
            .filter(neighbour -> neighbour.weight() == lowest)
            .min(Comparator.naturalOrder());
    if (own.weight() < lowest || next.isEmpty()) {
      report();
      return;
    }
    int[] path = Arrays.copyOf(probe.path(), probe.path().length + 1);
    path[path.length - 1] = router.id();
    state = State.PASSING;
    successor = next.get().node();
    insist(successor, new Probe(probe.round(), probe.list(), path, probe.ranking()));
  }

  /** Step 11: tells the center where the climb ended. */
  private void report() {
    if (probe.path().length == 0) {
      idle();
      preside(probe);
    } else {
      state = State.REPORTING;
      insist(probe.path()[0], new Result(probe, own));
    }
  }

  /** Step 12, at the center. A repeated result gets the same verdict again. */
  private void judge(int from, Result result) {
    int round = result.probe().round();
    if (round > judged) {
      judged = round;
      idle();
      if (host.rules().yields(own, result.last())) {
        yielded = round;
      } else {
        preside(result.probe());
      }
    }
    router.send(from, new Verdict(round, round == yielded));
  }

  private void preside(Probe last) {
    preside(last.round(), last.ranking(), OptionalInt.of(last.path().length));
  }

  private boolean is(State expected, int round) {
    return state == expected && round == probe.round();
  }

  private void idle() {
    state = State.IDLE;
    stopInsisting();
  }

  /** The closest candidate center for each interface (section V), ascending. */
  private int[] neighbours() {
    if (neighbours == null) {
      int[] adjacent = router.table().neighbours();
      neighbours =
          Arrays.stream(adjacent).allMatch(host::isWilling)
              ? adjacent
              : Arrays.stream(adjacent)
                  .map(this::closestCandidate)
                  .filter(node -> node != NONE)
                  .sorted()
                  .distinct()
                  .toArray();
    }
    return neighbours;
  }

  private int closestCandidate(int neighbour) {
    if (host.isWilling(neighbour)) {
      return neighbour;
    }
    RoutingTable table = router.table();
    int closest = NONE;
    for (int node = 0; node < table.nodes(); node++) {
      if (host.isWilling(node)
          && (closest == NONE || table.distance(node) < table.distance(closest))
          && table.nextHop(node) == neighbour) {
        closest = node;
      }
    }
    return closest;
  }
}
