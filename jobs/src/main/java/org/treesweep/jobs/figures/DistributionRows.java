package org.treesweep.jobs.figures;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.spark.sql.Row;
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

  // In both queries, 1 is the column, 2 the study's table, 3 the experiment, 4 and 5 the conditions
  // on points and variants, and 6 the key columns.
  private static final String STUDY_ROWS =
      """
      SELECT point_id, variant, %6$s AS keys, CAST(%1$s AS DOUBLE) AS value
      FROM %2$s WHERE experiment = %3$s AND %4$s AND %5$s AND %1$s IS NOT NULL
      """;
  private static final String TOPOLOGY_ROWS =
      """
      SELECT DISTINCT point_id, '' AS variant, '' AS keys, CAST(%1$s AS DOUBLE) AS value, topology_id
      FROM topologies JOIN (SELECT DISTINCT point_id, topology_id FROM %2$s WHERE experiment = %3$s AND %4$s)
      USING (topology_id) WHERE experiment = %3$s AND %1$s IS NOT NULL
      """;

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
    List<Column<?>> own = new ArrayList<>(experiment.study().columns());
    own.removeIf(each -> each.type() == ValueType.TEXT);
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
   * The cells that the figure selects. In the table {@code topologies}, points that share their
   * topologies make one cell.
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

  /**
   * Aggregates the column {@code value} over the rows of each cell that has any. The results start
   * at index 3 of a row.
   *
   * @param rest what follows the FROM clause, which must group by the first three columns
   */
  Map<Cell, List<Row>> aggregate(Data data, List<Cell> cells, String results, String rest) {
    boolean isStudy = table == Table.STUDY;
    Map<Object, Cell> known = new HashMap<>();
    cells.forEach(cell -> known.put(isStudy ? selection.address(cell) : cell.pointId(), cell));
    String query = "SELECT point_id, variant, keys, %s FROM (%s) %s";
    Map<Cell, List<Row>> found = new HashMap<>();
    for (Row row : data.fetch(query.formatted(results, rows(cells), rest))) {
      Cell cell = known.get(isStudy ? selection.address(row) : row.getString(0));
      if (cell != null) {
        found.computeIfAbsent(cell, unused -> new ArrayList<>()).add(row);
      }
    }
    return found;
  }

  /** SQL for {@code point_id, variant, keys, value} of these cells' rows, and maybe of others. */
  private String rows(List<Cell> cells) {
    return (table == Table.STUDY ? STUDY_ROWS : TOPOLOGY_ROWS)
        .formatted(
            Sql.column(column.name()),
            experiment.table(),
            Sql.literal(experiment.name()),
            Sql.isIn("point_id", cells.stream().map(Cell::pointId)),
            Sql.isIn("variant", cells.stream().map(Cell::variant)),
            selection.keysSql());
  }

  /** The least and the greatest value above a floor, from the curves where they hold them. */
  DoubleSummaryStatistics range(Data data, List<Cell> cells, double floor) {
    List<CurvePoint> curves =
        table == Table.STUDY ? selection.curves(data, column.name()) : List.of();
    DoubleSummaryStatistics known =
        curves.stream()
            .map(CurvePoint::summary)
            .flatMapToDouble(summary -> DoubleStream.of(summary.min(), summary.max()))
            .summaryStatistics();
    if (!curves.isEmpty() && known.getMin() > floor && areIndependent(data)) {
      return known;
    }
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    if (!cells.isEmpty()) {
      String rest = "WHERE value > " + floor + "D GROUP BY 1, 2, 3";
      for (List<Row> rows : aggregate(data, cells, "min(value), max(value)", rest).values()) {
        DoubleStream.of(rows.get(0).getDouble(3), rows.get(0).getDouble(4)).forEach(range);
      }
    }
    if (range.getCount() == 0) {
      String why = "No row has a value of " + column.name() + " that the axis can show.";
      throw table == Table.STUDY && curves.isEmpty()
          ? Caveats.empty(selection.curves(data), column.name())
          : new BadInputException("nothing to draw. " + why);
    }
    return range;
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
