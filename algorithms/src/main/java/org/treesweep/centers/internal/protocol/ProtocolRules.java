package org.treesweep.centers.internal.protocol;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.treesweep.centers.internal.algorithms.NodeList;
import org.treesweep.centers.internal.algorithms.WeightFunction;
import org.treesweep.graph.Topology;
import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Count;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;

/**
 * The settings that MIN-MEMB and HILLCLIMB have in common, which every node knows.
 *
 * @param best the n of "the n best centers"
 * @param threshold the share by which a rival must be lighter than the center; 0 refuses none
 * @param willing the share of the nodes, drawn at random, that are willing to be centers
 * @param candidates the willing nodes by name, if any are named
 * @param loss the chance that a message is lost
 */
public record ProtocolRules(
    NodeList list,
    WeightFunction weight,
    int best,
    BigDecimal threshold,
    BigDecimal willing,
    List<String> candidates,
    double loss) {
  private static final Parameter<NodeList> LIST =
      Parameter.choice("list", "nodes that a candidate is weighed by", NodeList.class)
          .orElse("members");
  private static final Parameter<Integer> BEST =
      Parameter.integer("best", "length of the list of centers", 1, Integer.MAX_VALUE).orElse("1");
  private static final Parameter<BigDecimal> THRESHOLD =
      upTo("1", "threshold", "share by which a new center must be lighter");
  private static final Parameter<BigDecimal> WILLING =
      Parameter.share("willing", "share of nodes willing to be centers").orElse("1");
  private static final Parameter<String> CANDIDATES =
      Parameter.text("candidates", "the willing nodes by id or label, as in 3+8+21");
  private static final Parameter<BigDecimal> LOSS =
      upTo("0.9", "loss", "chance that a message is lost");

  /** The common parameters, and then a protocol's own. */
  public static List<Parameter<?>> parametersWith(Parameter<?> own) {
    return List.of(LIST, WeightFunction.PARAMETER, BEST, THRESHOLD, WILLING, CANDIDATES, LOSS, own);
  }

  static ProtocolRules of(Settings settings) {
    if (settings.has(CANDIDATES) && settings.get(WILLING).compareTo(BigDecimal.ONE) < 0) {
      throw new BadSettingException(WILLING, "give either this share or candidates, and not both.");
    }
    return new ProtocolRules(
        settings.get(LIST),
        settings.get(WeightFunction.PARAMETER),
        settings.get(BEST),
        settings.get(THRESHOLD),
        settings.get(WILLING),
        settings.find(CANDIDATES).map(names -> List.of(names.split("\\+", -1))).orElse(List.of()),
        settings.get(LOSS).doubleValue());
  }

  /** Whether a center gives way to the winner of a round. */
  boolean yields(WeighedNode center, WeighedNode winner) {
    if (winner.node() == center.node() || !winner.isWilling()) {
      return false;
    }
    BigDecimal gain = BigDecimal.valueOf(center.weight() - winner.weight());
    return threshold.signum() == 0
        || !center.isWilling()
        || gain.compareTo(threshold.multiply(BigDecimal.valueOf(center.weight()))) > 0;
  }

  /** The nodes that are willing to be centers. Under one seed, a larger share holds a smaller. */
  BitSet willingNodes(Topology topology, Seed seed) {
    int nodes = topology.nodes();
    BitSet set = new BitSet(nodes);
    if (!candidates.isEmpty()) {
      candidates.forEach(name -> set.set(node(topology, name.strip())));
    } else if (willing.compareTo(BigDecimal.ONE) == 0) {
      set.set(0, nodes);
    } else {
      int count = new Count(willing.movePointRight(2), true).of(nodes);
      Arrays.stream(Draws.distinct(seed.with("willing").random(), nodes, count)).forEach(set::set);
    }
    return set;
  }

  private static int node(Topology topology, String name) {
    for (IntFunction<String> naming : List.<IntFunction<String>>of(topology::id, topology::label)) {
      int[] found =
          IntStream.range(0, topology.nodes())
              .filter(node -> naming.apply(node).equals(name))
              .toArray();
      if (found.length == 1) {
        return found[0];
      }
    }
    throw new BadSettingException(
        CANDIDATES,
        "found '"
            + name
            + "', which is neither the id nor the unique label of a node that the group can reach."
            + " Join the names by +, as in candidates=3+8+21.");
  }

  /** A number from 0 to {@code most}, which is 0 by default. */
  static Parameter<BigDecimal> upTo(String most, String name, String help) {
    return Parameter.decimal(
            name,
            help,
            "a number from 0 to " + most,
            value -> value.signum() >= 0 && value.compareTo(new BigDecimal(most)) <= 0)
        .orElse("0");
  }
}
