package org.treesweep.centers.internal.study;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToLongFunction;
import org.treesweep.centers.CenterAlgorithm;
import org.treesweep.centers.CenterTracker;
import org.treesweep.centers.GroupSize;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;
import org.treesweep.study.Column;
import org.treesweep.study.Entrant;
import org.treesweep.study.internal.BuiltInStudy;

/**
 * The {@code churn} study (Thaler and Ravishankar, IV-D). It measures how a center decays as its
 * group changes, and how long a group takes to change.
 */
public final class ChurnStudy extends BuiltInStudy<CenterAlgorithm, ChurnRow> {
  private static final Parameter<Integer> EVENTS =
      Parameter.integer("events", "joins and leaves", 1, 1_000_000_000).orElse("100");
  private static final Parameter<Integer> EVERY =
      Parameter.integer("every", "events between rows", 1, Integer.MAX_VALUE).orElse("1");
  private static final Parameter<Integer> PERIOD =
      Parameter.integer("period", "events between runs of the algorithm", 1, Integer.MAX_VALUE);
  private static final Parameter<BigDecimal> RERUN_CHANGE =
      Parameter.share("rerun-change", "change of the group between runs of the algorithm");
  static final Parameter<Integer> POPULATION =
      Parameter.integer("population", "nodes, in place of a topology", 2, 10_000_000);
  static final Parameter<BigDecimal> CHANGE =
      Parameter.decimal(
              "change",
              "delta at which a trial stops",
              "a number above 0 and below 1, with at most 6 decimals",
              value ->
                  value.signum() > 0 && value.compareTo(BigDecimal.ONE) < 0 && value.scale() <= 6)
          .orElse("0.9");
  static final Parameter<BigDecimal> DURATION =
      Parameter.positive("duration", "mean time that a member stays").orElse("1");

  public ChurnStudy() {
    super(
        "churn",
        "How a center decays as its group changes, and how fast it does (Thaler and"
            + " Ravishankar).",
        CenterAlgorithm.class,
        List.of("ocbt"),
        List.of(
            GroupSize.MEMBERS,
            GroupSize.SOURCES,
            EVENTS,
            EVERY,
            PERIOD,
            POPULATION,
            CHANGE,
            DURATION,
            RERUN_CHANGE));
  }

  @Override
  public List<Column<ChurnRow>> columns() {
    return List.of(
        Column.real(
            "cost_ratio",
            "tree cost over the best center's",
            row -> row.ofCenter(TrackedCenter::costRatio)),
        Column.integer("events", "joins and leaves", ChurnRow::events),
        Column.real("delta", "share of the group that has changed", ChurnRow::delta),
        Column.real("time", "time to the change, in the unit of duration", ChurnRow::time),
        Column.real("cost", "tree cost", row -> row.ofCenter(TrackedCenter::cost)),
        Column.real(
            "mean_cost_ratio",
            "tree cost over the best center's, mean over time",
            row -> row.ofCenter(TrackedCenter::meanCostRatio)),
        Column.real(
            "migrations_per_event",
            "changes of center per event",
            row -> row.perEvent(row.ofCenter(TrackedCenter::migrations))),
        overhead("messages", "end-to-end messages", CenterTracker.Overhead::messages),
        overhead("transmissions", "transmissions", CenterTracker.Overhead::transmissions),
        overhead(
            "link_messages", "links crossed by messages", CenterTracker.Overhead::linkMessages),
        Column.integer("step", "joins and leaves", ChurnRow::step).key(),
        Column.integer("size", "members now", ChurnRow::size).detail(),
        Column.integer("members", "members at the start", ChurnRow::members).detail(),
        Column.integer("sources", "sources at the start", ChurnRow::sources).detail());
  }

  @Override
  public Point<ChurnRow> configure(Settings settings, List<Entrant<CenterAlgorithm>> entrants) {
    Settings given = settings.withoutDefaults(parameters());
    if (!given.has(POPULATION)) {
      refuse(given, List.of(CHANGE, DURATION), "on a topology. Remove it, or give a population.");
      if (given.has(PERIOD)) {
        refuse(given, List.of(RERUN_CHANGE), "beside a period. Remove one of the two.");
      }
      OptionalInt period = settings.find(PERIOD).map(OptionalInt::of).orElse(OptionalInt.empty());
      return new CenterDecay(
          GroupSize.of(settings),
          settings.get(EVENTS),
          settings.get(EVERY),
          period,
          settings.find(RERUN_CHANGE),
          entrants);
    }
    String cure = "with a population, which has no topology and no center. Remove one of the two.";
    refuse(given, List.of(GroupSize.SOURCES, EVENTS, EVERY, PERIOD, RERUN_CHANGE), cure);
    if (!entrants.stream().map(Entrant::variant).toList().equals(defaultAlgorithms())) {
      throw new BadSettingException("algorithms", "has no meaning " + cure);
    }
    return GroupTurnover.of(settings);
  }

  private static Column<ChurnRow> overhead(
      String name, String help, ToLongFunction<CenterTracker.Overhead> count) {
    return Column.real(
        name + "_per_event", help + " per event", row -> row.perEvent(row.sent(count)));
  }

  private static void refuse(Settings given, List<Parameter<?>> idle, String whereAndCure) {
    for (Parameter<?> parameter : idle) {
      if (given.has(parameter)) {
        throw new BadSettingException(parameter, "has no meaning " + whereAndCure);
      }
    }
  }
}
