package org.treesweep.compare.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.treesweep.graph.Shape;
import org.treesweep.routing.Table;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;
import org.treesweep.study.Entrant;
import org.treesweep.study.Rows;
import org.treesweep.study.Trial;
import org.treesweep.study.internal.GivenNodes;
import org.treesweep.study.internal.GroupPoint;
import org.treesweep.study.internal.NodeNeeds;
import org.treesweep.study.internal.Noticing;
import org.treesweep.tree.Request;
import org.treesweep.tree.TreeBuilder;

/**
 * The part of a point that the studies of deliveries share: who competes, on which groups, and
 * under which demands.
 *
 * @param given what the driver has looked up for the source of topologies at hand
 */
record Comparison(List<Contender> contenders, Groups groups, Demands demands, GivenNodes given) {
  /** These parameters, and then a study's own. */
  static List<Parameter<?>> parametersWith(Parameter<?>... own) {
    return Stream.of(Groups.PARAMETERS, Demands.PARAMETERS, List.of(own))
        .<Parameter<?>>flatMap(List::stream)
        .toList();
  }

  static Comparison of(Settings settings, List<Entrant<TreeBuilder>> entrants) {
    return new Comparison(
        Contender.of(entrants), Groups.of(settings), Demands.of(settings), GivenNodes.NONE);
  }

  /** A point that runs a study's trials on a comparison. */
  interface Trials<R> {
    void run(Comparison comparison, Trial trial, Rows<R> rows);

    /** Whether a trial serves one of the user's groups, and not all of them. */
    default boolean servesOneGroup() {
      return true;
    }

    /** Whether a trial draws anything but its groups. */
    default boolean isRandom() {
      return false;
    }

    default Optional<String> neededCapacity() {
      return Optional.empty();
    }

    default List<String> notices(Comparison comparison, Shape shape) {
      return List.of();
    }

    default void check(Comparison comparison, Shape shape) {}
  }

  <R> GroupPoint<R> point(Trials<R> trials) {
    return new Bound<>(this, trials);
  }

  private record Bound<R>(Comparison comparison, Trials<R> work)
      implements GroupPoint<R>, Noticing {
    @Override
    public List<String> notices(Shape shape) {
      return Stream.concat(
              comparison.groups.idleNotice(comparison.demands).stream(),
              work.notices(comparison, shape).stream())
          .toList();
    }

    @Override
    public Set<Table> tables() {
      return Contender.tables(comparison.contenders);
    }

    @Override
    public NodeNeeds needs() {
      return comparison.groups.needs().withCapacity(work.neededCapacity());
    }

    @Override
    public GroupPoint<R> on(GivenNodes nodes) {
      return new Comparison(
              comparison.contenders, comparison.groups.on(nodes), comparison.demands, nodes)
          .point(work);
    }

    @Override
    public int trials(int asked, boolean isRealNetwork) {
      int groups = work.servesOneGroup() ? Math.max(1, comparison.groups.given().size()) : 1;
      long each = isRealNetwork && comparison.groups.areFixed() && !work.isRandom() ? 1 : asked;
      if (groups * each > Integer.MAX_VALUE) {
        throw new BadSettingException(
            "trials",
            "%s trials for each of %s groups are too many; give fewer.".formatted(asked, groups));
      }
      return (int) (groups * each);
    }

    @Override
    public void check(Shape shape) {
      comparison.groups.check(shape, comparison.demands);
      work.check(comparison, shape);
    }

    @Override
    public void run(Trial trial, Rows<R> rows) {
      work.run(comparison, trial, rows);
    }

    @Override
    public Optional<Request> request(Trial trial) {
      return work.servesOneGroup()
          ? Optional.of(comparison.groups.of(trial).request())
          : Optional.empty();
    }
  }
}
