package org.treesweep.jobs.figures;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.figures.internal.chart.AxisScale;
import org.treesweep.jobs.figures.internal.chart.Chart;
import org.treesweep.jobs.figures.internal.chart.Coordinate;
import org.treesweep.jobs.figures.internal.chart.Dot;
import org.treesweep.jobs.figures.internal.chart.Series;
import org.treesweep.jobs.figures.internal.svg.NumberText;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.queries.internal.Cell;
import org.treesweep.jobs.statistics.internal.ConfidenceInterval;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.ValueType;

/**
 * A histogram or a cumulative distribution. Spark counts the bins, so no trial's row is collected.
 */
final class DistributionChart implements FigureRecipe {
  private static final Parameter<Integer> BINS =
      Parameter.integer("bins", "bins", 1, Bins.MOST / 2);
  private static final Parameter<BigDecimal> BIN_WIDTH =
      Parameter.positive("bin-width", "width of a bin");
  private static final int HISTOGRAM_BINS = 25;
  private static final int CDF_BINS = 300;

  private final Experiment experiment;
  private final ChartFrame frame;
  private final DistributionRows sample;
  private final boolean isCumulative;
  private final int wanted;
  private final Optional<BigDecimal> width;

  /** How many values a bin holds, the greatest of them, and whether all are whole numbers. */
  private record BinContent(long count, double greatest, boolean isWhole) {}

  DistributionChart(Figure figure) {
    experiment = figure.experiment();
    Block block = figure.block();
    isCumulative = figure.kind() == Figure.Kind.CDF;
    figure.allow(
        List.of("metric", "table", BINS.name()),
        isCumulative ? List.of() : List.of(BIN_WIDTH.name()),
        FigureSelection.KEYS,
        ChartFrame.KEYS);
    frame = new ChartFrame(figure);
    wanted = block.find(BINS).orElse(isCumulative ? CDF_BINS : HISTOGRAM_BINS);
    width = block.find(BIN_WIDTH);
    if (width.isPresent() && block.has(BINS.name())) {
      throw block.error(BIN_WIDTH.name(), "give it or bins, and not both.");
    }
    sample = new DistributionRows(figure);
  }

  @Override
  public String subject() {
    return experiment.title() + ": distribution of " + sample.column().help();
  }

  @Override
  public Picture draw(Data data, String title, List<String> given) {
    List<Cell> cells = sample.cells(data);
    Bins first = bins(data, cells);
    Map<Cell, SortedMap<Integer, BinContent>> tallies = tally(data, cells, first);
    Bins bins = forWholeNumbers(first, tallies);
    SeriesGrouping grouping =
        new SeriesGrouping(
            experiment,
            cells.stream().filter(tallies::containsKey).toList(),
            SeriesGrouping.NO_AXIS);
    boolean hasIntervals = sample.areIndependent(data);
    List<ChartFrame.Draft> drafts = new ArrayList<>();
    List<Long> totals = new ArrayList<>();
    List<String> outside = new ArrayList<>();
    grouping
        .series()
        .forEach(
            (name, members) -> {
              SortedMap<Integer, BinContent> counted =
                  Objects.requireNonNull(tallies.get(members.get(0)));
              long total = sum(counted);
              SortedMap<Coordinate, Long> counts =
                  isCumulative ? cumulative(bins, counted) : byBin(bins, counted);
              List<Dot> dots = new ArrayList<>();
              counts.forEach(
                  (x, count) -> dots.add(new Dot(x, share(count, total, hasIntervals), "")));
              Map<String, List<?>> extras =
                  new TreeMap<>(
                      Map.of(
                          "count",
                          List.copyOf(counts.values()),
                          "n",
                          Collections.nCopies(dots.size(), total)));
              drafts.add(new ChartFrame.Draft(name, dots, extras));
              totals.add(total);
              long beyond = total - sum(counted.subMap(0, bins.count() + (isCumulative ? 1 : 0)));
              if (beyond > 0) {
                outside.add(
                    NumberText.rounded(100.0 * beyond / total, 3)
                        + "%"
                        + (name.isEmpty() ? "" : " of " + name));
              }
            });
    List<String> notes = new ArrayList<>(grouping.notes());
    notes.add(
        "Shares of "
            + Caveats.span(totals)
            + " "
            + sample.things()
            + (hasIntervals
                ? ", with 95% intervals (Wilson's)."
                : ", pooled over networks and so without intervals."));
    if (!outside.isEmpty()) {
      notes.add("Beyond the axis: " + String.join("; ", outside) + ".");
    }
    notes.addAll(sample.caveats(data));
    notes.addAll(given);
    String share = "share of " + sample.things() + (isCumulative ? " at or below" : "");
    return frame.draw(
        title,
        MetricLabels.label(experiment, sample.column()),
        share,
        XPositions.NUMBERS,
        isCumulative ? Series.Form.STEPS : Series.Form.BINS,
        drafts,
        notes);
  }

