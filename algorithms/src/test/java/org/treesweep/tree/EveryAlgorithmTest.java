package org.treesweep.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.treesweep.centers.CenterAlgorithm;
import org.treesweep.centers.PlainCenters;
import org.treesweep.dynamic.DynamicAlgorithm;
import org.treesweep.graph.DisjointSets;
import org.treesweep.graph.Topology;
import org.treesweep.group.Event;
import org.treesweep.overlay.OverlayAlgorithm;
import org.treesweep.random.Seed;
import org.treesweep.rendezvous.RpProblem;
import org.treesweep.rendezvous.RpSelector;
import org.treesweep.routing.Network;
import org.treesweep.routing.PlainRoutes;
import org.treesweep.settings.Settings;
import org.treesweep.steiner.SteinerAlgorithm;
import org.treesweep.steiner.SteinerBattery;

/** What every registered algorithm of a family must give, on any network and group. */
@PropertyDefaults(tries = 150)
class EveryAlgorithmTest {
  private static final Map<String, CenterAlgorithm> CENTERS = all(CenterAlgorithm.class);
  private static final Map<String, DynamicAlgorithm> DYNAMIC = all(DynamicAlgorithm.class);
  private static final Map<String, OverlayAlgorithm> OVERLAYS = all(OverlayAlgorithm.class);
  private static final Map<String, SteinerAlgorithm> STEINER = all(SteinerAlgorithm.class);
  private static final Map<String, RpSelector> SELECTORS = all(RpSelector.class);

  @Property(seed = "1")
  void aCenterGivesATreeThatIsNoCheaperThanTheBestCenters(
      @ForAll(supplier = SmallProblem.Any.class) SmallProblem problem) {
    Network network = Network.computed(problem.topology());
    Request request = problem.request(3);
    PlainCenters plain = new PlainCenters(network.routes(), request);
    long best = IntStream.range(0, problem.nodes()).mapToLong(plain::cost).min().orElseThrow();

    assertThat(CENTERS)
        .allSatisfy(
            (name, algorithm) -> {
              Outcome outcome = algorithm.build(network, request);
              assertTree(network.topology(), request, request.terminals(), outcome);
              assertThat(outcome.cost()).isGreaterThanOrEqualTo(best);
            });
  }

  @Property(seed = "2")
  void aDynamicTreeStillJoinsTheGroupAfterLeaves(
      @ForAll(supplier = SmallProblem.Any.class) SmallProblem problem) {
    Network network = Network.computed(problem.topology());
    Request request = afterLeaves(problem.request(3), network);

    assertThat(DYNAMIC)
        .allSatisfy(
            (name, algorithm) ->
                assertTree(
                    network.topology(),
                    request,
                    request.members(),
                    algorithm.build(network, request)));
  }

  /** Tunnels may share links and so need not form a tree. */
  @Property(seed = "3")
  void anOverlayReachesEveryMemberNoSoonerThanItsRoute(
      @ForAll(supplier = SmallProblem.Any.class) SmallProblem problem) {
    Network network = Network.computed(problem.topology());
    Request request = afterLeaves(problem.request(1), network);
    long[] direct = PlainRoutes.floyd(network.topology())[request.sources()[0]];
    long farthest =
        Arrays.stream(request.members()).mapToLong(node -> direct[node]).max().orElse(0);

    assertThat(OVERLAYS)
        .allSatisfy(
            (name, algorithm) -> {
              Outcome outcome = algorithm.build(network, request);
              assertJoins(network.topology(), request, outcome);
              assertThat(outcome.delays().max()).isGreaterThanOrEqualTo(farthest);
            });
  }

