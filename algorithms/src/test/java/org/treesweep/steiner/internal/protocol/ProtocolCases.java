package org.treesweep.steiner.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;
import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.routing.Network;
import org.treesweep.steiner.Solution;
import org.treesweep.steiner.SteinerAlgorithm;
import org.treesweep.steiner.SteinerBattery;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.Trace;

/** Small seeded problems that provoke the protocols' races, and the checks of a run on one. */
public final class ProtocolCases {
  /** Every form of the three protocols. */
  public static final List<String> PROTOCOLS =
      List.of(
          "ghs",
          "d-sph",
          "d-k-sph",
          "d-k-sph:redirect=true",
          "d-k-sph:partial=true",
          "d-k-sph:overlap=true",
          "d-k-sph:redirect=true:partial=true",
          "d-k-sph:redirect=true:overlap=true",
          "d-k-sph:partial=true:overlap=true",
          "d-k-sph:redirect=true:partial=true:overlap=true");

  private static final int MOST_NODES = 24;

  private ProtocolCases() {}

  /** A network and a group of any size from one node to all. */
  public record Problem(long seed, Network network, int[] terminals) {}

  /** By turns a star, a path, a ring, a grid, a tree, a sparse and a dense graph, a crossing. */
  public static Problem problem(long seed) {
    UniformRandomProvider random = new Seed(seed).random();
    int shape = Math.floorMod(seed, 8);
    if (shape == 7) {
      return crossing(seed, random);
    }
    int nodes = 2 + random.nextInt(MOST_NODES - 1);
    int[] name = Draws.distinct(random, nodes, nodes);
    LongSupplier weight = weights(random);
    TopologyBuilder builder = Topology.builder(nodes);
    int width = (int) Math.sqrt(nodes);
    for (int i = 1; i < nodes; i++) {
      int parent =
          switch (shape) {
            case 0 -> 0;
            case 1, 2 -> i - 1;
            case 3 -> i % width == 0 ? i - width : i - 1;
            default -> random.nextInt(i);
          };
      builder.link(name[i], name[parent], weight.getAsLong());
      if (shape == 3 && i >= width) {
        builder.link(name[i], name[i - width], weight.getAsLong());
      }
    }
    if (shape == 2) {
      builder.link(name[0], name[nodes - 1], weight.getAsLong());
    }
    for (int extra = shape == 5 ? nodes / 2 : shape == 6 ? 3 * nodes : 0; extra > 0; extra--) {
      builder.link(random.nextInt(nodes), random.nextInt(nodes), weight.getAsLong());
    }
    int[] terminals = Draws.distinct(random, nodes, 1 + random.nextInt(nodes));
    return new Problem(seed, Network.computed(builder.build()), terminals);
  }

  /** Runs a protocol and checks its tree and its counts. A failure names the seed. */
  public static Solution check(SteinerAlgorithm protocol, Problem problem, Trace trace) {
    try {
      long[] traced = {0};
      Solution solution =
          protocol.solve(
              problem.network(),
              problem.terminals(),
              (time, from, to, kind) -> {
                traced[0]++;
                trace.message(time, from, to, kind);
              });
      SteinerBattery.assertValid(
          problem.network().topology(), problem.terminals(), solution.tree());
      Outcome.Traffic traffic = solution.traffic().orElseThrow();
      assertThat(traffic.messages()).isEqualTo(traced[0]);
      assertThat(traffic.linkMessages()).isGreaterThanOrEqualTo(traffic.messages());
      return solution;
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError("Seed " + problem.seed() + ": " + e.getMessage(), e);
    }
  }

  /**
   * Random graphs hardly ever block a connect. Here one pair of arms meets at a hub, and two more
   * pairs meet beside it: once merged, those join through the hub, perhaps under the first pair's
   * connect. Each arm is a chain of members, whose length varies the timing.
   */
  private static Problem crossing(long seed, UniformRandomProvider random) {
    int[] lengths = IntStream.range(0, 6).map(arm -> 1 + random.nextInt(arm < 2 ? 9 : 5)).toArray();
    int nodes = 3 + Arrays.stream(lengths).sum();
    int[] name = Draws.distinct(random, nodes, nodes);
    TopologyBuilder builder = Topology.builder(nodes);
    builder.link(name[0], name[1], 1).link(name[0], name[2], 1);
    int next = 3;
    for (int arm = 0; arm < lengths.length; arm++) {
      builder.link(name[arm / 2], name[next++], 10);
      for (int i = 1; i < lengths[arm]; i++, next++) {
        builder.link(name[next - 1], name[next], random.nextLong(10, 20));
      }
    }
    return new Problem(seed, Network.computed(builder.build()), Arrays.copyOfRange(name, 3, nodes));
  }

  /** All zero, all one, ties with and without zeros, varied, or spread over nine magnitudes. */
  private static LongSupplier weights(UniformRandomProvider random) {
    return switch (random.nextInt(7)) {
      case 0 -> () -> 0;
      case 1 -> () -> 1;
      case 2 -> () -> random.nextLong(3);
      case 3 -> () -> random.nextLong(1, 4);
      case 4 -> () -> random.nextLong(1, 1000);
      case 5 -> () -> random.nextLong(2) * random.nextLong(1000);
      default -> () -> random.nextLong(1L << random.nextInt(1, 31));
    };
  }
}
