package org.treesweep.jobs.figures;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.sql.Row;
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
  private final DistributionRows rows;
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
        FigureSelection.KEYS);
    frame = new ChartFrame(figure);
    wanted = block.find(BINS).orElse(isCumulative ? CDF_BINS : HISTOGRAM_BINS);
    width = block.find(BIN_WIDTH);
    if (width.isPresent() && block.has(BINS.name())) {
      throw block.error(BIN_WIDTH.name(), "give it or bins, and not both.");
    }
    rows = new DistributionRows(figure);
  }

  @Override
  public String defaultTitle() {
    return experiment.title() + ": distribution of " + rows.column().help();
  }

  @Override
  public Draft draw(Data data, String title, List<String> given) {
    List<Cell> cells = rows.cells(data);
    Bins first = bins(data, cells);
    Map<Cell, SortedMap<Integer, BinContent>> contents = count(data, cells, first);
    Bins bins = forWholeNumbers(first, contents);
    List<Cell> filled = cells.stream().filter(contents::containsKey).toList();
    SeriesGrouping grouping = new SeriesGrouping(experiment, filled, SeriesGrouping.NO_AXIS);
    boolean hasIntervals = rows.areIndependent(data);
    Map<String, List<Dot>> series = new LinkedHashMap<>();
    List<Long> totals = new ArrayList<>();
    List<String> outside = new ArrayList<>();
    for (Map.Entry<String, List<Cell>> members : grouping.series().entrySet()) {
      String name = members.getKey();
      SortedMap<Integer, BinContent> counted =
          Objects.requireNonNull(contents.get(members.getValue().get(0)));
      long total = sum(counted);
      List<Dot> dots = new ArrayList<>();
      (isCumulative ? cumulative(bins, counted) : byBin(bins, counted))
          .forEach((x, count) -> dots.add(dot(x, count, total, hasIntervals)));
      series.put(name, dots);
      totals.add(total);
      long beyond = total - sum(counted.subMap(0, bins.count() + (isCumulative ? 1 : 0)));
      if (beyond > 0) {
        String percent = NumberText.rounded(100.0 * beyond / total, 3);
        outside.add(percent + "%" + (name.isEmpty() ? "" : " of " + name));
      }
    }
    List<String> notes = new ArrayList<>(grouping.notes());
    String intervals =
        hasIntervals
            ? ", with 95% intervals (Wilson's)."
            : ", pooled over networks and so without intervals.";
    notes.add("Shares of " + Caveats.span(totals) + " " + rows.things() + intervals);
    if (!outside.isEmpty()) {
      notes.add("Beyond the axis: " + String.join("; ", outside) + ".");
    }
    notes.addAll(rows.caveats(data));
    notes.addAll(given);
    String share = "share of " + rows.things() + (isCumulative ? " at or below" : "");
    String label = MetricLabels.label(experiment, rows.column());
    Series.Form form = isCumulative ? Series.Form.STEPS : Series.Form.BINS;
    return frame.draw(title, label, share, XPositions.NUMBERS, form, series, notes);
  }

  private Bins bins(Data data, List<Cell> cells) {
    Chart.Axis x = frame.x();
    boolean isLog = x.spacing() == Chart.Spacing.LOG;
    DoubleSummaryStatistics range = rows.range(data, cells, isLog ? 0 : -Double.MAX_VALUE);
    double least = Double.isNaN(x.from()) ? range.getMin() : x.from();
    double most = Double.isNaN(x.to()) ? range.getMax() : x.to();
    if (least > most || range.getMin() > most || range.getMax() < least) {
      String span = Sheet.show(range.getMin()) + " to " + Sheet.show(range.getMax());
      throw new BadInputException(
          "nothing to draw. The values run from " + span + "; change x-min or x-max.");
    }
    if (isCumulative) {
      return Bins.dividing(x.spacing(), least, most, wanted);
    }
    double span = x.spacing().warp(most) - x.spacing().warp(least);
    boolean isFlat = span <= 1e-9 * (isLog ? 1 : Math.abs(most));
    double narrowest = isLog || rows.column().type() == ValueType.REAL ? 0 : 1;
    double natural = Math.max((isFlat ? 1 : span) / wanted, narrowest);
    return Bins.covering(x, least, most, width.orElse(AxisScale.roundStep(natural)).doubleValue());
  }

  private Map<Cell, SortedMap<Integer, BinContent>> count(Data data, List<Cell> cells, Bins bins) {
    String bin = isCumulative ? bins.upperEdge("value") : bins.holdingLowerEdge("value");
    String results = bin + " AS bin, count(*), max(value), every(value = rint(value))";
    Map<Cell, SortedMap<Integer, BinContent>> contents = new HashMap<>();
    for (Map.Entry<Cell, List<Row>> cell :
        rows.aggregate(data, cells, results, "GROUP BY 1, 2, 3, 4").entrySet()) {
      SortedMap<Integer, BinContent> counted = new TreeMap<>();
      for (Row row : cell.getValue()) {
        counted.put(
            row.getInt(3), new BinContent(row.getLong(4), row.getDouble(5), row.getBoolean(6)));
      }
      contents.put(cell.getKey(), counted);
    }
    return contents;
  }

  /**
   * Gives each whole number a bin around it, and moves the contents there, if the values proved to
   * be whole and the settings leave the bins open. Costs and delays in hops are such values.
   */
  private Bins forWholeNumbers(Bins bins, Map<Cell, SortedMap<Integer, BinContent>> contents) {
    Chart.Axis x = frame.x();
    List<BinContent> all =
        contents.values().stream().flatMap(counted -> counted.values().stream()).toList();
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
    for (SortedMap<Integer, BinContent> counted : contents.values()) {
      List<BinContent> own = List.copyOf(counted.values());
      counted.clear();
      own.forEach(content -> counted.put((int) (content.greatest() - least), content));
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

  /**
   * The count up to each bin's greatest value. Such points lie exactly on the empirical
   * distribution.
   */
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

  private static Dot dot(Coordinate x, long count, long total, boolean hasInterval) {
    ConfidenceInterval interval =
        hasInterval ? ConfidenceInterval.wilson(count, total) : ConfidenceInterval.UNBOUNDED;
    Coordinate share = new Coordinate((double) count / total, interval.low(), interval.high());
    return new Dot(x, share, "", Map.of("count", count, "n", total));
  }

  private static long sum(SortedMap<Integer, BinContent> contents) {
    return contents.values().stream().mapToLong(BinContent::count).sum();
  }
}
