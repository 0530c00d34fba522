package org.treesweep.jobs.sweep.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.treesweep.generate.Generator;
import org.treesweep.graph.Shape;
import org.treesweep.graph.Topology;
import org.treesweep.jobs.plan.Plugins;
import org.treesweep.jobs.topologies.Source;
import org.treesweep.random.Seed;
import org.treesweep.settings.BadSettingException;
import org.treesweep.study.TooSmallException;
import org.treesweep.study.internal.GivenNodes;
import org.treesweep.study.internal.GroupPoint;
import org.treesweep.study.internal.NodeNeeds;

/**
 * The fewest leaves that a generator's topologies have in the first trials of a sweep. Under {@code
 * hosts = leaves} a group must fit on the leaves of every trial, and a refusal before the sweep is
 * better than one after hours of it.
 *
 * @param trial the first that has so few
 * @param checked how many trials were looked at
 * @param trials how many the sweep has
 */
record FewestLeaves(int count, int trial, int checked, int trials) {
  /** A generator may look at every pair of nodes. This many take the driver a few seconds. */
  private static final long MOST_PAIRS = 250_000_000;

  private static final int LEAST_CHECKED = 3;

  /** Whether a point draws its groups among the leaves. */
  static boolean matterTo(NodeNeeds needs) {
    return needs.hosts().equals(Optional.of(NodeNeeds.LEAVES)) && !needs.givesGroups();
  }

  /** Makes the very topologies that the sweep will, as many as is quick. */
  static FewestLeaves of(Source.Generated source, Plugins plugins, Seed run, int trials) {
    Generator.Model model = source.model(plugins);
    long nodes = Math.max(source.shape().nodes(), 50);
    int checked = (int) Math.min(trials, Math.max(LEAST_CHECKED, MOST_PAIRS / (nodes * nodes)));
    int fewest = Integer.MAX_VALUE;
    int where = 0;
    for (int trial = 0; trial < checked; trial++) {
      Topology topology = model.generate(source.seed(run, trial));
      int count =
          (int)
              IntStream.range(0, topology.nodes())
                  .filter(node -> topology.degree(node) == 1)
                  .count();
      if (count < fewest) {
        fewest = count;
        where = trial;
      }
    }
    return new FewestLeaves(fewest, where, checked, trials);
  }

  /**
   * Refuses a point whose group does not fit. Returns a notice if it fits only narrowly, and later
   * trials were not looked at.
   */
  Optional<String> check(GroupPoint<?> point, GivenNodes nodes, Shape shape) {
    if (!fits(point, nodes, shape, count)) {
      throw new BadSettingException(
          NodeNeeds.HOSTS,
          "the topology of trial %s has too few leaves for the group: %s. %s"
              .formatted(
                  trial,
                  count,
                  (count > 1
                          ? "Give fewer members, or a share such as \"50%\", or other hosts"
                          : "Give other hosts")
                      + ", as in hosts = \"20%\"."));
    }
    return checked == trials || fits(point, nodes, shape, count / 2)
        ? Optional.empty()
        : Optional.of(
            "The leaves were counted in the first %s trials only, and the fewest were %s. A later topology with too few for the group would stop the run; members as a share adapt to each."
                .formatted(checked, count));
  }

  private static boolean fits(GroupPoint<?> point, GivenNodes nodes, Shape shape, int hosts) {
    try {
      point
          .on(
              new GivenNodes(
                  nodes.groups(), IntStream.range(0, hosts).toArray(), nodes.capacities()))
          .check(shape);
      return hosts > 0;
    } catch (TooSmallException e) {
      return false;
    }
  }
}
