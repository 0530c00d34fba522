package org.treesweep.rendezvous.internal.study;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.routing.Routes;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;

/**
 * Draws the groups of a traffic test. Font and Mlynek assume equal rates and evenly spread members,
 * and name both as their method's limit. Here each follows Zipf's law, and an exponent of 0 is
 * their assumption.
 *
 * @param rateSkew the k-th group sends at a rate of k to the power of minus this
 * @param memberSkew the host that is k-th nearest to one random host is drawn with a weight of k to
 *     the power of minus this
 */
record UnevenGroups(double rateSkew, double memberSkew) {
  static final Parameter<BigDecimal> RATE_SKEW =
      skew("rate-skew", "Zipf exponent of the groups' rates");
  static final Parameter<BigDecimal> MEMBER_SKEW =
      skew("member-skew", "Zipf exponent of the members' clustering");

  static UnevenGroups of(Settings settings) {
    return new UnevenGroups(
        settings.get(RATE_SKEW).doubleValue(), settings.get(MEMBER_SKEW).doubleValue());
  }

  /** The rate of the group that was drawn at an index. */
  double rate(int index) {
    return StrictMath.pow(index + 1, -rateSkew);
  }

  /** An endless supply of groups among some hosts, all at a rate of 1. */
  Supplier<GroupTraffic.Group> among(
      Routes routes, int[] hosts, int members, int sources, Seed seed) {
    UniformRandomProvider random = seed.random();
    if (memberSkew == 0) {
      return () -> GroupTraffic.Group.draw(random, hosts, members, sources);
    }
    // The hosts are shuffled first, so that the numbering does not rank those at one distance.
    int[] shuffled = hosts.clone();
    Draws.shuffle(random, shuffled);
    int[] ranked =
        Arrays.stream(shuffled)
            .boxed()
            .sorted(Comparator.comparingLong(host -> routes.distance(host, shuffled[0])))
            .mapToInt(host -> host)
            .toArray();
    double[] weights =
        IntStream.range(0, hosts.length)
            .mapToDouble(rank -> StrictMath.pow(rank + 1, -memberSkew))
            .toArray();
    return () -> {
      int[] drawn = distinct(random, weights, members);
      Arrays.setAll(drawn, i -> ranked[drawn[i]]);
      // Heavy hosts come early, and any member is as likely to send as another.
      Draws.shuffle(random, drawn);
      return GroupTraffic.Group.of(random, drawn, sources);
    };
  }

  /**
   * Draws indexes one after another, each in proportion to its weight among those that are left.
   */
  private static int[] distinct(UniformRandomProvider random, double[] weights, int count) {
    double[] left = weights.clone();
    int[] drawn = new int[count];
    for (int i = 0; i < count; i++) {
      double total = 0;
      for (double weight : left) {
        total += weight;
      }
      double rest = random.nextDouble() * total;
      for (int index = 0; index < left.length && rest >= 0; index++) {
        if (left[index] > 0) {
          drawn[i] = index;
          rest -= left[index];
        }
      }
      left[drawn[i]] = 0;
    }
    return drawn;
  }

  private static Parameter<BigDecimal> skew(String name, String help) {
    return Parameter.decimal(
            name,
            help,
            "a number from 0 to 10",
            value -> value.signum() >= 0 && value.compareTo(BigDecimal.TEN) <= 0)
        .orElse("0");
  }
}
