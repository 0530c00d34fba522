package org.treesweep.generate;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.treesweep.graph.Positions;
import org.treesweep.graph.Regions;
import org.treesweep.graph.Shape;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;
import org.treesweep.random.Draws;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;

/**
 * Thaler and Ravishankar, "Distributed Center-Location Algorithms", IV-B: Waxman regions with two
 * gateways each, joined by a Waxman backbone. The regions' squares lie side by side on a grid.
 */
final class Hierarchical implements Generator {
  private static final Parameter<Integer> NODES = Waxman.NODES.orElse("400");
  private static final Parameter<Integer> REGIONS =
      Parameter.integer("regions", "regions", 2, Waxman.MOST_NODES).orElse("8");
  private static final Parameter<BigDecimal> DEGREE = Waxman.DEGREE.orElse("4");
  private static final Parameter<BigDecimal> BACKBONE_DEGREE =
      Parameter.positive("backbone-degree", "mean backbone degree").orElse("2.5");
  private static final int GATEWAYS = 2;

  /** From one region's square to the next, in sides. */
  private static final double PITCH = 1.25;

  @Override
  public String name() {
    return "hierarchical";
  }

  @Override
  public String summary() {
    return "Equal Waxman regions with two gateways each, joined by a Waxman backbone.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        NODES,
        REGIONS,
        DEGREE,
        BACKBONE_DEGREE,
        Waxman.ALPHA,
        Waxman.SIDE,
        LinkWeighting.PARAMETER);
  }

  @Override
  public Model configure(Settings settings) {
    int nodes = settings.get(NODES);
    int regions = settings.get(REGIONS);
    if (nodes % regions != 0 || nodes / regions < GATEWAYS) {
      throw new BadSettingException(
          NODES,
          nodes
              + " nodes do not make "
              + regions
              + " equal regions of two or more; give a multiple of "
              + regions
              + ".");
    }
    int size = nodes / regions;
    Layout layout =
        new Layout(
            regions,
            size,
            WaxmanByLinkCount.links(size, settings.get(DEGREE), DEGREE),
            WaxmanByLinkCount.links(regions, settings.get(BACKBONE_DEGREE), BACKBONE_DEGREE),
            WaxmanSquare.of(settings.get(Waxman.SIDE), settings.get(Waxman.ALPHA).doubleValue()),
            settings.get(LinkWeighting.PARAMETER));
    return new Model(
        new Shape(
            nodes,
            regions * layout.regionLinks() + layout.backboneLinks(),
            regions,
            layout.weights() != LinkWeighting.HOPS),
        layout::generate);
  }

  private record Layout(
      int regions,
      int size,
      int regionLinks,
      int backboneLinks,
      WaxmanSquare square,
      LinkWeighting weights) {
    Topology generate(UniformRandomProvider random) {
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
        LinkSet pairs = WaxmanByLinkCount.draw(square, inside, regionLinks, random);
        for (int i = 0; i < pairs.size(); i++) {
          builder.link(
              first + pairs.low(i),
              first + pairs.high(i),
              weights.of(inside, pairs.low(i), pairs.high(i)));
        }
        gateways[region] =
            Arrays.stream(Draws.distinct(random, size, GATEWAYS))
                .map(node -> first + node)
                .sorted()
                .toArray();
      }
      LinkSet backbone =
          WaxmanByLinkCount.draw(square, square.scatter(random, regions), backboneLinks, random);
      for (int i = 0; i < backbone.size(); i++) {
        int u = gateways[backbone.low(i)][random.nextInt(GATEWAYS)];
        int v = gateways[backbone.high(i)][random.nextInt(GATEWAYS)];
        builder.link(u, v, weights.of(all, u, v));
      }
      return builder.regions(new Regions(size, gateways)).build();
    }
  }
}
