package org.treesweep.centers.internal.protocol;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.treesweep.centers.CenterCases;
import org.treesweep.centers.internal.algorithms.CenterInstance;
import org.treesweep.centers.internal.algorithms.NodeList;
import org.treesweep.centers.internal.algorithms.Placement;
import org.treesweep.centers.internal.algorithms.WeightFunction;
import org.treesweep.graph.Topology;
import org.treesweep.random.Seed;
import org.treesweep.routing.Network;
import org.treesweep.routing.Routes;
import org.treesweep.tree.Request;

/** One seeded run of a center protocol with random options, checked against what it must give. */
public final class ProtocolChecks {
  private ProtocolChecks() {}

  /** Throws unless the run ends, in a valid tree about the right center. Returns its messages. */
  public static long check(String name, long seed, int mostNodes) {
    UniformRandomProvider random = new Seed(seed).with("options").random();
    Topology topology = CenterCases.topology(seed, mostNodes);
    Request request = CenterCases.request(topology, seed);
    ProtocolRules rules =
        new ProtocolRules(
            NodeList.values()[random.nextInt(2)],
            WeightFunction.values()[random.nextInt(5)],
            1 + random.nextInt(4),
            random.nextInt(4) == 0 ? new BigDecimal("0.2") : BigDecimal.ZERO,
            random.nextInt(4) == 0 ? new BigDecimal("0.4") : BigDecimal.ONE,
            List.of(),
            random.nextInt(3) == 0 ? 0.6 * random.nextDouble() : 0);
    int maxMoves = random.nextInt(4) == 0 ? 1 + random.nextInt(2) : Integer.MAX_VALUE;
    CenterProtocol protocol =
        name.equals("min-memb")
            ? new CenterProtocol.MinMemb(rules, random.nextInt(3))
            : new CenterProtocol.Hillclimb(rules, maxMoves);
    long[] traced = {0};
    CenterInstance problem =
        CenterInstance.of(
            Network.computed(topology).routes(),
            request.withTrace((time, from, to, kind) -> traced[0]++));

    Placement location = protocol.locate(problem);

    Reference reference = new Reference(problem, rules);
    List<Integer> centers = location.round().orElseThrow().centers();
    if (problem.outcome(location).traffic().orElseThrow().messages() != traced[0]) {
      throw new AssertionError("Seed " + seed + ": the trace and the count differ");
    }
    boolean isRight =
        name.equals("min-memb")
            ? reference.acceptsMinMemb(centers)
            : centers.equals(reference.hillclimb(maxMoves));
    if (!isRight || centers.get(0) != location.center()) {
      throw new AssertionError("Seed " + seed + ": " + protocol + " gave " + centers);
    }
    return traced[0];
  }

  /** The protocols' results worked out centrally, options included. */
  private static final class Reference {
    private final CenterInstance problem;
    private final ProtocolRules rules;
    private final BitSet willing;
    private final int founder;
    private final Comparator<Integer> order;

    Reference(CenterInstance problem, ProtocolRules rules) {
      this.problem = problem;
      this.rules = rules;
      willing = rules.willingNodes(problem.topology(), problem.seed());
      founder = problem.group().sources()[0];
      order = Comparator.comparingLong(this::weight).thenComparing(Comparator.naturalOrder());
    }

    /** Under loss, any member will do that is no heavier than the first center. */
    boolean acceptsMinMemb(List<Integer> centers) {
      List<Integer> members = Arrays.stream(problem.group().members()).boxed().toList();
      if (rules.loss() > 0) {
        return members.containsAll(centers) && weight(centers.get(0)) <= weight(founder);
      }
      return centers.equals(list(Collections.min(members, order), members));
    }

    List<Integer> hillclimb(int maxMoves) {
      List<Integer> path = new ArrayList<>();
      Set<Integer> weighed = new HashSet<>(Set.of(founder));
      int probing = founder;
      while (path.size() < maxMoves) {
        List<Integer> around = closestCandidates(probing);
        weighed.addAll(around);
        long own = weight(probing);
        Optional<Integer> next =
            around.stream().filter(node -> !path.contains(node) && weight(node) <= own).min(order);
        if (next.isEmpty()) {
          break;
        }
        path.add(probing);
        probing = next.get();
      }
      return list(probing, weighed);
    }

    private List<Integer> closestCandidates(int node) {
      Routes routes = problem.routes();
      List<Integer> found = new ArrayList<>();
      for (int arc = problem.topology().firstArc(node);
          arc < problem.topology().endArc(node);
          arc++) {
        int neighbour = problem.topology().head(arc);
        willing.stream()
            .boxed()
            .filter(
                other ->
                    willing.get(neighbour)
                        ? other == neighbour
                        : routes.toward(other).next(node) == neighbour)
            .sorted(Comparator.comparingLong(other -> routes.distance(node, other)))
            .findFirst()
            .ifPresent(found::add);
      }
      return found;
    }

    private List<Integer> list(int winner, Collection<Integer> weighed) {
      // The only threshold in use is a fifth.
      boolean isRefused =
          !willing.get(winner)
              || (rules.threshold().signum() > 0
                  && willing.get(founder)
                  && 5 * weight(winner) >= 4 * weight(founder));
      int center = isRefused ? founder : winner;
      return Stream.concat(
              Stream.of(center),
              weighed.stream().filter(node -> node != center && willing.get(node)).sorted(order))
          .limit(rules.best())
          .toList();
    }

    private long weight(int node) {
      return willing.get(node)
          ? rules.weight().of(problem, node, rules.list().of(problem))
          : Long.MAX_VALUE;
    }
  }
}
