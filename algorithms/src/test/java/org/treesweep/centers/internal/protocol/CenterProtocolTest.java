package org.treesweep.centers.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.SampleGraphs;
import org.treesweep.centers.CenterCases;
import org.treesweep.centers.internal.algorithms.CenterInstance;
import org.treesweep.centers.internal.algorithms.Placement;
import org.treesweep.graph.Topology;
import org.treesweep.random.Seed;
import org.treesweep.routing.Network;
import org.treesweep.routing.Routes;
import org.treesweep.simulation.Loss;
import org.treesweep.study.StudyRuns;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.Request;

class CenterProtocolTest {
  /** On a path of 7 nodes, a source at one end and members at 3 and 6. */
  private static final Request GROUP = Request.of(new int[] {0}, new int[] {3, 6});

  private static final Routes PATH = Network.computed(SampleGraphs.path(7, 1)).routes();

  @ParameterizedTest
  @ValueSource(strings = {"min-memb", "hillclimb"})
  void everyRunEndsAtTheRightCenters(String name) {
    assertThat(LongStream.range(0, 2000).map(seed -> ProtocolChecks.check(name, seed, 14)).sum())
        .isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "min-memb:list=sources, memst",
    "hillclimb:list=sources, hc-s",
    "hillclimb:loss=0.5, hc-m"
  })
  void picksTheCenterOfItsCentralForm(String protocol, String central) {
    List<Map<String, Object>> rows =
        StudyRuns.point("centers:members=12:sources=4", protocol, central)
            .sweep("waxman:nodes=40:degree=3", 60);
    assertThat(rows).hasSize(2 * 60);
    for (int i = 0; i < rows.size(); i += 2) {
      assertThat(rows.get(i).get("center")).isNotNull().isEqualTo(rows.get(i + 1).get("center"));
      assertThat(rows.get(i).get("moves")).isEqualTo(rows.get(i + 1).get("moves"));
    }
  }

  @Test
  void hillclimbSendsWhatOneCountsOnAPath() {
    Map<String, Integer> kinds = new TreeMap<>();
    Placement location =
        protocol("hillclimb:weight=max-dist:best=3")
            .locate(
                CenterInstance.of(
                    PATH,
                    GROUP.withTrace((time, from, to, kind) -> kinds.merge(kind, 1, Integer::sum))));

    assertThat(kinds)
        .isEqualTo(Map.of("query", 7, "weight", 7, "probe", 3, "result", 1, "handover", 1));
    // Four exchanges of 2 and three moves, then 3 to the old center and 3 back.
    assertThat(location.round().orElseThrow())
        .isEqualTo(
            new Placement.Round(
                List.of(3, 2, 4),
                new Outcome.Traffic(19, 23, 17),
                19,
                OptionalDouble.of((2 * (12 / 7.0) + 1) * 3)));
  }

  @Test
  void everyMemberRepliesIfTheListHasRoomForAll() {
    Placement.Round round =
        protocol("min-memb:weight=max-dist:best=3")
            .locate(CenterInstance.of(PATH, GROUP))
            .round()
            .orElseThrow();

    assertThat(round.centers()).containsExactly(3, 0, 6);
    // Three multicasts to two members each, a handover and its ack.
    assertThat(round.transmissions()).isEqualTo(3 + 2);
    assertThat(round.traffic().messages()).isEqualTo(6 + 2);
    assertThat(round.formula()).hasValue(3);
  }

  /** With replies far apart, only those that set a record are sent: the harmonic number of m. */
  @Test
  void suppressionLeavesOnlyTheRecords() {
    List<Map<String, Object>> rows =
        StudyRuns.point("centers:members=30", "min-memb:backoff=1000")
            .sweep("waxman:nodes=40:degree=3", 1000);
    double harmonic = IntStream.rangeClosed(1, 30).mapToDouble(k -> 1.0 / k).sum();

    assertThat(StudyRuns.mean(rows, "min-memb:backoff=1000", "transmissions"))
        .isCloseTo(harmonic + 2 * 29 / 30.0, within(0.22));
  }

  @ParameterizedTest
  @CsvSource({
    "hillclimb, query, 7",
    "hillclimb, weight, 7",
    "hillclimb, probe, 3",
    "hillclimb, result, 1",
    "hillclimb, handover, 1",
    "min-memb, handover, 1",
    "min-memb, ack, 1"
  })
  void recoversFromTheLossOfAnyOneMessage(String name, String kind, int sent) {
    CenterProtocol protocol = protocol(name + ":weight=max-dist");
    CenterInstance problem = CenterInstance.of(PATH, GROUP);
    long lossless = protocol.locate(problem).round().orElseThrow().transmissions();
    for (int n = 1; n <= sent; n++) {
      CenterSimulation run = new CenterSimulation(protocol, problem, OptionalLong.empty(), 1);
      run.lose(Loss.nth(kind, n));
      Placement location = run.finish();

      assertThat(location.center()).isEqualTo(3);
      assertThat(location.round().orElseThrow().transmissions()).isGreaterThan(lossless);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"announce", "weight"})
  void minMembMakesUpForALostReportInTheNextRound(String kind) {
    CenterInstance problem = CenterInstance.of(PATH, GROUP);
    CenterSimulation run =
        new CenterSimulation(
            protocol("min-memb:weight=max-dist"), problem, OptionalLong.of(1000), 2);
    run.lose((from, to, sent) -> sent.equals(kind) && run.rounds() == 0);

    run.runUntil(999, Optional.of(problem));
    assertThat(run.center()).isZero();
    run.runUntil(1999, Optional.of(problem));
    assertThat(run.center()).isEqualTo(3);
  }

  /** The first center weighs 6 and the best 3: an improvement of exactly a half. */
  @ParameterizedTest
  @CsvSource({
    "min-memb:threshold=0.49, 3",
    "min-memb:threshold=0.5, 0",
    "hillclimb:threshold=0.49, 3",
    "hillclimb:threshold=0.5, 0",
    "hillclimb:max-moves=2, 2",
    "hillclimb:candidates=1+4+6, 4",
    "hillclimb:candidates=6:threshold=1, 6",
    "min-memb:candidates=6, 6",
    "min-memb:candidates=2, 0"
  })
  void optionsDecideTheCenter(String spelling, int center) {
    assertThat(
            protocol(spelling + ":weight=max-dist").locate(CenterInstance.of(PATH, GROUP)).center())
        .isEqualTo(center);
  }

  @Test
  void aRunThatNeverEndsIsAnErrorThatNamesItsSeed() {
    CenterInstance problem = CenterInstance.of(PATH, GROUP.withSeed(new Seed(0xabc)));
    CenterSimulation run =
        new CenterSimulation(protocol("hillclimb"), problem, OptionalLong.empty(), 1);
    run.lose((from, to, kind) -> true);

    assertThatThrownBy(run::finish)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("0000000000000abc", "limit");
  }

  /** Two centers at once would end more rounds than there are periods; none would end no more. */
  @ParameterizedTest
  @ValueSource(strings = {"min-memb", "hillclimb"})
  void exactlyOneCenterOutlivesHeavyLoss(String name) {
    CenterProtocol protocol = protocol(name);
    long period = 1L << 50;
    for (int seed = 0; seed < 60; seed++) {
      Topology topology = CenterCases.topology(seed, 10);
      Routes routes = Network.computed(topology).routes();
      CenterInstance first = CenterInstance.of(routes, CenterCases.request(topology, seed));
      CenterSimulation run = new CenterSimulation(protocol, first, OptionalLong.of(period), 200);
      run.lose(Loss.random(new Seed(seed), 0.3));
      for (int step = 1; step <= 100; step++) {
        Request group = CenterCases.request(topology, 1000L * seed + step);
        run.runUntil(step * period - 1, Optional.of(CenterInstance.of(routes, group)));
      }
      run.lose(Loss.NONE);
      run.runUntil(103 * period - 1, Optional.of(first));
      int before = run.rounds();
      run.runUntil(113 * period - 1, Optional.of(first));

      assertThat(run.rounds()).as("seed %d", seed).isEqualTo(before + 10);
    }
  }

  private static CenterProtocol protocol(String spelling) {
    return (CenterProtocol) CenterCases.finder(spelling);
  }
}
