package org.treesweep.jobs.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.IntegralType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.queries.internal.Cell;
import org.treesweep.jobs.queries.internal.Sql;
import org.treesweep.jobs.results.Queries;
import org.treesweep.jobs.results.Results;
import org.treesweep.jobs.spark.Lazy;
import org.treesweep.jobs.spark.Parcel;
import org.treesweep.jobs.spark.internal.SortedGroups;
import org.treesweep.settings.BadInputException;
import scala.Tuple2;

/**
 * Measures many claims in one Spark job. Each study's table is read once for all the claims that
 * name a metric, and the driver receives a few numbers for each case.
 */
final class ClaimBatch {
  private final Results results;
  private final Map<String, Scan> scans = new TreeMap<>();
  private final List<JavaPairRDD<List<@Nullable String>, double[]>> parts = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();

  /**
   * A claim of the batch.
   *
   * @param labels those of its cases; none for a query, whose labels only its rows tell
   * @param types the type of each side's values, which is known once the scans have started
   */
  private record Entry(
      Relation relation, Evidence.Gaps gaps, List<String> labels, List<Supplier<DataType>> types) {}

  private ClaimBatch(Results results) {
    this.results = results;
  }

  /** Gives a measurement for each measure, or bad input if the SQL of any is wrong. */
  static List<Measurement> measure(Results results, Cases cases, List<Measure> measures) {
    ClaimBatch batch = new ClaimBatch(results);
    for (Measure measure : measures) {
      if (measure instanceof Measure.OfRows rows) {
        batch.add(rows, cases.of(rows));
      } else {
        batch.add((Measure.OfQuery) measure);
      }
    }
    return Queries.evaluate(batch::run);
  }

  private void add(Measure.OfRows measure, List<Cases.Case> cases) {
    List<Supplier<DataType>> types = new ArrayList<>();
    types.add(scan(measure.first()).add(measure.first(), Evidence.FIRST, cases));
    if (measure.second() != null) {
      types.add(scan(measure.second()).add(measure.second(), Evidence.SECOND, cases));
    }
    List<String> labels = cases.stream().map(Cases.Case::label).toList();
    entries.add(new Entry(measure.relation(), Evidence.Gaps.DROP, labels, types));
  }

  private void add(Measure.OfQuery query) {
    Dataset<Row> rows =
        results.sql(
            "WITH own AS (SELECT * FROM %s WHERE experiment = '%s') SELECT * FROM (%s\n)"
                .formatted(query.experiment().table(), query.experiment().name(), query.sql()));
    List<String> names =
        Arrays.stream(rows.columns()).map(name -> name.toLowerCase(Locale.ROOT)).toList();
    if (!names.containsAll(List.of("trial", "network", "value"))
        || !List.of("trial", "network", "value", "denominator", "label").containsAll(names)
        || Set.copyOf(names).size() < names.size()) {
      String cure = "give trial, network and value, and nothing else but denominator and label.";
      throw new BadInputException("the query gives " + String.join(", ", names) + "; " + cure);
    }
    StructField[] fields = rows.schema().fields();
    if (!(fields[names.indexOf("trial")].dataType() instanceof IntegralType)) {
      throw new BadInputException("the query's trial is not a whole number; give one.");
    }
    List<String> columns = new ArrayList<>(List.of("trial", "CAST(network AS STRING)"));
    columns.add(names.contains("label") ? "CAST(label AS STRING)" : "''");
    List<Supplier<DataType>> types = new ArrayList<>();
    for (String name : Stream.of("value", "denominator").filter(names::contains).toList()) {
      columns.add(name);
      types.add(fields[names.indexOf(name)]::dataType);
    }
    Dataset<Row> values = rows.selectExpr(columns.toArray(String[]::new));
    parts.add(values.javaRDD().mapPartitionsToPair(ValueCollector.ofQuery(entries.size())));
    Relation relation = types.size() == 1 ? Relation.ALONE : Relation.OVER;
    entries.add(new Entry(relation, Evidence.Gaps.KEEP, List.of(), types));
  }

  private Scan scan(Selection side) {
    return scans.computeIfAbsent(side.experiment().table(), table -> new Scan(table, side.keys()));
  }

