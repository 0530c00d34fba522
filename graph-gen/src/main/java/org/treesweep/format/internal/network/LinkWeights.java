package org.treesweep.format.internal.network;

import static org.treesweep.format.internal.text.InputFile.counted;
import static org.treesweep.format.internal.text.InputFile.quote;
import static org.treesweep.format.internal.text.InputFile.quoteSome;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.treesweep.format.internal.text.Names;
import org.treesweep.format.internal.text.Unit;
import org.treesweep.graph.Topology;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Spelling;

/**
 * Chooses the delay and cost of each of a file's links, and holds them as fixed-point numbers.
 *
 * @param name where the delays come from: {@code hops}, {@code geo} or an attribute
 * @param unit that of the delays, if it is known
 */
public record LinkWeights(
    String name, Optional<String> unit, long[] delay, long[] cost, int decimals) {
  private static final String LABEL = "label";
  private static final String AUTO = "auto";
  private static final String HOPS = "hops";
  private static final String GEO = "geo";

  /** The attribute under which the writers give costs that differ from the delays. */
  public static final String TREE_COST = "tree_cost";

  /** The attributes that {@code auto} takes, best first. */
  private static final List<Pattern> USUAL =
      Stream.of(
              "weights?|wt|w",
              "delay",
              "latency",
              "dist|distance",
              "length|len",
              "metric",
              "cost",
              "rtt",
              "km|ms")
          .map("(link|edge|igp|ospf)?(%s)(in)?(ms|msec|us|ns|s|km|m|mi|miles)?"::formatted)
          .map(Pattern::compile)
          .toList();

  /** Attributes that hold numbers, but are not suggested as weights. */
  private static final Pattern NO_LENGTH =
      Pattern.compile("(?i)id|key|.*(speed|capacity|bandwidth|label|relationship).*|.*port");

  /** Decimals are kept while a total stays below this, which leaves room for sums of routes. */
  private static final BigDecimal ROOM = BigDecimal.TEN.pow(15);

  private static final int MOST_DECIMALS = 18;

  public static LinkWeights choose(
      RawNetwork network, NodeCoordinates coordinates, WeightOptions options) {
    boolean isAuto = options.delay().equalsIgnoreCase(AUTO);
    String name = isAuto ? automatic(network, coordinates) : options.delay();
    boolean hasOwnCost = isAuto && network.linkAttributes().find(network.ownCost()).isPresent();
    String cost = options.cost().orElse(hasOwnCost ? network.ownCost() : AUTO);
    boolean costIsDelay = cost.equalsIgnoreCase(AUTO);
    WeightColumn.Parsed parsed = values(network, coordinates, options, name);
    BigDecimal[] delays = parsed.numbers();
    BigDecimal[] costs =
        costIsDelay ? delays : values(network, coordinates, options, cost).numbers();
    if (isAuto) {
      reportDoubt(network, coordinates, name, costIsDelay ? name : cost);
    }
    int decimals = decimals(network, delays, costs);
    long[] delay = fixed(delays, decimals);
    return new LinkWeights(
        name, parsed.unit(), delay, costIsDelay ? delay : fixed(costs, decimals), decimals);
  }

  /** A fixed-point weight as messages show it. */
  String text(long weight) {
    return exact(weight).toPlainString();
  }

  /** A fixed-point weight in the file's unit. */
  public BigDecimal exact(long weight) {
    BigDecimal stripped = BigDecimal.valueOf(weight, decimals).stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  /** Whether {@code auto} would take an attribute of this name. */
  public static boolean isUsual(String name) {
    String plain = Names.plain(name);
    return USUAL.stream().anyMatch(usual -> usual.matcher(plain).matches());
  }

  private static String automatic(RawNetwork network, NodeCoordinates coordinates) {
    return network
        .ownWeight()
        .or(() -> USUAL.stream().flatMap(usual -> matching(network, usual)).findFirst())
        .or(() -> Optional.of(LABEL).filter(label -> labelsAreWeights(network)))
        .orElse(coordinates.areAllOnEarth() ? GEO : HOPS);
  }

  /** Whether most links of a drawing are labelled with a number that is no bandwidth. */
  private static boolean labelsAreWeights(RawNetwork network) {
    AttributeTable.Values labels = network.linkAttributes().find(LABEL).orElse(null);
    if (labels == null || !network.is(RawNetwork.Trait.DRAWING)) {
      return false;
    }
    long weights =
        IntStream.range(0, network.links())
            .mapToObj(link -> Objects.requireNonNullElse(labels.get(link), ""))
            .filter(Unit::isQuantity)
            .map(Unit::ofValue)
            .filter(unit -> unit == null || !unit.isRate())
            .count();
    return 2 * weights > network.links();
  }

  private static Stream<String> matching(RawNetwork network, Pattern usual) {
    return names(
            network, values -> values.first().isPresent() || network.is(RawNetwork.Trait.TABLE))
        .filter(name -> usual.matcher(Names.plain(name)).matches());
  }

  private static Stream<String> names(RawNetwork network, Predicate<AttributeTable.Values> test) {
    return network.linkAttributes().all().filter(test).map(AttributeTable.Values::name);
  }

  /**
   * Gives a notice if the automatic choice is in doubt: it was a fallback, or other attributes
   * could have served.
   */
  private static void reportDoubt(
      RawNetwork network, NodeCoordinates coordinates, String name, String cost) {
    boolean isFallback = name.equals(HOPS) || name.equals(GEO);
    List<String> rivals =
        names(network, values -> values.first().filter(Unit::isQuantity).isPresent())
            .filter(other -> !other.equals(name) && !other.equals(cost))
            .filter(other -> isFallback ? !NO_LENGTH.matcher(other).matches() : isUsual(other))
            .filter(other -> network.ownWeight().isEmpty())
            .toList();
    String remarks =
        (name.equals(HOPS) ? coordinates.whyNotGeo() : "")
            + (name.equals(LABEL) ? ", since the links' labels are numbers" : "")
            + (cost.equals(TREE_COST) ? ", and cost is " + quote(cost) : "")
            + (rivals.isEmpty() ? "" : "; --weight could also name " + quoteSome(rivals));
    if (!remarks.isEmpty()) {
      network.notice("weight is " + (isFallback ? name : quote(name)) + remarks + ".");
    }
  }

  private static WeightColumn.Parsed values(
      RawNetwork network, NodeCoordinates coordinates, WeightOptions options, String name) {
    BigDecimal[] values = new BigDecimal[network.links()];
    if (name.equalsIgnoreCase(HOPS) || values.length == 0) {
      Arrays.fill(values, BigDecimal.ONE);
    } else if (name.equalsIgnoreCase(GEO)) {
      coordinates.checkOnEarth();
      Arrays.setAll(
          values,
          link -> BigDecimal.valueOf(coordinates.metres(network.from(link), network.to(link)), 3));
    } else {
      AttributeTable.Values column =
          network.linkAttributes().find(name).orElseThrow(() -> unknown(network, name));
      return new WeightColumn(network, column).read(options.decimal());
    }
    return new WeightColumn.Parsed(
        values, Optional.of("km").filter(km -> name.equalsIgnoreCase(GEO)));
  }

  private static BadInputException unknown(RawNetwork network, String name) {
    List<String> names = new ArrayList<>(List.of(AUTO, HOPS, GEO));
    network.linkAttributes().all().forEach(values -> names.add(values.name()));
    return network.fault(
        "the weight %s is missing: no link has that attribute. %s"
            .formatted(quote(name), Spelling.advice(name, names)));
  }

  /** How many decimals the weights keep: all that they need, as far as their total leaves room. */
  private static int decimals(RawNetwork network, BigDecimal[] delays, BigDecimal[] costs) {
    int needed = 0;
    BigDecimal total = BigDecimal.ZERO;
    for (BigDecimal[] values : List.of(delays, costs)) {
      BigDecimal sum = BigDecimal.ZERO;
      for (BigDecimal value : values) {
        sum = sum.add(value);
        if (value.scale() > needed) {
          needed = Math.max(needed, value.stripTrailingZeros().scale());
        }
      }
      total = total.max(sum);
    }
    if (total.compareTo(BigDecimal.valueOf(Topology.MOST_TOTAL_WEIGHT)) > 0) {
      throw network.fault(
          "the links' weights add up to more than 2^60. Use a larger unit, or another --weight.");
    }
    int kept = Math.min(needed, MOST_DECIMALS);
    while (kept > 0 && total.movePointRight(kept).compareTo(ROOM) >= 0) {
      kept--;
    }
    if (kept < needed) {
      network.notice("weights are rounded to " + counted(kept, "decimal") + ".");
    }
    return kept;
  }

  private static long[] fixed(BigDecimal[] values, int decimals) {
    return Arrays.stream(values)
        .mapToLong(
            value -> value.movePointRight(decimals).setScale(0, RoundingMode.HALF_UP).longValue())
        .toArray();
  }
}