  @Property(seed = "4")
  void aSteinerTreeIsNoCheaperThanItsBound(
      @ForAll(supplier = SmallProblem.Any.class) SmallProblem problem) {
    Network network = Network.computed(problem.topology());
    Request request = problem.request(3);
    long optimum = SteinerBattery.bruteForce(network.topology(), request.terminals());

    assertThat(STEINER)
        .allSatisfy(
            (name, algorithm) -> {
              Outcome outcome = algorithm.build(network, request);
              assertTree(network.topology(), request, request.terminals(), outcome);
              assertThat(outcome.bound())
                  .isEqualTo(
                      Optional.of(new Outcome.Bound(optimum, true))
                          .filter(bound -> algorithm.kind() == SteinerAlgorithm.Kind.EXACT));
            });
  }

  @Property(seed = "5")
  void aSelectorRanksEachCandidateOnce(
      @ForAll(supplier = SmallProblem.Any.class) SmallProblem problem) {
    int[] hosts = IntStream.range(0, problem.nodes()).toArray();
    RpProblem posed =
        new RpProblem(Network.computed(problem.topology()).routes(), hosts, problem.terminals(), 2);

    assertThat(SELECTORS)
        .allSatisfy(
            (name, selector) ->
                assertThat(selector.rank(posed, new Seed(1)))
                    .containsExactlyInAnyOrder(problem.terminals()));
  }

  private static <T> Map<String, T> all(Class<T> family) {
    Map<String, T> algorithms = new TreeMap<>();
    Algorithm.registry(family)
        .all()
        .forEach(plugin -> algorithms.put(plugin.name(), plugin.factory().apply(Settings.NONE)));
    assertThat(algorithms).hasSizeGreaterThanOrEqualTo(5);
    return algorithms;
  }

  /** Every second member leaves again. */
  private static Request afterLeaves(Request request, Network network) {
    List<Event> leaves =
        IntStream.range(0, request.members().length / 2)
            .mapToObj(i -> new Event(request.members()[2 * i], false, "events"))
            .toList();
    return request.then(leaves, network.topology());
  }

  /**
   * The links join the group, and their costs add up to the stated one, never below the optimum.
   */
  private static DisjointSets assertJoins(Topology topology, Request request, Outcome outcome) {
    DisjointSets parts = new DisjointSets(topology.nodes());
    Arrays.stream(outcome.links())
        .forEach(link -> parts.union(topology.low(link), topology.high(link)));

    assertThat(Arrays.stream(request.terminals()).map(parts::find).distinct()).hasSize(1);
    assertThat(outcome.cost())
        .isEqualTo(Arrays.stream(outcome.links()).mapToLong(topology::cost).sum())
        .isGreaterThanOrEqualTo(SteinerBattery.bruteForce(topology, request.terminals()));
    return parts;
  }

  /** The links also hold no cycle, and the delays are those of walking them pair by pair. */
  private static void assertTree(
      Topology topology, Request request, int[] receivers, Outcome outcome) {
    DisjointSets parts = assertJoins(topology, request, outcome);
    LongSummaryStatistics delays = new LongSummaryStatistics();
    for (int source : request.sources()) {
      Arrays.stream(receivers)
          .filter(node -> node != source)
          .forEach(node -> delays.accept(walk(topology, outcome.links(), -1, source, node)));
    }

    assertThat(outcome.links()).hasSize(topology.nodes() - parts.count());
    assertThat(outcome.delays().max()).isEqualTo(Math.max(0, delays.getMax()));
    assertThat(outcome.delays().average()).isCloseTo(delays.getAverage(), within(1e-9));
  }

  /**
   * The delay from one node to another, not going back over {@code last}; negative if there is no
   * path.
   */
  private static long walk(Topology topology, int[] links, int last, int from, int to) {
    return from == to
        ? 0
        : Arrays.stream(links)
            .filter(
                link -> link != last && (topology.low(link) == from || topology.high(link) == from))
            .mapToLong(
                link ->
                    topology.delay(link)
                        + walk(topology, links, link, topology.opposite(link, from), to))
            .max()
            .orElse(Integer.MIN_VALUE);
  }
}
