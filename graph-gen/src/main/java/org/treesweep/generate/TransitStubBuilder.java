package org.treesweep.generate;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.treesweep.graph.Positions;
import org.treesweep.graph.Topology;
import org.treesweep.settings.BadSettingException;

/**
 * Draws one graph of the {@link TransitStub} model. The transit nodes are numbered first, and then
 * the nodes of each stub domain.
 */
final class TransitStubBuilder {
  private static final int ATTEMPTS = 10_000;

  /**
   * How much the sizes of domains vary: for each domain, this many attempts are made to move one
   * member from a random domain to another.
   */
  private static final int MOVES = 2;

  /** The side of a domain's square, as a share of the whole. */
  private static final double TRANSIT_SIDE = 0.5;

  private static final double STUB_SIDE = 0.1;

  private final TransitStub model;
  private final UniformRandomProvider random;
  private final Positions positions;
  private final LinkSet links;

  /** For each node, the first node of its domain. */
  private final int[] domain;

  private int placed;

  TransitStubBuilder(TransitStub model, UniformRandomProvider random) {
    this.model = model;
    this.random = random;
    int nodes = model.transitNodes() + (int) model.stubNodes();
    positions = new Positions(new double[nodes], new double[nodes], false);
    links = new LinkSet(nodes);
    domain = new int[nodes];
  }

  Topology build() {
    addTransitDomains();
    int[] stubsAt = randomSizes(model.transitNodes(), model.stubs());
    int[] sizes = randomSizes((int) model.stubDomains(), model.stub().size());
    int stub = 0;
    for (int transit = 0; transit < stubsAt.length; transit++) {
      for (int i = 0; i < stubsAt[transit]; i++) {
        int size = sizes[stub++];
        double x = positions.x()[transit] + STUB_SIDE * model.side() * random.nextDouble(-1, 1);
        double y = positions.y()[transit] + STUB_SIDE * model.side() * random.nextDouble(-1, 1);
        int first = addDomain(model.stub(), size, x, y, STUB_SIDE);
        links.add(transit, first + random.nextInt(size));
      }
    }
    addExtraLinks(model.transitStubLinks(), 0, model.transitNodes());
    addExtraLinks(model.stubStubLinks(), model.transitNodes(), placed);
    return links.toTopology(positions, model.weights());
  }

  private void addTransitDomains() {
    int[] sizes = randomSizes(model.domains().size(), model.transit().size());
    int[] first = new int[sizes.length];
    for (int i = 0; i < sizes.length; i++) {
      double x = model.side() * random.nextDouble();
      double y = model.side() * random.nextDouble();
      first[i] = addDomain(model.transit(), sizes[i], x, y, TRANSIT_SIDE);
    }
    LinkSet between = connected(model.domains(), sizes.length);
    for (int i = 0; i < between.size(); i++) {
      int low = between.low(i);
      int high = between.high(i);
      links.add(first[low] + random.nextInt(sizes[low]), first[high] + random.nextInt(sizes[high]));
    }
  }

  /** Adds a domain in a square around (x, y), and returns its first node. */
  private int addDomain(TransitStub.Tier tier, int size, double x, double y, double side) {
    int first = placed;
    for (; placed < first + size; placed++) {
      domain[placed] = first;
      positions.x()[placed] = x + side * model.side() * (random.nextDouble() - 0.5);
      positions.y()[placed] = y + side * model.side() * (random.nextDouble() - 0.5);
    }
    LinkSet inside = connected(tier, size);
    for (int i = 0; i < inside.size(); i++) {
      links.add(first + inside.low(i), first + inside.high(i));
    }
    return first;
  }

  /**
   * Adds links from random stub nodes to random nodes of other domains, whose numbers lie from
   * {@code from} up to {@code to}.
   */
  private void addExtraLinks(int count, int from, int to) {
    int goal = links.size() + count;
    while (links.size() < goal) {
      int u = random.nextInt(model.transitNodes(), placed);
      int v = random.nextInt(from, to);
      if (domain[u] != domain[v] && !links.contains(u, v)) {
        links.add(u, v);
      }
    }
  }

  /** Draws pure random graphs until one is connected, as GT-ITM does. */
  private LinkSet connected(TransitStub.Tier tier, int size) {
    WaxmanSquare endless = new WaxmanSquare(1, Double.POSITIVE_INFINITY);
    Positions anywhere = new Positions(new double[size], new double[size], false);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      LinkSet drawn = new WaxmanByProbability(endless, tier.beta(), 1).draw(anywhere, random);
      if (drawn.isConnected()) {
        return drawn;
      }
    }
    throw new BadSettingException(
        tier.key(),
        "none of %s graphs of %s nodes was connected; give a higher chance."
            .formatted(ATTEMPTS, size));
  }

  /** Sizes of at least 1 whose mean is exactly {@code mean}. */
  private int[] randomSizes(int count, int mean) {
    int[] sizes = new int[count];
    Arrays.fill(sizes, mean);
    for (int move = 0; move < MOVES * count; move++) {
      int giver = random.nextInt(count);
      if (sizes[giver] > 1) {
        sizes[giver]--;
        sizes[random.nextInt(count)]++;
      }
    }
    return sizes;
  }
}
