package org.treesweep.centers.internal.study;

import java.math.BigDecimal;
import java.util.Set;
import java.util.stream.IntStream;
import org.treesweep.centers.GroupSize;
import org.treesweep.graph.Shape;
import org.treesweep.routing.Table;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Settings;
import org.treesweep.study.Rows;
import org.treesweep.study.Study;
import org.treesweep.study.Trial;

/**
 * A point of the churn study without a topology (figure 2). It counts the events until a group has
 * changed by a share.
 *
 * @param change the share, in millionths
 */
record GroupTurnover(int nodes, int members, int change, double duration)
    implements Study.Point<ChurnRow> {
  /** The name of the rows, which belong to no algorithm. */
  static final String VARIANT = "group";

  static GroupTurnover of(Settings settings) {
    int nodes = settings.get(ChurnStudy.POPULATION);
    int members = settings.get(GroupSize.MEMBERS).of(nodes);
    BigDecimal share = settings.get(ChurnStudy.CHANGE);
    // The first members may join again, so delta settles near 1 - gamma. A trial that waits
    // for a greater change might never end.
    int most = BigDecimal.ONE.subtract(share).multiply(BigDecimal.valueOf(nodes)).intValue();
    if (members > most) {
      throw new BadSettingException(
          GroupSize.MEMBERS,
          String.format(
              "a group of %s among %s nodes keeps too many of its first members to change by %s."
                  + " Give at most %s members, a larger population or a smaller change.",
              members, nodes, share.toPlainString(), most));
    }
    return new GroupTurnover(
        nodes,
        members,
        share.movePointRight(6).intValueExact(),
        settings.get(ChurnStudy.DURATION).doubleValue());
  }

  @Override
  public Set<Table> tables() {
    return Set.of();
  }

  @Override
  public boolean needsTopology() {
    return false;
  }

  @Override
  public void check(Shape shape) {
    throw new BadSettingException(
        ChurnStudy.POPULATION, "stands in for a topology. Remove one of the two.");
  }

  @Override
  public void run(Trial trial, Rows<ChurnRow> rows) {
    // Without a topology all nodes are alike, so the first members need not be drawn.
    DriftingGroup drift =
        new DriftingGroup(
            nodes,
            IntStream.range(0, members).toArray(),
            trial.seed("events").with(nodes).with(members));
    long events = 0;
    while (!drift.hasChangedBy(change)) {
      drift.next();
      events++;
    }
    // T0.9 of section IV-D, by Little's theorem.
    double time = (double) events * duration / (2.0 * members);
    rows.add(
        VARIANT,
        new ChurnRow(null, events, drift.delta(), drift.size(), members, time, null, null));
  }
}
