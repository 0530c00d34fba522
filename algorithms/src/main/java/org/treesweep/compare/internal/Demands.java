package org.treesweep.compare.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.treesweep.delivery.DeliveryProblem;
import org.treesweep.delivery.internal.NoDelivery;
import org.treesweep.delivery.internal.Score;
import org.treesweep.graph.Topology;
import org.treesweep.routing.Distances;
import org.treesweep.routing.Network;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;
import org.treesweep.tree.Request;

/**
 * What every group of a comparison asks for beside reaching its members.
 *
 * @param bound the most delay that a receiver may have, in the user's units
 * @param stretch that bound as a factor of the least delay to the farthest receiver
 */
public record Demands(
    boolean sourcesReceive, Optional<BigDecimal> bound, Optional<BigDecimal> stretch) {
  public static final Parameter<Boolean> SOURCES_RECEIVE =
      Parameter.flag("sources-receive", "sources are receivers too").orElse("true");
  public static final Parameter<BigDecimal> BOUND =
      Parameter.decimal(
          "bound", "bound on delay", "a number from 0 up", value -> value.signum() >= 0);
  public static final Parameter<BigDecimal> STRETCH =
      Parameter.decimal(
          "stretch",
          "bound on delay, over the least possible",
          "a number from 1 up",
          value -> value.compareTo(BigDecimal.ONE) >= 0);
  public static final List<Parameter<?>> PARAMETERS = List.of(SOURCES_RECEIVE, BOUND, STRETCH);

  private static final int MOST_NAMED = 5;

  public static Demands of(Settings settings) {
    if (settings.has(BOUND) && settings.has(STRETCH)) {
      throw new BadSettingException(STRETCH, "bound is given too; give one of the two.");
    }
    return new Demands(settings.get(SOURCES_RECEIVE), settings.find(BOUND), settings.find(STRETCH));
  }

  public boolean hasBound() {
    return bound.isPresent() || stretch.isPresent();
  }

  /** Whether no packet of a group with so many sources and other members has anywhere to go. */
  public boolean isIdle(int sources, int members) {
    return sources + members == 1 || (members == 0 && !sourcesReceive);
  }

  /** A notice for groups that are idle. The one group of a command or a file has no name. */
  public static String describeIdle(List<String> names) {
    return "Nothing is sent in "
        + (names.isEmpty()
            ? "the group"
            : (names.size() == 1 ? "the group " : "the groups ")
                + names.stream().limit(MOST_NAMED).collect(Collectors.joining("', '", "'", "'"))
                + (names.size() > MOST_NAMED
                    ? " and " + (names.size() - MOST_NAMED) + " more"
                    : ""))
        + ", since no other node receives what a source sends. Such a group costs nothing, and"
        + " counts as delivered and admitted. Give it a member, or remove it.";
  }

  /** Refuses a bound on delay for a group with several sources. */
  void checkSources(int sources) {
    if (sources > 1 && hasBound()) {
      throw new BadSettingException(
          bound.isPresent() ? BOUND : STRETCH,
          "a bound on delay is for one source, and the group has "
              + sources
              + ". Give one source, or remove the bound.");
    }
  }

  /**
   * The problem of a group. Throws {@link NoDelivery} if no algorithm can solve it, because a
   * receiver cannot be reached, or not within the bound.
   */
  public DeliveryProblem pose(Network network, Request request) {
    DeliveryProblem problem = unbounded(network, request);
    checkSources(problem.sources().length);
    if (!network.topology().isSymmetric()) {
      checkReaches(problem);
    }
    return hasBound() ? bounded(problem) : problem;
  }

  /** The problem, or none if no algorithm can solve it. */
  public Optional<DeliveryProblem> tryPose(Network network, Request request) {
    try {
      return Optional.of(pose(network, request));
    } catch (NoDelivery e) {
      return Optional.empty();
    }
  }

  /** The problem without its bound on delay, and unchecked. */
  DeliveryProblem unbounded(Network network, Request request) {
    DeliveryProblem problem = DeliveryProblem.of(network, request);
    return sourcesReceive ? problem : problem.withSendOnlySources();
  }

  private DeliveryProblem bounded(DeliveryProblem problem) {
    Topology topology = problem.topology();
    int source = problem.sources()[0];
    int farthest = source;
    long least = 0;
    for (int receiver : problem.receivers()) {
      long delay = Score.leastDelay(problem.network(), source, receiver);
      if (delay > least) {
        farthest = receiver;
        least = delay;
      }
    }
    // Delays are whole numbers of the smallest unit, so rounding the bound down is exact.
    long most =
        (bound.isPresent()
                ? bound.get().movePointRight(topology.decimals())
                : stretch.orElseThrow().multiply(BigDecimal.valueOf(least)))
            .min(BigDecimal.valueOf(Distances.MOST_SUM))
            .longValue();
    if (most < least) {
      String delay = topology.exact(least).stripTrailingZeros().toPlainString();
      throw new NoDelivery(
          "no tree can keep the bound of %s, since the least delay to the receiver %s is %s. Give a bound of %s or more."
              .formatted(bound.orElseThrow().toPlainString(), topology.id(farthest), delay, delay));
    }
    return problem.withBound(most);
  }

  private static void checkReaches(DeliveryProblem problem) {
    for (int receiver : problem.receivers()) {
      for (int source : problem.sources()) {
        if (problem.network().routes().distance(source, receiver) == Distances.UNREACHABLE) {
          throw new NoDelivery(
              "the one-way links leave no path from the source %s to the receiver %s. Leave one of them out, or add the missing direction of a link."
                  .formatted(problem.topology().id(source), problem.topology().id(receiver)));
        }
      }
    }
  }
}
