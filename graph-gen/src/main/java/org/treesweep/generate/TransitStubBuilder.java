package org.treesweep.generate;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.treesweep.graph.Positions;
import org.treesweep.graph.Topology;
import org.treesweep.settings.BadSettingException;

/** One transit-stub graph in the making. Transit nodes come first, then each stub domain's. */
final class TransitStubBuilder {
  private static final int ATTEMPTS = 10_000;

  /** How far sizes spread: the moves of one unit between two domains, for each domain. */
  private static final int MOVES = 2;

  /** The side of a domain's square, as a share of the whole. */
  private static final double TRANSIT_SIDE = 0.5;

  private static final double STUB_SIDE = 0.1;

  private final TransitStub.Plan plan;
  private final UniformRandomProvider random;
  private final Positions positions;
  private final LinkSet pairs;

  /** For each node, the first node of its domain. */
  private final int[] domain;

  private int placed;

  TransitStubBuilder(TransitStub.Plan plan, UniformRandomProvider random) {
    this.plan = plan;
    this.random = random;
    int nodes = plan.transitNodes() + (int) plan.stubNodes();
    positions = new Positions(new double[nodes], new double[nodes], false);
    pairs = new LinkSet(nodes);
    domain = new int[nodes];
  }

  Topology build() {
    addTransitDomains();
    int[] stubsAt = spread(plan.transitNodes(), plan.stubs());
    int[] sizes = spread((int) plan.stubDomains(), plan.stub().size());
    int stub = 0;
    for (int transit = 0; transit < stubsAt.length; transit++) {
      for (int i = 0; i < stubsAt[transit]; i++) {
        int size = sizes[stub++];
        double x = positions.x()[transit] + STUB_SIDE * plan.side() * random.nextDouble(-1, 1);
        double y = positions.y()[transit] + STUB_SIDE * plan.side() * random.nextDouble(-1, 1);
        int first = addDomain(plan.stub(), size, x, y, STUB_SIDE);
        pairs.add(transit, first + random.nextInt(size));
      }
    }
    addExtraLinks(plan.transitStubLinks(), 0, plan.transitNodes());
    addExtraLinks(plan.stubStubLinks(), plan.transitNodes(), placed);
    return pairs.toTopology(positions, plan.weights());
  }

  private void addTransitDomains() {
    int[] sizes = spread(plan.domains().size(), plan.transit().size());
    int[] first = new int[sizes.length];
    for (int i = 0; i < sizes.length; i++) {
      double x = plan.side() * random.nextDouble();
      double y = plan.side() * random.nextDouble();
      first[i] = addDomain(plan.transit(), sizes[i], x, y, TRANSIT_SIDE);
    }
    LinkSet between = connected(plan.domains(), sizes.length);
    for (int i = 0; i < between.size(); i++) {
      int low = between.low(i);
      int high = between.high(i);
      pairs.add(first[low] + random.nextInt(sizes[low]), first[high] + random.nextInt(sizes[high]));
    }
  }

  /** Adds a domain in a square around (x, y), and returns its first node. */
  private int addDomain(TransitStub.Tier tier, int size, double x, double y, double side) {
    int first = placed;
    for (; placed < first + size; placed++) {
      domain[placed] = first;
      positions.x()[placed] = x + side * plan.side() * (random.nextDouble() - 0.5);
      positions.y()[placed] = y + side * plan.side() * (random.nextDouble() - 0.5);
    }
    LinkSet inside = connected(tier, size);
    for (int i = 0; i < inside.size(); i++) {
      pairs.add(first + inside.low(i), first + inside.high(i));
    }
    return first;
  }

  /**
   * Links random stub nodes to random nodes of other domains, from {@code from} up to {@code to}.
   */
  private void addExtraLinks(int count, int from, int to) {
    int goal = pairs.size() + count;
    while (pairs.size() < goal) {
      int u = random.nextInt(plan.transitNodes(), placed);
      int v = random.nextInt(from, to);
      if (domain[u] != domain[v] && !pairs.contains(u, v)) {
        pairs.add(u, v);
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
        "none of "
            + ATTEMPTS
            + " graphs of "
            + size
            + " nodes was connected; give a higher chance.");
  }

  /** Sizes of at least 1 whose mean is exactly {@code mean}. */
  private int[] spread(int count, int mean) {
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
