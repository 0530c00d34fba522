package org.treesweep.generate;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.treesweep.graph.Positions;
import org.treesweep.graph.Regions;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;
import org.treesweep.random.Draws;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;

/**
 * Random topologies of two levels: Waxman regions with two gateways each, joined by a Waxman
 * backbone (Thaler and Ravishankar, "Distributed Center-Location Algorithms", IV-B). The regions'
 * squares lie side by side on a grid.
 */
final class Hierarchical {
  private static final Parameter<Integer> NODES = Waxman.NODES.orElse("400");
  private static final Parameter<Integer> REGIONS =
      Parameter.integer("regions", "regions", 2, Waxman.MOST_NODES).orElse("8");
  private static final Parameter<BigDecimal> DEGREE = Waxman.DEGREE.orElse("4");
  private static final Parameter<BigDecimal> BACKBONE_DEGREE =
      Parameter.positive("backbone-degree", "mean backbone degree").orElse("2.5");
  private static final int GATEWAYS = 2;

  /** The distance from one region's square to the next, as a multiple of their side. */
  private static final double PITCH = 1.25;

  static final Generator GENERATOR =
      new BuiltInGenerator(
          "hierarchical",
          "Equal Waxman regions with two gateways each, joined by a Waxman backbone.",
          List.of(
              NODES, REGIONS, DEGREE, BACKBONE_DEGREE, Waxman.ALPHA, Waxman.SIDE, Waxman.WEIGHTS),
          settings -> new Hierarchical(settings).model());

  private final int regions;
  private final int size;
  private final int regionLinks;
  private final int backboneLinks;
  private final WaxmanSquare square;
  private final LinkWeighting weights;

  private Hierarchical(Settings settings) {
    int nodes = settings.get(NODES);
    regions = settings.get(REGIONS);
    size = nodes / regions;
    if (nodes % regions != 0 || size < GATEWAYS) {
      throw new BadSettingException(
          NODES,
          "%s nodes do not make %s equal regions of two or more; give a multiple of %s."
              .formatted(nodes, regions, regions));
    }
    regionLinks = WaxmanByLinkCount.links(size, settings.get(DEGREE), DEGREE);
    backboneLinks =
        WaxmanByLinkCount.links(regions, settings.get(BACKBONE_DEGREE), BACKBONE_DEGREE);
    square = WaxmanSquare.of(settings.get(Waxman.SIDE), settings.get(Waxman.ALPHA).doubleValue());
    weights = settings.get(Waxman.WEIGHTS);
  }

  private Generator.Model model() {
    int links = regions * regionLinks + backboneLinks;
    return new Generator.Model(weights.shape(regions * size, links, regions), this::generate);
  }

  private Topology generate(UniformRandomProvider random) {
    Positions all = new Positions(new double[regions * size], new double[regions * size], false);
    TopologyBuilder builder = weights.builder(all);
    int[][] gateways = new int[regions][];
    int columns = (int) Math.ceil(Math.sqrt(regions));
    for (int region = 0; region < regions; region++) {
      int first = region * size;
      int row = region / columns;
      Positions inside = square.scatter(random, size);
      for (int node = 0; node < size; node++) {
        all.x()[first + node] = inside.x()[node] + PITCH * square.side() * (region % columns);
        all.y()[first + node] = inside.y()[node] + PITCH * square.side() * row;
      }
      LinkSet links = WaxmanByLinkCount.draw(square, inside, regionLinks, random);
      for (int i = 0; i < links.size(); i++) {
        int u = links.low(i);
        int v = links.high(i);
        builder.link(first + u, first + v, weights.of(inside.euclidean(u, v)));
      }
      int[] drawn = Draws.distinct(random, size, GATEWAYS);
      gateways[region] = Arrays.stream(drawn).map(node -> first + node).sorted().toArray();
    }
    LinkSet backbone =
        WaxmanByLinkCount.draw(square, square.scatter(random, regions), backboneLinks, random);
    for (int i = 0; i < backbone.size(); i++) {
      int u = gateways[backbone.low(i)][random.nextInt(GATEWAYS)];
      int v = gateways[backbone.high(i)][random.nextInt(GATEWAYS)];
      builder.link(u, v, weights.of(all.euclidean(u, v)));
    }
    return builder.regions(new Regions(size, gateways)).build();
  }
}
