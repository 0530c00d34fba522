package org.treesweep.steiner.internal.protocol;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treesweep.simulation.Router;
import org.treesweep.steiner.internal.protocol.GhsMessage.EdgeWeight;
import org.treesweep.steiner.internal.protocol.GhsMessage.NodeState;
import org.treesweep.steiner.internal.protocol.GhsMessage.Plain;

/**
 * A node in the minimum spanning tree algorithm of Gallager, Humblet and Spira (ACM TOPLAS 5(1),
 * 1983). When the core finds no outgoing link it floods a halt; from then on, a node that is no
 * member and has one branch left prunes itself.
 */
final class GhsNode implements SteinerProgram<GhsMessage> {
  private enum Use {
    BASIC,
    BRANCH,
    REJECTED
  }

  /** A link as this end sees it. */
  private static final class Edge {
    final int neighbour;
    final EdgeWeight weight;
    Use use = Use.BASIC;

    Edge(int neighbour, EdgeWeight weight) {
      this.neighbour = neighbour;
      this.weight = weight;
    }
  }

  private record Deferred(Edge edge, GhsMessage message) {}

  private final Router<GhsMessage> router;
  private final boolean isMember;
  private final int[] neighbours;
  private final Edge[] byNeighbour;
  private final Edge[] byWeight;
  private final Deque<Deferred> deferred = new ArrayDeque<>();

  /** Null while the node sleeps. */
  private @Nullable NodeState state;

  private int level;
  private EdgeWeight core = EdgeWeight.INFINITE;
  private EdgeWeight bestWeight = EdgeWeight.INFINITE;
  private @Nullable Edge bestEdge;
  private @Nullable Edge testEdge;
  private @Nullable Edge inBranch;
  private int findCount;

  /** No edge before this one in {@link #byWeight} is basic. */
  private int firstBasic;

  private boolean hasHalted;
  private int branchesLeft;

  /** The group's members are in ascending order. */
  GhsNode(Router<GhsMessage> router, int[] group) {
    this.router = router;
    int self = router.id();
    isMember = Arrays.binarySearch(group, self) >= 0;
    neighbours = router.table().neighbours();
    byNeighbour = new Edge[neighbours.length];
    for (int i = 0; i < neighbours.length; i++) {
      int far = neighbours[i];
      long cost = router.table().linkCost(far);
      byNeighbour[i] =
          new Edge(far, new EdgeWeight(cost, Math.min(self, far), Math.max(self, far)));
    }
    byWeight = byNeighbour.clone();
    Arrays.sort(byWeight, Comparator.comparing(edge -> edge.weight));
  }

  @Override
  public void start() {
    if (state == null) {
      state = NodeState.FOUND;
      connectOver(byWeight[0]);
    }
  }

  @Override
  public boolean isDone() {
    return hasHalted;
  }

  @Override
  public IntStream branches() {
    return Arrays.stream(byNeighbour)
        .filter(edge -> edge.use == Use.BRANCH)
        .mapToInt(edge -> edge.neighbour);
  }

  @Override
  public void receive(int from, GhsMessage message) {
    start();
    deferred.add(new Deferred(byNeighbour[Arrays.binarySearch(neighbours, from)], message));
    // Handling one message can let an earlier one through, so go round until none is ready.
    for (int unready = 0; unready < deferred.size(); ) {
      Deferred next = deferred.remove();
      if (mustWait(next.edge(), next.message())) {
        deferred.add(next);
        unready++;
      } else {
        handle(next.edge(), next.message());
        unready = 0;
      }
    }
  }

  /** The three cases in which the paper puts a message back on the queue. */
  private boolean mustWait(Edge edge, GhsMessage message) {
    if (message instanceof GhsMessage.Connect connect) {
      return connect.level() >= level && edge.use == Use.BASIC;
    }
    if (message instanceof GhsMessage.Test test) {
      return test.level() > level;
    }
    return message instanceof GhsMessage.Report && edge == inBranch && state == NodeState.FIND;
  }

