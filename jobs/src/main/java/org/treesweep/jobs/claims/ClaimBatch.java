package org.treesweep.jobs.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import org.treesweep.jobs.results.Queries;
import org.treesweep.jobs.results.Results;
import org.treesweep.jobs.spark.Parcel;
import org.treesweep.jobs.statistics.internal.Relation;
import org.treesweep.settings.BadInputException;
import scala.Tuple2;

/**
 * Measures many claims in one Spark job. Each study's table is read once for all the claims that
 * name a metric, and the driver receives a few numbers for each case.
 */
final class ClaimBatch {
  private final Results results;
  private final Map<String, Scan> scans = new TreeMap<>();
  private final List<JavaPairRDD<Tuple2<Integer, String>, Tuple2<String, double[]>>> parts =
      new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();

  /** A claim of the batch. Only its results know the labels of a query. */
  private record Entry(
      Relation relation, Evidence.Gaps gaps, List<String> labels, List<Supplier<DataType>> types) {}

  private ClaimBatch(Results results) {
    this.results = results;
  }

  /** A measurement for each measure; or bad input if the SQL of any is wrong. */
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
    types.add(scan(measure.first()).add(measure.first(), Evidence.Side.FIRST, cases));
    if (measure.second() != null) {
      types.add(scan(measure.second()).add(measure.second(), Evidence.Side.SECOND, cases));
    }
    entries.add(
        new Entry(
            measure.relation(),
            Evidence.Gaps.DROP,
            cases.stream().map(Cases.Case::label).toList(),
            types));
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
      throw new BadInputException(
          "the query gives "
              + String.join(", ", names)
              + "; give trial, network and value, and nothing else but denominator and label.");
    }
    List<String> values = Stream.of("value", "denominator").filter(names::contains).toList();
    StructField[] fields = rows.schema().fields();
    if (!(fields[names.indexOf("trial")].dataType() instanceof IntegralType)) {
      throw new BadInputException("the query's trial is not a whole number; give one.");
    }
    String label = names.contains("label") ? "CAST(label AS STRING)" : "''";
    parts.add(
        rows.selectExpr(
                Stream.concat(Stream.of("trial", "CAST(network AS STRING)", label), values.stream())
                    .toArray(String[]::new))
            .javaRDD()
            .mapPartitionsToPair(new ValueCollector.OfQuery(entries.size())));
    entries.add(
        new Entry(
            values.size() == 1 ? Relation.ALONE : Relation.OVER,
            Evidence.Gaps.KEEP,
            List.of(),
            values.stream()
                .<Supplier<DataType>>map(name -> fields[names.indexOf(name)]::dataType)
                .toList()));
  }

  private Scan scan(ClaimSide side) {
    return scans.computeIfAbsent(side.experiment().table(), table -> new Scan(table, side.keys()));
  }

  private List<Measurement> run() {
    scans.values().forEach(Scan::start);
    List<Boolean> shares = entries.stream().map(ClaimBatch::isShare).toList();
    Relation[] relations = entries.stream().map(Entry::relation).toArray(Relation[]::new);
    Evidence.Gaps[] gaps = entries.stream().map(Entry::gaps).toArray(Evidence.Gaps[]::new);
    Map<Integer, SortedMap<String, Evidence>> found = new HashMap<>();
    parts.stream()
        .reduce(JavaPairRDD::union)
        .orElseThrow()
        .groupByKey(results.spark().sparkContext().defaultParallelism())
        .mapToPair(
            group ->
                new Tuple2<>(
                    group._1(),
                    new Parcel<>(
                        Evidence.of(
                            relations[group._1()._1()], gaps[group._1()._1()], group._2()))))
        .collect()
        .forEach(
            each ->
                found
                    .computeIfAbsent(each._1()._1(), claim -> new TreeMap<>())
                    .put(each._1()._2(), each._2().content()));
    List<Measurement> measurements = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      SortedMap<String, Evidence> evidence = found.getOrDefault(i, new TreeMap<>());
      List<String> labels = entries.get(i).labels;
      measurements.add(
          new Measurement(
              relations[i],
              shares.get(i),
              labels.isEmpty() ? List.copyOf(evidence.keySet()) : labels,
              evidence));
    }
    return measurements;
  }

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

  /** The one reading of a study's table. */
  private final class Scan {
    private final String table;
    private final List<String> keys;
    private final List<String> columns =
        new ArrayList<>(List.of("trial", "network", "experiment", "point_id", "variant"));
    private final Set<String> experiments = new TreeSet<>();
    private final Map<List<String>, List<ValueCollector.Use>> uses = new HashMap<>();
    private StructType schema = new StructType();

    Scan(String table, List<String> keys) {
      this.table = table;
      this.keys = keys;
      keys.forEach(key -> columns.add("`" + key + "`"));
    }

    /** Adds a side of the next claim, and gives its type once the scan has started. */
    Supplier<DataType> add(ClaimSide selection, Evidence.Side side, List<Cases.Case> cases) {
      String experiment = "'" + selection.experiment().name() + "'";
      experiments.add(experiment);
      // An expression must not meet other experiments' rows, on which it might fail.
      String sql =
          selection.metric().matches("\\w+")
              ? selection.metric()
              : "CASE WHEN experiment = " + experiment + " THEN (" + selection.metric() + "\n) END";
      if (!columns.contains(sql)) {
        columns.add(sql);
      }
      int column = columns.indexOf(sql);
      for (Cases.Case each : cases) {
        for (ClaimCell cell : side == Evidence.Side.FIRST ? each.first() : each.second()) {
          uses.computeIfAbsent(cell.address(keys), address -> new ArrayList<>())
              .add(new ValueCollector.Use(entries.size(), each.label(), side, column));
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
      parts.add(
          rows.javaRDD().mapPartitionsToPair(new ValueCollector.OfTable(3 + keys.size(), uses)));
    }
  }
}
