package org.treesweep.centers.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.SampleGraphs;
import org.treesweep.centers.CenterCases;
import org.treesweep.centers.PlainCenters;
import org.treesweep.graph.Topology;
import org.treesweep.group.EventSource;
import org.treesweep.group.Membership;
import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.routing.Network;
import org.treesweep.routing.Routes;
import org.treesweep.settings.BadSettingException;
import org.treesweep.study.Column;
import org.treesweep.study.StudyRuns;
import org.treesweep.tree.Request;

class ChurnStudyTest {
  private static final Topology NETWORK = SampleGraphs.generate("waxman:nodes=30:degree=3", 1);

  /** The means are exact, from the Markov chain on (group size, first members in the group). */
  @ParameterizedTest
  @CsvSource({
    "5, 22.2",
    "10, 39.4",
    "20, 85.2",
    "50, 231.0",
    "100, 505.6",
    "150, 838.0",
    "200, 1274.8"
  })
  void eventsToANinetyPercentChangeAreTheExactValues(int members, double exact) {
    StudyRuns.Runner point = StudyRuns.point("churn:population=2500:members=" + members);
    double[] events =
        IntStream.range(0, 100_000 / members + 2000)
            .mapToDouble(seed -> number(point.run(NETWORK, seed).get(0), "events"))
            .toArray();
    double mean = Arrays.stream(events).average().orElseThrow();
    double squares = Arrays.stream(events).map(value -> Math.pow(value - mean, 2)).sum();

    assertThat(mean).isCloseTo(exact, within(0.05 + 4 * Math.sqrt(squares) / events.length));
  }

  @Test
  void theTimeFollowsLittlesTheorem() {
    Map<String, Object> row =
        StudyRuns.point("churn:population=2500:members=96:duration=300").run(NETWORK, 1).get(0);

    assertThat(number(row, "time")).isEqualTo(number(row, "events") * 300 / 192);
    assertThat(number(row, "delta")).isBetween(0.9, 0.92);
  }

  @Test
  void everyRowIsThatOfAPlainReplay() {
    for (int seed = 0; seed < 40; seed++) {
      Topology topology = CenterCases.topology(seed, 12);
      int members = 1 + seed % topology.nodes();
      List<Map<String, Object>> rows =
          StudyRuns.point("churn:sources=1:events=25:period=4:members=" + members, "hc-s")
              .run(topology, seed);
      assertThat(rows).hasSize(2 * 26);
      replay(topology, members, new Seed(seed), rows);
    }
  }

  @Test
  void figureOneAgreesWithASeparateImplementation() {
    List<Map<String, Object>> rows =
        StudyRuns.point("churn:members=10:sources=5:events=40:every=40")
            .sweep("waxman:nodes=400:degree=4", 100)
            .stream()
            .filter(row -> number(row, "step") == 40)
            .toList();
    double original = StudyRuns.mean(rows, "ocbt", "cost_ratio");
    double random = StudyRuns.mean(rows, "random", "cost_ratio");

    assertThat(StudyRuns.mean(rows, "ocbt", "delta")).isCloseTo(0.866, within(0.048));
    assertThat((original - 1) / (random - 1)).isCloseTo(0.80, within(0.16));
  }

  @ParameterizedTest
  @ValueSource(strings = {"min-memb", "hillclimb"})
  void aProtocolSendsOnlyWhenItsPeriodIsOver(String name) {
    List<Map<String, Object>> rows =
        rowsOf(name, StudyRuns.point("churn:events=30:period=7", name).run(NETWORK, 2));
    long before = 0;
    for (int step = 1; step <= 30; step++) {
      long sent = Math.round(number(rows.get(step), "messages_per_event") * step);
      assertThat(sent > before).as("step %d", step).isEqualTo(step % 7 == 0);
      before = sent;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"min-memb:threshold=1", "hillclimb:threshold=1"})
  void theHighestThresholdKeepsTheFirstSource(String name) {
    List<Map<String, Object>> periodic =
        rowsOf(name, StudyRuns.point("churn:period=2", name).run(NETWORK, 3));
    List<Map<String, Object>> kept =
        rowsOf("rsst", StudyRuns.point("churn", "rsst").run(NETWORK, 3));

    assertThat(periodic.stream().map(row -> row.get("cost")).toList())
        .isEqualTo(kept.stream().map(row -> row.get("cost")).toList());
    assertThat(periodic.get(100)).containsEntry("migrations_per_event", 0.0);
  }

