package org.treesweep.steiner.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.SampleGraphs;
import org.treesweep.graph.Topology;
import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.routing.Network;
import org.treesweep.steiner.Solution;
import org.treesweep.steiner.SteinerAlgorithm;
import org.treesweep.tree.Algorithm;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.Trace;

class DistributedSphTest {
  private final List<String> trace = new ArrayList<>();

  static List<String> forms() {
    return ProtocolCases.PROTOCOLS.stream().filter(name -> name.startsWith("d-")).toList();
  }

  private static SteinerAlgorithm named(String spelling) {
    return Algorithm.create(SteinerAlgorithm.class, spelling);
  }

  private Solution run(String spelling, Topology topology, int... terminals) {
    trace.clear();
    return named(spelling)
        .solve(
            Network.computed(topology),
            terminals,
            (time, from, to, kind) -> trace.add(time + " " + from + ">" + to + " " + kind));
  }

  private long count(String kind) {
    return trace.stream().filter(line -> line.endsWith(" " + kind)).count();
  }

  @Test
  void twoMembersExchangeRequestsAndTheLowerOneConnects() {
    Solution solution = run("d-k-sph", SampleGraphs.of(3, 0, 1, 2, 1, 2, 3), 2, 0);
    assertThat(String.join(", ", trace))
        .isEqualTo(
            "0 0>2 request, 0 2>0 request, 5 2>0 accept, 5 0>2 accept, 5 0>1 connect,"
                + " 7 1>2 connect, 10 2>1 connected, 13 1>0 connected, 15 0>1 discover,"
                + " 17 1>2 discover, 20 2>1 report, 23 1>0 report");
    assertThat(solution.traffic()).contains(new Outcome.Traffic(12, 16, 25));
  }

  @Test
  void inSphOnlyTheSourceAsksAndItLeadsWhateverItsIndex() {
    Solution solution = run("d-sph", SampleGraphs.of(3, 0, 1, 2, 1, 2, 3), 2, 0);
    assertThat(String.join(", ", trace))
        .isEqualTo(
            "0 2>0 request, 5 0>2 accept, 10 2>1 connect, 13 1>0 connect, 15 0>1 connected,"
                + " 17 1>2 connected, 20 2>1 discover, 23 1>0 discover, 25 0>1 report,"
                + " 27 1>2 report");
    assertThat(solution.traffic()).contains(new Outcome.Traffic(10, 12, 30));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyRunEndsInAValidTree(String form) {
    SteinerAlgorithm protocol = named(form);
    for (long seed = 0; seed < 400; seed++) {
      ProtocolCases.check(protocol, ProtocolCases.problem(seed), Trace.NONE);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "d-k-sph, 39",
    "d-k-sph:redirect=true, 807",
    "d-k-sph:partial=true, 167",
    "d-k-sph:overlap=true, 519",
    "d-k-sph:redirect=true:overlap=true, 3943",
    "d-k-sph:partial=true:overlap=true, 319",
    "d-k-sph:redirect=true:partial=true:overlap=true, 2095"
  })
  void aBlockedConnectIsRecoveredFrom(String form, long seed) {
    Set<String> kinds = new HashSet<>();
    ProtocolCases.check(
        named(form), ProtocolCases.problem(seed), (time, from, to, kind) -> kinds.add(kind));
    assertThat(kinds).contains("blocked");
  }

  @Test
  void withoutTiesSphBuildsTheCentralTreeAndKSphOnAllNodesTheSpanningTree() {
    for (int seed = 0; seed < 200; seed++) {
      UniformRandomProvider random = new Seed(seed).random();
      Topology topology = SampleGraphs.random(random, 25, 25, 1, 1_000_000_000);
      int[] all = Draws.distinct(random, 25, 25);
      int[] some = Arrays.copyOf(all, 2 + random.nextInt(12));
      assertThat(run("d-sph", topology, some).tree().links())
          .as("seed " + seed)
          .isEqualTo(run("sph", topology, some).tree().links());
      assertThat(run("d-k-sph", topology, all).tree().links())
          .as("seed " + seed)
          .isEqualTo(run("pruned-mst", topology, all).tree().links());
    }
  }

  @Test
  void discoveryFindsAFragmentNearerThanAnyMember() {
    // As in figure 6. Members 0 and 1 merge through node 4, and 2 and 3 through node 5. The members
    // of different pairs are 20 apart, by their own link, but nodes 4 and 5 only 15.
    Topology topology = SampleGraphs.of(6, 0, 4, 6, 4, 1, 6, 2, 5, 6, 5, 3, 6, 4, 5, 15, 0, 2, 20);
    assertThat(run("d-k-sph", topology, 0, 1, 2, 3).tree().cost()).isEqualTo(24 + 15);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aMemberAtDistanceZeroBetweenTwoOthersDoesNotBlockThem(String form) {
    // By distance and ends alone, 0 and 1 would prefer each other.
    assertThat(run(form, SampleGraphs.of(3, 0, 2, 0, 2, 1, 0), 0, 1, 2).tree().links()).hasSize(2);
    assertThat(count("blocked")).isZero();
  }

  @Test
  void aRetryOverAZeroDelayTakesATick() {
    run("d-k-sph", SampleGraphs.path(3, 0), 0, 1, 2);
    assertThat(trace).filteredOn(line -> line.startsWith("0 2>")).containsOnlyOnce("0 2>1 request");
    assertThat(trace).anyMatch(line -> line.matches("1 2>. request"));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void onlyNodesNearTheTreeTakePart(String form) {
    Set<Integer> reached = new TreeSet<>();
    named(form)
        .solve(
            Network.onDemand(SampleGraphs.path(1000, 1)),
            new int[] {500, 502, 507},
            (time, from, to, kind) -> reached.add(to));
    assertThat(reached).isNotEmpty().allMatch(node -> Math.abs(node - 503) <= 9);
  }

  @ParameterizedTest
  @CsvSource({"redirect, discover", "partial, discover", "partial, query"})
  void aSpeedUpSavesDiscovery(String speedUp, String kind) {
    long saved = 0;
    for (int seed = 0; seed < 10; seed++) {
      Topology topology = SampleGraphs.generate("doar:nodes=60", seed);
      int[] group = IntStream.range(0, 20).toArray();
      run("d-k-sph", topology, group);
      saved += count(kind);
      run("d-k-sph:" + speedUp + "=true", topology, group);
      saved -= count(kind);
    }
    assertThat(saved).isPositive();
  }

  @Test
  void anOverlappedDiscoveryEndsWithTheConnect() {
    // The status is back at 15, as without the option; then only the passive leader is told.
    Solution solution = run("d-k-sph:overlap=true", SampleGraphs.of(3, 0, 1, 2, 1, 2, 3), 2, 0);
    assertThat(trace).endsWith("13 1>0 connected", "15 0>2 merged");
    assertThat(solution.traffic().orElseThrow().convergenceTime()).isEqualTo(20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"d-k-sph", "d-sph", "ghs"})
  void delaysDoNotMatterWhereCostsAreGiven(String name) {
    for (int seed = 0; seed < 50; seed++) {
      UniformRandomProvider random = new Seed(seed).random();
      Topology both = SampleGraphs.withCosts(SampleGraphs.random(random, 15, 15, 1, 99), random, 9);
      Solution byCost = run(name, both.byCost(), 3, 9, 0, 12, 7);
      Solution solution = run(name, both, 3, 9, 0, 12, 7);
      assertThat(solution.tree().links()).isEqualTo(byCost.tree().links());
      assertThat(solution.traffic()).isEqualTo(byCost.traffic());
    }
  }
}