  private List<Measurement> run() {
    scans.values().forEach(Scan::start);
    List<Boolean> shares = entries.stream().map(ClaimBatch::isShare).toList();
    Relation[] relations = entries.stream().map(Entry::relation).toArray(Relation[]::new);
    Evidence.Gaps[] gaps = entries.stream().map(Entry::gaps).toArray(Evidence.Gaps[]::new);
    List<SortedMap<String, Evidence>> found = new ArrayList<>();
    entries.forEach(entry -> found.add(new TreeMap<>()));
    SortedGroups.reduce(
            parts.stream().reduce(JavaPairRDD::union).orElseThrow(),
            1,
            results.context().defaultParallelism(),
            (group, records) -> {
              int claim = claimOf(group);
              Iterator<Tuple2<String, double[]>> runs =
                  Lazy.map(
                      records,
                      run -> new Tuple2<>(Objects.requireNonNull(run._1().get(2)), run._2()));
              return new Parcel<>(Evidence.of(relations[claim], gaps[claim], runs));
            })
        .collect()
        .forEach(
            each ->
                found
                    .get(claimOf(each._1()))
                    .put(Objects.requireNonNull(each._1().get(1)), each._2().content()));
    List<Measurement> measurements = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      List<String> planned = entries.get(i).labels;
      List<String> labels = planned.isEmpty() ? List.copyOf(found.get(i).keySet()) : planned;
      measurements.add(new Measurement(relations[i], shares.get(i), labels, found.get(i)));
    }
    return measurements;
  }

  private static int claimOf(List<@Nullable String> key) {
    return Integer.parseInt(Objects.requireNonNull(key.get(0)));
  }

  /** Whether all sides are conditions. A side that is no condition and no number is bad input. */
  private static boolean isShare(Entry entry) {
    List<DataType> types = entry.types.stream().map(Supplier::get).toList();
    for (DataType type : types) {
      if (!(type instanceof BooleanType || type instanceof NumericType)) {
        throw new BadInputException(
            "the value is of type " + type.simpleString() + "; give a number or a condition.");
      }
    }
    return types.stream().allMatch(BooleanType.class::isInstance);
  }

  /** One query of a study's table, which serves all the claims on that table. */
  private final class Scan {
    private final String table;
    private final List<String> keys;
    private final List<String> columns =
        new ArrayList<>(List.of("trial", "network", "experiment", "point_id", "variant"));
    private final Set<String> experiments = new TreeSet<>();
    private final Map<List<@Nullable String>, List<ValueCollector.Use>> uses = new HashMap<>();
    private StructType schema = new StructType();

    Scan(String table, List<String> keys) {
      this.table = table;
      this.keys = keys;
      keys.forEach(key -> columns.add(Sql.column(key)));
    }

    /** Adds a side of the next claim, and gives its type once the scan has started. */
    Supplier<DataType> add(Selection side, int code, List<Cases.Case> cases) {
      String experiment = "'" + side.experiment().name() + "'";
      experiments.add(experiment);
      // An expression must not meet other experiments' rows, on which it might fail.
      String sql =
          side.metric().matches("\\w+")
              ? side.metric()
              : "CASE WHEN experiment = " + experiment + " THEN (" + side.metric() + "\n) END";
      if (!columns.contains(sql)) {
        columns.add(sql);
      }
      int column = columns.indexOf(sql);
      for (Cases.Case each : cases) {
        for (Cell cell : code == Evidence.FIRST ? each.first() : each.second()) {
          uses.computeIfAbsent(cell.address(keys), address -> new ArrayList<>())
              .add(new ValueCollector.Use(entries.size(), each.label(), code, column));
        }
      }
      return () -> schema.fields()[column].dataType();
    }

    void start() {
      Dataset<Row> rows =
          results.sql(
              "SELECT %s FROM %s WHERE experiment IN (%s)"
                  .formatted(String.join(", ", columns), table, String.join(", ", experiments)));
      schema = rows.schema();
      parts.add(rows.javaRDD().mapPartitionsToPair(ValueCollector.ofTable(3 + keys.size(), uses)));
    }
  }
}