  private Bins bins(Data data, List<Cell> cells) {
    Chart.Axis x = frame.x();
    boolean isLog = x.spacing() == Chart.Spacing.LOG;
    double[] range = sample.range(data, cells, isLog ? 0 : -Double.MAX_VALUE);
    double least = Double.isNaN(x.from()) ? range[0] : x.from();
    double most = Double.isNaN(x.to()) ? range[1] : x.to();
    if (least > most || range[0] > most || range[1] < least) {
      throw new BadInputException(
          "nothing to draw. The values run from "
              + Sheet.show(range[0])
              + " to "
              + Sheet.show(range[1])
              + "; change x-min or x-max.");
    }
    if (isCumulative) {
      return Bins.dividing(x.spacing(), least, most, wanted);
    }
    double span = x.spacing().warp(most) - x.spacing().warp(least);
    boolean isFlat = span <= 1e-9 * (isLog ? 1 : Math.abs(most));
    double narrowest = isLog || sample.column().type() == ValueType.REAL ? 0 : 1;
    double natural = Math.max((isFlat ? 1 : span) / wanted, narrowest);
    return Bins.covering(x, least, most, width.orElse(AxisScale.roundStep(natural)).doubleValue());
  }

  private Map<Cell, SortedMap<Integer, BinContent>> tally(Data data, List<Cell> cells, Bins bins) {
    String bin = isCumulative ? bins.upperEdge("value") : bins.holdingLowerEdge("value");
    String query =
        "SELECT point_id, variant, keys, "
            + bin
            + " AS bin, count(*), max(value), every(value = rint(value)) FROM ("
            + sample.rows(cells)
            + ") GROUP BY 1, 2, 3, 4";
    Function<Row, @Nullable Cell> finder = sample.finder(cells);
    Map<Cell, SortedMap<Integer, BinContent>> tallies = new HashMap<>();
    for (Row row : data.fetch(query)) {
      Cell cell = finder.apply(row);
      if (cell != null) {
        tallies
            .computeIfAbsent(cell, unused -> new TreeMap<>())
            .put(
                row.getInt(3), new BinContent(row.getLong(4), row.getDouble(5), row.getBoolean(6)));
      }
    }
    return tallies;
  }

  /**
   * Gives each whole number a bin around it, and moves the tallies there, if the values proved to
   * be whole and the settings leave the bins open. Costs and delays in hops are such values.
   */
  private Bins forWholeNumbers(Bins bins, Map<Cell, SortedMap<Integer, BinContent>> tallies) {
    Chart.Axis x = frame.x();
    List<BinContent> all =
        tallies.values().stream().flatMap(counted -> counted.values().stream()).toList();
    boolean isOpen =
        !isCumulative
            && width.isEmpty()
            && x.spacing() == Chart.Spacing.LINEAR
            && Double.isNaN(x.from())
            && Double.isNaN(x.to());
    if (!isOpen || bins.width() > 1 || !all.stream().allMatch(BinContent::isWhole)) {
      return bins;
    }
    double least = all.stream().mapToDouble(BinContent::greatest).min().orElseThrow();
    double most = all.stream().mapToDouble(BinContent::greatest).max().orElseThrow();
    for (SortedMap<Integer, BinContent> counted : tallies.values()) {
      List<BinContent> own = List.copyOf(counted.values());
      counted.clear();
      own.forEach(tally -> counted.put((int) (tally.greatest() - least), tally));
    }
    return new Bins(x.spacing(), least - 0.5, 1, (int) (most - least) + 1);
  }

  private static SortedMap<Coordinate, Long> byBin(
      Bins bins, SortedMap<Integer, BinContent> counted) {
    SortedMap<Coordinate, Long> counts =
        new TreeMap<>(Comparator.comparingDouble(Coordinate::value));
    for (int bin = 0; bin < bins.count(); bin++) {
      counts.put(
          new Coordinate(bins.edge(bin + 0.5), bins.edge(bin), bins.edge(bin + 1)),
          sum(counted.subMap(bin, bin + 1)));
    }
    return counts;
  }

  /** A bin's greatest value and the count up to it lie exactly on the empirical distribution. */
  private SortedMap<Coordinate, Long> cumulative(
      Bins bins, SortedMap<Integer, BinContent> counted) {
    SortedMap<Coordinate, Long> counts =
        new TreeMap<>(Comparator.comparingDouble(Coordinate::value));
    long upToHere = 0;
    for (Map.Entry<Integer, BinContent> bin : counted.entrySet()) {
      if (bin.getKey() > bins.count()) {
        counts.put(Coordinate.exactly(bins.edge(bins.count())), upToHere);
      } else {
        upToHere += bin.getValue().count();
        double at = bin.getValue().greatest();
        counts.put(
            Coordinate.exactly(frame.x().shows(at) ? at : bins.edge(bin.getKey())), upToHere);
      }
    }
    return counts;
  }

  private static Coordinate share(long count, long total, boolean hasInterval) {
    double share = (double) count / total;
    ConfidenceInterval interval = ConfidenceInterval.wilson(count, total);
    return hasInterval
        ? new Coordinate(share, interval.low(), interval.high())
        : Coordinate.exactly(share);
  }

  private static long sum(SortedMap<Integer, BinContent> tallies) {
    return tallies.values().stream().mapToLong(BinContent::count).sum();
  }
}
