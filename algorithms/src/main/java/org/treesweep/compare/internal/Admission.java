package org.treesweep.compare.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treesweep.delivery.Delivery;
import org.treesweep.delivery.DeliveryProblem;
import org.treesweep.graph.Topology;
import org.treesweep.settings.BadInputException;
import org.treesweep.study.internal.LoadedLinks;

/**
 * Admits one algorithm's groups in the order in which they arrive, while the links have room. Rates
 * and capacities are held as whole numbers of one small unit, so a link can be filled exactly.
 */
public final class Admission implements LoadedLinks {
  private static final BigDecimal MOST = BigDecimal.valueOf(1L << 61);
  private static final int MOST_DECIMALS_OF_CAPACITIES = 6;

  private final Topology topology;
  private final Contender contender;
  private final int decimals;
  private final double unit;
  private final double[] capacities;
  private final long[] full;
  private final long[] loads;
  private int offered;
  private int admitted;
  private int unserved;
  private int firstRefused = -1;
  private int firstFull = -1;
  private double cost;
  private double delay;

  /**
   * An empty network.
   *
   * @param capacity gives that of each direction
   * @param rateDecimals the most decimals that any rate has
   */
  public Admission(
      Topology topology, Contender contender, IntFunction<BigDecimal> capacity, int rateDecimals) {
    this.topology = topology;
    this.contender = contender;
    List<BigDecimal> given = IntStream.range(0, 2 * topology.links()).mapToObj(capacity).toList();
    // Finer capacities are rounded down. No sum of rates lies between one and its rounding.
    int finest = given.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    decimals = Math.max(Math.max(0, rateDecimals), Math.min(finest, MOST_DECIMALS_OF_CAPACITIES));
    unit = Math.pow(10, decimals);
    capacities = given.stream().mapToDouble(BigDecimal::doubleValue).toArray();
    full = given.stream().mapToLong(this::whole).toArray();
    loads = new long[full.length];
  }

  private long whole(BigDecimal amount) {
    BigDecimal scaled = amount.movePointRight(decimals);
    if (scaled.compareTo(MOST) > 0) {
      throw new BadInputException(
          "the rate or capacity %s is too large: beside numbers with %s decimals, the most that can be added exactly is %s. Give rates and capacities fewer digits, or bring them closer together."
              .formatted(
                  amount.toPlainString(),
                  decimals,
                  MOST.movePointLeft(decimals)
                      .round(new MathContext(2, RoundingMode.DOWN))
                      .toPlainString()));
    }
    return scaled.longValue();
  }

  /**
   * Offers the next group, and returns its delivery if it is admitted. It is refused if a link
   * lacks room, if the algorithm has no delivery, or if that breaks the group's bound on delay.
   *
   * @param group empty if no algorithm can serve it
   */
  public Optional<Measured> offer(Optional<DeliveryProblem> group, BigDecimal rate) {
    Optional<Measured> served =
        group
            .map(
                problem ->
                    problem.withLoads(
                        rate.doubleValue(),
                        this::capacity,
                        way -> (double) (full[way] - loads[way]) / unit))
            .flatMap(
                problem ->
                    contender
                        .tryAnswer(problem)
                        .map(answer -> Measured.of(problem, answer, Optional.empty())))
            .filter(measured -> !Boolean.FALSE.equals(measured.keepsBound()));
    unserved += served.isEmpty() ? 1 : 0;
    Optional<Measured> taken = served.filter(measured -> reserve(measured.delivery(), whole(rate)));
    if (taken.isPresent()) {
      admitted++;
      cost += taken.get().score().cost();
      delay += taken.get().score().delays().average();
    } else if (firstRefused < 0) {
      firstRefused = offered;
    }
    offered++;
    return taken;
  }

  /** Adds the rate for every hop, or else changes nothing and returns false. */
  private boolean reserve(Delivery delivery, long rate) {
    IntUnaryOperator way = hop -> topology.direction(delivery.link(hop), delivery.from(hop));
    for (int hop = 0; hop < delivery.hops(); hop++) {
      int direction = way.applyAsInt(hop);
      if (loads[direction] + rate > full[direction]) {
        firstFull = firstFull < 0 ? direction : firstFull;
        IntStream.range(0, hop).map(way).forEach(earlier -> loads[earlier] -= rate);
        return false;
      }
      loads[direction] += rate;
    }
    return true;
  }

  public int offered() {
    return offered;
  }

  public int admitted() {
    return admitted;
  }

  /** How many groups were refused for another reason than a lack of room. */
  public int unserved() {
    return unserved;
  }

  /** How many groups were admitted before the first was refused; all of them if none was. */
  public int beforeRefusal() {
    return firstRefused < 0 ? offered : firstRefused;
  }

  /** The direction of a link that first turned a group away, if any did. */
  public Optional<Integer> firstFull() {
    return Optional.of(firstFull).filter(direction -> direction >= 0);
  }

  /** The mean cost of a packet over the admitted groups; null if there is none. */
  public @Nullable Double meanCost() {
    return admitted == 0 ? null : topology.real(cost / admitted);
  }

  /** The same for the average delay. */
  public @Nullable Double meanDelay() {
    return admitted == 0 ? null : topology.real(delay / admitted);
  }

  @Override
  public double load(int direction) {
    return (double) loads[direction] / unit;
  }

  @Override
  public double capacity(int direction) {
    return capacities[direction];
  }

  /** Load over capacity; 0 for a direction that does not exist. */
  public double utilization(int direction) {
    return loads[direction] == 0 ? 0 : Math.min(1, load(direction) / capacities[direction]);
  }

  /** The utilization that a share of the links' directions does not exceed, by nearest rank. */
  public double percentile(double share) {
    double[] sorted = utilizations().sorted().toArray();
    return sorted.length == 0
        ? 0
        : sorted[Math.max(0, (int) Math.ceil(share * sorted.length - 1e-9) - 1)];
  }

  public double meanUtilization() {
    return utilizations().average().orElse(0);
  }

  private DoubleStream utilizations() {
    return IntStream.range(0, loads.length)
        .filter(way -> topology.delayFrom(way / 2, topology.tail(way)) != Topology.NO_WAY)
        .mapToDouble(this::utilization);
  }

  /**
   * The direction with the highest utilization, and of several the lowest; none if nothing flows.
   */
  public Optional<Integer> fullest() {
    return IntStream.range(0, loads.length)
        .filter(way -> loads[way] > 0)
        .boxed()
        .max(Comparator.comparingDouble(this::utilization));
  }

  /** A direction of a link as its two ids, as in {@code a > b}. */
  public String name(int direction) {
    return topology.id(topology.tail(direction))
        + " > "
        + topology.id(topology.tail(direction ^ 1));
  }
}
