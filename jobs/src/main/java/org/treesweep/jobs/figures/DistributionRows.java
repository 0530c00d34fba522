package org.treesweep.jobs.figures;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Point;
import org.treesweep.jobs.queries.internal.Cell;
import org.treesweep.jobs.queries.internal.Sql;
import org.treesweep.jobs.results.CurvePoint;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.ValueType;
import org.treesweep.study.Column;

/** The rows whose distribution a figure shows: those of the study, or of {@code topologies}. */
final class DistributionRows {
  private static final Parameter<Table> TABLE =
      Parameter.choice("table", "table", Table.class).orElse("study");
  private static final List<Column<?>> OF_TOPOLOGIES =
      List.of(
          Column.integer("nodes", "nodes", row -> null),
          Column.integer("links", "links", row -> null),
          Column.real("mean_degree", "mean degree", row -> null),
          Column.integer("max_degree", "greatest degree", row -> null),
          Column.real("diameter", "diameter", row -> null),
          Column.real("mean_distance", "mean distance", row -> null));

  private final Experiment experiment;
  private final FigureSelection selection;
  private final Table table;
  private final Column<?> column;

  private enum Table {
    STUDY,
    TOPOLOGIES
  }

  DistributionRows(Figure figure) {
    experiment = figure.experiment();
    Block block = figure.block();
    table =
        block.findText(TABLE.name()).filter(experiment.table()::equals).isPresent()
            ? Table.STUDY
            : block.get(TABLE);
    List<Column<?>> own =
        experiment.study().columns().stream()
            .filter(each -> each.type() != ValueType.TEXT)
            .<Column<?>>map(each -> each)
            .toList();
    column =
        figure.column("metric", block.text("metric"), table == Table.STUDY ? own : OF_TOPOLOGIES);
    selection = new FigureSelection(figure);
  }

  Column<?> column() {
    return column;
  }

  /** What a row is, in the plural. */
  String things() {
    return table == Table.STUDY ? "trials" : "topologies";
  }

  /**
   * The cells that the figure selects. Points that share their topologies are one cell of those.
   */
  List<Cell> cells(Data data) {
    List<Cell> cells = selection.curves(data).stream().map(Cell::of).distinct().toList();
    if (table == Table.STUDY) {
      return cells;
    }
    Set<String> run = cells.stream().map(Cell::pointId).collect(Collectors.toSet());
    Map<List<String>, Cell> shared = new LinkedHashMap<>();
    for (Point point : selection.points()) {
      if (run.contains(point.id())) {
        Map<String, String> axes = new HashMap<>(point.axes());
        experiment.study().parameters().stream()
            .map(Parameter::name)
            .filter(experiment.block()::has)
            .forEach(axes::remove);
        shared.putIfAbsent(
            List.of(point.networks().identity(), axes.getOrDefault("topology", "")),
            new Cell(experiment.name(), point.id(), "", axes));
      }
    }
    return List.copyOf(shared.values());
  }

  /** The one of the cells that a row of {@link #rows} belongs to, if any. */
  Function<Row, @Nullable Cell> finder(List<Cell> cells) {
    Map<Object, Cell> known = new HashMap<>();
    cells.forEach(
        cell -> known.put(table == Table.STUDY ? selection.address(cell) : cell.pointId(), cell));
    return row -> known.get(table == Table.STUDY ? selection.address(row) : row.getString(0));
  }

  /** SQL for {@code point_id, variant, keys, value} of these cells' rows, and maybe of others. */
  String rows(List<Cell> cells) {
    String value = "CAST(" + Sql.column(column.name()) + " AS DOUBLE) AS value";
    String own = "experiment = " + Sql.literal(experiment.name());
    String present = Sql.column(column.name()) + " IS NOT NULL";
    String from =
        " FROM "
            + experiment.table()
            + " WHERE "
            + own
            + " AND "
            + Sql.isIn("point_id", cells.stream().map(Cell::pointId));
    if (table == Table.STUDY) {
      return "SELECT point_id, variant, "
          + selection.keysSql()
          + " AS keys, "
          + value
          + from
          + " AND "
          + Sql.isIn("variant", cells.stream().map(Cell::variant))
          + " AND "
          + present;
    }
    return "SELECT DISTINCT point_id, '' AS variant, '' AS keys, "
        + value
        + ", topology_id FROM topologies"
        + " JOIN (SELECT DISTINCT point_id, topology_id"
        + from
        + ") USING (topology_id) WHERE "
        + own
        + " AND "
        + present;
  }

  /** The least and the greatest value above a floor, from the curves where they hold them. */
  double[] range(Data data, List<Cell> cells, double floor) {
    List<CurvePoint> curves =
        table == Table.STUDY ? selection.curves(data, column.name()) : List.of();
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    curves.forEach(
        curve -> DoubleStream.of(curve.summary().min(), curve.summary().max()).forEach(range));
    if (!curves.isEmpty() && range.getMin() > floor && areIndependent(data)) {
      return new double[] {range.getMin(), range.getMax()};
    }
    Function<Row, @Nullable Cell> finder = finder(cells);
    String query =
        "SELECT point_id, variant, keys, min(value), max(value) FROM ("
            + rows(cells)
            + ") WHERE value > "
            + floor
            + "D GROUP BY point_id, variant, keys";
    double[] ends =
        (cells.isEmpty() ? List.<Row>of() : data.fetch(query))
            .stream()
                .filter(row -> finder.apply(row) != null)
                .flatMapToDouble(row -> DoubleStream.of(row.getDouble(3), row.getDouble(4)))
                .sorted()
                .toArray();
    if (ends.length == 0) {
      throw table == Table.STUDY && curves.isEmpty()
          ? Caveats.empty(selection.curves(data), column.name())
          : new BadInputException(
              "nothing to draw. No row has a value of "
                  + column.name()
                  + " that the axis can show.");
    }
    return new double[] {ends[0], ends[ends.length - 1]};
  }

  /** False if the trials of several real networks are pooled. */
  boolean areIndependent(Data data) {
    return table == Table.TOPOLOGIES
        || selection.curves(data).stream().noneMatch(curve -> curve.unit().equals("network"));
  }

  List<String> caveats(Data data) {
    return table == Table.STUDY && column.role() == Column.Role.METRIC
        ? Caveats.of(selection.curves(data), column.name())
        : List.of();
  }
}