  private void handle(Edge edge, GhsMessage message) {
    if (message instanceof GhsMessage.Connect connect) {
      onConnect(edge, connect);
    } else if (message instanceof GhsMessage.Initiate initiate) {
      onInitiate(edge, initiate);
    } else if (message instanceof GhsMessage.Test test) {
      onTest(edge, test);
    } else if (message instanceof GhsMessage.Report report) {
      onReport(edge, report.best());
    } else {
      switch ((Plain) message) {
        case ACCEPT -> {
          testEdge = null;
          consider(edge, edge.weight);
        }
        case REJECT -> {
          reject(edge);
          test();
        }
        case CHANGE_ROOT -> changeRoot();
        case HALT -> halt(edge);
        case PRUNE -> {
          edge.use = Use.REJECTED;
          branchesLeft--;
          pruneIfNeedless();
        }
      }
    }
  }

  private void onConnect(Edge edge, GhsMessage.Connect connect) {
    if (connect.level() < level) {
      edge.use = Use.BRANCH;
      initiate(edge, new GhsMessage.Initiate(level, core, Objects.requireNonNull(state)));
    } else {
      send(edge, new GhsMessage.Initiate(level + 1, edge.weight, NodeState.FIND));
    }
  }

  private void onInitiate(Edge edge, GhsMessage.Initiate message) {
    level = message.level();
    core = message.core();
    state = message.state();
    inBranch = edge;
    bestEdge = null;
    bestWeight = EdgeWeight.INFINITE;
    for (Edge child : byNeighbour) {
      if (child != edge && child.use == Use.BRANCH) {
        initiate(child, message);
      }
    }
    if (state == NodeState.FIND) {
      test();
    }
  }

  private void initiate(Edge child, GhsMessage.Initiate message) {
    send(child, message);
    if (message.state() == NodeState.FIND) {
      findCount++;
    }
  }

  private void test() {
    while (firstBasic < byWeight.length && byWeight[firstBasic].use != Use.BASIC) {
      firstBasic++;
    }
    if (firstBasic < byWeight.length) {
      testEdge = byWeight[firstBasic];
      send(testEdge, new GhsMessage.Test(level, core));
    } else {
      testEdge = null;
      reportIfFound();
    }
  }

  private void onTest(Edge edge, GhsMessage.Test message) {
    if (!message.core().equals(core)) {
      send(edge, Plain.ACCEPT);
      return;
    }
    reject(edge);
    if (edge == testEdge) {
      test();
    } else {
      send(edge, Plain.REJECT);
    }
  }

  private static void reject(Edge edge) {
    if (edge.use == Use.BASIC) {
      edge.use = Use.REJECTED;
    }
  }

  private void onReport(Edge edge, EdgeWeight best) {
    if (edge != inBranch) {
      findCount--;
      consider(edge, best);
    } else if (best.compareTo(bestWeight) > 0) {
      changeRoot();
    } else if (bestWeight.equals(EdgeWeight.INFINITE) && best.equals(EdgeWeight.INFINITE)) {
      halt(edge);
    }
  }

  private void consider(Edge edge, EdgeWeight weight) {
    if (weight.compareTo(bestWeight) < 0) {
      bestEdge = edge;
      bestWeight = weight;
    }
    reportIfFound();
  }

  private void reportIfFound() {
    if (findCount == 0 && testEdge == null) {
      state = NodeState.FOUND;
      send(Objects.requireNonNull(inBranch), new GhsMessage.Report(bestWeight));
    }
  }

  private void changeRoot() {
    Edge best = Objects.requireNonNull(bestEdge);
    if (best.use == Use.BRANCH) {
      send(best, Plain.CHANGE_ROOT);
    } else {
      connectOver(best);
    }
  }

  private void connectOver(Edge edge) {
    edge.use = Use.BRANCH;
    send(edge, new GhsMessage.Connect(level));
  }

  private void halt(Edge parent) {
    hasHalted = true;
    for (Edge edge : byNeighbour) {
      if (edge.use == Use.BRANCH) {
        branchesLeft++;
        if (edge != parent) {
          send(edge, Plain.HALT);
        }
      }
    }
    pruneIfNeedless();
  }

  private void pruneIfNeedless() {
    if (isMember || branchesLeft != 1) {
      return;
    }
    for (Edge edge : byNeighbour) {
      if (edge.use == Use.BRANCH) {
        edge.use = Use.REJECTED;
        send(edge, Plain.PRUNE);
      }
    }
  }

  private void send(Edge edge, GhsMessage message) {
    router.sendOverLink(edge.neighbour, message);
  }
}
