package org.treesweep.centers.internal.protocol;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.treesweep.centers.internal.algorithms.CenterFinder;
import org.treesweep.centers.internal.algorithms.CenterInstance;
import org.treesweep.centers.internal.algorithms.NodeList;
import org.treesweep.centers.internal.algorithms.Placement;
import org.treesweep.centers.internal.algorithms.Requirement;
import org.treesweep.centers.internal.algorithms.Tourney;
import org.treesweep.centers.internal.algorithms.WeightFunction;
import org.treesweep.centers.internal.protocol.CenterSimulation.Host;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;
import org.treesweep.simulation.Message;
import org.treesweep.simulation.Router;
import org.treesweep.tree.Outcome;

/** A center algorithm that is simulated message by message. */
public interface CenterProtocol extends CenterFinder {
  ProtocolRules rules();

  CenterNode node(Router<Message> router, Host host);

  /** The transmissions of a round by the formula of section III-A1, where there is one. */
  OptionalDouble formula(CenterInstance problem, OptionalInt moves);

  @Override
  default Set<Requirement> requirements() {
    return Requirement.toWeigh(rules().list(), rules().weight());
  }

  /** One round, begun by the first source as the group's first center. */
  @Override
  default Placement locate(CenterInstance problem) {
    return new CenterSimulation(this, problem, OptionalLong.empty(), 1).finish();
  }

  /** A group's founder is its center without a round (step 1). */
  @Override
  default Placement alone(int member) {
    Outcome.Traffic none = new Outcome.Traffic(0, 0, 0);
    Placement.Round round = new Placement.Round(List.of(member), none, 0, OptionalDouble.empty());
    return new Placement(member, OptionalInt.empty(), Optional.of(round));
  }

  /** MIN-MEMB, the protocol of classes B and D. */
  record MinMemb(ProtocolRules rules, double backoff) implements CenterProtocol {
    public static final Parameter<BigDecimal> BACKOFF =
        ProtocolRules.upTo(
                "1000", "backoff", "longest wait before a reply, in round trips per member")
            .orElse("1");

    public static MinMemb of(Settings settings) {
      return new MinMemb(ProtocolRules.of(settings), settings.get(BACKOFF).doubleValue());
    }

    @Override
    public CenterNode node(Router<Message> router, Host host) {
      return new MinMembNode(router, host, backoff);
    }

    @Override
    public OptionalDouble formula(CenterInstance problem, OptionalInt moves) {
      int m = problem.group().members().length;
      if (rules.best() >= m) {
        return OptionalDouble.of(m);
      }
      return rules.best() == 1 ? OptionalDouble.of((m + 1) / 2.0) : OptionalDouble.empty();
    }
  }

  /** HILLCLIMB, the protocol of classes E and F. */
  record Hillclimb(ProtocolRules rules, int maxMoves) implements CenterProtocol {
    public static final Parameter<Integer> MAX_MOVES =
        Parameter.integer("max-moves", "most moves of a climb", 1, Integer.MAX_VALUE);

    public static Hillclimb of(Settings settings) {
      return new Hillclimb(
          ProtocolRules.of(settings), settings.find(MAX_MOVES).orElse(Integer.MAX_VALUE));
    }

    @Override
    public CenterNode node(Router<Message> router, Host host) {
      return new HillclimbNode(router, host, maxMoves);
    }

    @Override
    public Placement alone(int member) {
      return CenterProtocol.super.alone(member).afterMoves(0);
    }

    @Override
    public OptionalDouble formula(CenterInstance problem, OptionalInt moves) {
      double d = 2.0 * problem.topology().links() / problem.topology().nodes();
      return OptionalDouble.of((2 * d + 1) * moves.orElseThrow());
    }
  }

  /**
   * TOURNEY. It weighs no node and loses no message, so its rules say only that it needs the
   * sources.
   */
  record Tournament() implements CenterProtocol {
    @Override
    public ProtocolRules rules() {
      return new ProtocolRules(
          NodeList.SOURCES,
          WeightFunction.EST_COST,
          1,
          BigDecimal.ZERO,
          BigDecimal.ONE,
          List.of(),
          0);
    }

    @Override
    public Set<Requirement> requirements() {
      return new Tourney().requirements();
    }

    @Override
    public CenterNode node(Router<Message> router, Host host) {
      return new TourneyNode(router, host);
    }

    @Override
    public OptionalDouble formula(CenterInstance problem, OptionalInt moves) {
      return OptionalDouble.empty();
    }
  }
}
