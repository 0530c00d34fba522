package org.treesweep.generate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.treesweep.generate.internal.ModelFacts;
import org.treesweep.graph.Shape;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;

/**
 * Draws new delays and costs for the links of a generated topology, with three decimals or as many
 * as it has.
 *
 * @param delays empty if the topology's own delays stay
 * @param costs empty if costs follow the delays, or stay as the generator made them
 * @param asymmetry the most by which a direction's weight lies above or below its link's, as a
 *     share
 */
record RandomWeights(
    Optional<Distribution> delays,
    Optional<Distribution> costs,
    double least,
    double most,
    double mean,
    double asymmetry) {
  private static final int DECIMALS = 3;
  private static final BigDecimal HEAVIEST = BigDecimal.valueOf(1_000_000_000);

  static final Parameter<Distribution> WEIGHTS =
      Parameter.choice("weights", "link weights", Distribution.class);
  private static final Parameter<Distribution> COSTS =
      Parameter.choice(ModelFacts.COSTS, "link costs, if not the weights", Distribution.class);
  private static final Parameter<BigDecimal> LEAST =
      weight("min-weight", "least uniform weight (1 if not given)");
  private static final Parameter<BigDecimal> MOST =
      weight("max-weight", "greatest uniform weight (1000 if not given)");
  private static final Parameter<BigDecimal> MEAN =
      weight("mean-weight", "mean exponential weight (1000 if not given)");
  private static final Parameter<BigDecimal> ASYMMETRY =
      Parameter.decimal(
          ModelFacts.ASYMMETRY,
          "asymmetry of the links",
          "a number from 0 to 1",
          value -> value.signum() >= 0 && value.compareTo(BigDecimal.ONE) <= 0);

  static final List<Parameter<?>> PARAMETERS =
      List.of(WEIGHTS, COSTS, LEAST, MOST, MEAN, ASYMMETRY);

  enum Distribution {
    HOPS,
    UNIFORM,
    EXPONENTIAL
  }

  static RandomWeights of(Settings settings) {
    RandomWeights weights =
        new RandomWeights(
            settings.find(WEIGHTS),
            settings.find(COSTS),
            settings.find(LEAST).map(BigDecimal::doubleValue).orElse(1.0),
            settings.find(MOST).map(BigDecimal::doubleValue).orElse(1000.0),
            settings.find(MEAN).map(BigDecimal::doubleValue).orElse(1000.0),
            settings.find(ASYMMETRY).map(BigDecimal::doubleValue).orElse(0.0));
    for (Parameter<?> parameter : List.of(LEAST, MOST, MEAN)) {
      Distribution needed =
          parameter.equals(MEAN) ? Distribution.EXPONENTIAL : Distribution.UNIFORM;
      if (settings.has(parameter) && !weights.draws(needed)) {
        throw new BadSettingException(
            parameter,
            "has no effect unless weights or costs is %s. Set one of them, or remove this key."
                .formatted(Parameter.spelling(needed)));
      }
    }
    if (weights.least > weights.most) {
      throw new BadSettingException(
          settings.has(MOST) ? MOST : LEAST,
          "min-weight is above max-weight. They are 1 and 1000 unless you set them; give both.");
    }
    return weights;
  }

  /** The model with these weights on its links. They are drawn after the links, from one stream. */
  Generator.Model reweigh(Generator.Model model) {
    Shape shape = model.shape();
    boolean isWeighted =
        draws(Distribution.UNIFORM)
            || draws(Distribution.EXPONENTIAL)
            || asymmetry > 0
            || (delays.isEmpty() && shape.isWeighted());
    return ModelFacts.of(model)
        .describe(
            new Generator.Model(
                new Shape(shape.nodes(), shape.links(), shape.regions(), isWeighted),
                random -> reweigh(model.maker().apply(random), random)));
  }

  private Topology reweigh(Topology topology, UniformRandomProvider random) {
    if (!topology.isSymmetric()) {
      throw new BadSettingException(
          "generator",
          "gives its links directions itself, so weights, costs and asymmetry would replace them."
              + " Remove those keys.");
    }
    boolean isDrawn =
        draws(Distribution.UNIFORM) || draws(Distribution.EXPONENTIAL) || asymmetry > 0;
    int decimals = Math.max(topology.decimals(), isDrawn ? DECIMALS : 0);
    long scale = Math.round(Math.pow(10, decimals - topology.decimals()));
    double unit = Math.pow(10, decimals);
    boolean costIsDelay = costs.isEmpty() && (delays.isPresent() || topology.costIsDelay());
    TopologyBuilder builder = topology.withoutLinks().decimals(decimals);
    ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(random);
    ToLongFunction<Distribution> draw =
        distribution ->
            Math.round(
                unit
                    * switch (distribution) {
                      case HOPS -> 1;
                      case UNIFORM -> least + (most - least) * random.nextDouble();
                      case EXPONENTIAL -> mean * exponential.sample();
                    });
    for (int link = 0; link < topology.links(); link++) {
      long delay =
          delays.isPresent()
              ? draw.applyAsLong(delays.get())
              : Math.multiplyExact(scale, topology.delay(link));
      long cost =
          costIsDelay
              ? delay
              : costs.isPresent()
                  ? draw.applyAsLong(costs.get())
                  : Math.multiplyExact(scale, topology.cost(link));
      if (asymmetry == 0) {
        builder.link(topology.low(link), topology.high(link), delay, cost);
      } else {
        long slower = skew(delay, random);
        long dearer = costIsDelay ? slower : skew(cost, random);
        builder.arc(topology.low(link), topology.high(link), delay + slower, cost + dearer);
        builder.arc(topology.high(link), topology.low(link), delay - slower, cost - dearer);
      }
    }
    return builder.build();
  }

  /** What one direction gains and the other loses, so that their mean stays the link's weight. */
  private long skew(long weight, UniformRandomProvider random) {
    return (long) ((double) weight * asymmetry * random.nextDouble(-1, 1));
  }

  private boolean draws(Distribution distribution) {
    return delays.equals(Optional.of(distribution)) || costs.equals(Optional.of(distribution));
  }

  private static Parameter<BigDecimal> weight(String name, String help) {
    return Parameter.decimal(
        name,
        help,
        "a number from 0 to " + HEAVIEST + ", with at most three decimals",
        value ->
            value.signum() >= 0 && value.compareTo(HEAVIEST) <= 0 && value.scale() <= DECIMALS);
  }
}