  @Test
  void aProtocolThatRunsAfterEveryEventKeepsTheBestMemberOrABetterCenter() {
    int compared = 0;
    for (int seed = 0; seed < 40; seed++) {
      String protocol = "min-memb:weight=actual-cost";
      List<Map<String, Object>> rows =
          StudyRuns.point("churn:members=30%:period=1:events=30", protocol, "mspt", "hillclimb")
              .run(CenterCases.topology(seed, 12), seed);
      for (int i = 0; i < rows.size(); i += 4) {
        if (rows.get(i).get("cost") != null) {
          assertThat(number(rows.get(i), "cost"))
              .isLessThanOrEqualTo(number(rows.get(i + 1), "cost"));
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(40 * 31 / 2);
  }

  @Test
  void theLastEventAlwaysHasARow() {
    assertThat(rowsOf("ocbt", StudyRuns.point("churn:events=25:every=10").run(NETWORK, 1)))
        .extracting(row -> row.get("step"))
        .containsExactly(0, 10, 20, 25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "churn:population=100:members=11 | ocbt | Give at most 10 members",
        "churn:population=100:period=3 | ocbt | period: has no meaning",
        "churn:population=100 | rsst | algorithms: has no meaning",
        "churn:population=100:change=1 | ocbt | below 1",
        "churn:duration=300 | ocbt | give a population",
        "churn:members=31 | ocbt | 31 members for 30 nodes"
      })
  void badSettingsAreNamed(String study, String algorithm, String message) {
    assertThatThrownBy(() -> StudyRuns.point(study, algorithm).run(NETWORK, 1))
        .isInstanceOf(BadSettingException.class)
        .hasMessageContaining(message);
  }

  private static void replay(
      Topology topology, int size, Seed seed, List<Map<String, Object>> rows) {
    int nodes = topology.nodes();
    Routes routes = Network.computed(topology).routes();
    int[] first = Draws.distinct(seed.with("group").with(size).with(1).random(), nodes, size);
    Membership membership = new Membership(nodes);
    Arrays.stream(first).forEach(membership::toggle);
    EventSource events =
        EventSource.hovering(
            membership, (double) size / nodes, seed.with("events").with(size).with(1));
    List<Integer> group = new ArrayList<>(Arrays.stream(first).boxed().toList());
    int center = -1;
    int migrations = 0;
    List<Double> ratios = new ArrayList<>();
    for (int step = 0; step <= 25; step++) {
      int[] members = group.stream().mapToInt(node -> node).toArray();
      PlainCenters plain =
          new PlainCenters(
              routes, Request.of(Arrays.copyOf(members, Math.min(1, members.length)), members));
      if (step % 4 == 0 && members.length > 0) {
        int before = center;
        center = plain.locate("hc-s").center();
        migrations += step > 0 && center != before ? 1 : 0;
      }
      long common = Arrays.stream(first).filter(group::contains).count();
      Map<String, Object> row = rows.get(2 * step);
      assertThat(number(row, "delta"))
          .isCloseTo(1 - (double) common / Math.max(size, members.length), within(1e-12));
      if (members.length < 2) {
        assertThat(row).containsEntry("cost_ratio", null).containsEntry("cost", null);
      } else {
        long[] costs = IntStream.range(0, nodes).mapToLong(plain::cost).sorted().toArray();
        assertThat(row.get("cost_ratio"))
            .isEqualTo(Column.ratio((double) plain.cost(center), (double) costs[0]));
        assertThat(number(rows.get(2 * step + 1), "cost"))
            .isEqualTo(Arrays.stream(costs).average().orElseThrow());
      }
      if (step > 0 && row.get("cost_ratio") != null) {
        ratios.add(number(row, "cost_ratio"));
      }
      assertThat(row)
          .containsEntry(
              "mean_cost_ratio",
              ratios.stream().reduce(Double::sum).map(sum -> sum / ratios.size()).orElse(null))
          .containsEntry("migrations_per_event", step == 0 ? null : (double) migrations / step);
      assertThat(rows.get(2 * step + 1)).containsEntry("migrations_per_event", null);
      Integer node = events.next();
      if (!group.remove(node)) {
        group.add(node);
      }
    }
  }

  private static List<Map<String, Object>> rowsOf(String name, List<Map<String, Object>> rows) {
    return rows.stream().filter(row -> name.equals(row.get("algorithm"))).toList();
  }

  private static double number(Map<String, Object> row, String column) {
    return ((Number) Objects.requireNonNull(row.get(column))).doubleValue();
  }
}
