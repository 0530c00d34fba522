package org.treesweep.jobs.claims;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.spark.api.java.function.PairFlatMapFunction;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.plan.AxisValues;
import scala.Tuple2;

/**
 * Runs on the executors, and collects the values in a partition's rows for each case and network.
 * Its output is keyed by the number of a claim and the label of a case, and holds what {@link
 * Evidence#of} takes.
 */
record ValueCollector(Uses uses)
    implements PairFlatMapFunction<
        Iterator<Row>, Tuple2<Integer, String>, Tuple2<String, double[]>> {
  /**
   * Says that a column of a row is a value of a case, on the side with this code of {@link
   * Evidence}.
   */
  record Use(int claim, String label, int side, int column) implements Serializable {}

  /** Finds the uses of a row, whose first two columns are its trial and its network. */
  interface Uses extends Serializable {
    List<Use> of(Row row);
  }

  /** For a study's rows, which hold the trial, the network, a {@link Cell#address}, and metrics. */
  static ValueCollector ofTable(
      int addressLength, Map<List<@Nullable String>, List<Use>> byAddress) {
    return new ValueCollector(
        row -> {
          @Nullable String[] address = new String[addressLength];
          Arrays.setAll(
              address, i -> row.isNullAt(2 + i) ? null : AxisValues.spell(row.get(2 + i)));
          return byAddress.getOrDefault(Arrays.asList(address), List.of());
        });
  }

  /** For a query's rows, which hold the trial, network, label, value, and perhaps a denominator. */
  static ValueCollector ofQuery(int claim) {
    return new ValueCollector(
        row -> {
          String label = row.isNullAt(2) ? "" : row.getString(2);
          Use value = new Use(claim, label, Evidence.FIRST, 3);
          if (row.size() == 4) {
            return List.of(value);
          }
          return row.isNullAt(3) || row.isNullAt(4)
              ? List.of(new Use(claim, label, Evidence.MISSING, 3))
              : List.of(value, new Use(claim, label, Evidence.SECOND, 4));
        });
  }

  @Override
  public Iterator<Tuple2<Tuple2<Integer, String>, Tuple2<String, double[]>>> call(
      Iterator<Row> rows) {
    record Bin(int claim, String label, String network) {}
    Map<Bin, DoubleStream.Builder> bins = new HashMap<>();
    while (rows.hasNext()) {
      Row row = rows.next();
      for (Use use : uses.of(row)) {
        Object value = row.get(use.column);
        String network = row.isNullAt(1) ? Evidence.GENERATED : row.getString(1);
        bins.computeIfAbsent(new Bin(use.claim, use.label, network), bin -> DoubleStream.builder())
            .add(row.isNullAt(0) ? -1 : number(row.get(0)))
            .add(value == null ? Evidence.MISSING : use.side)
            .add(value == null ? 0 : number(value));
      }
    }
    return bins.entrySet().stream()
        .map(
            bin ->
                new Tuple2<>(
                    new Tuple2<>(bin.getKey().claim(), bin.getKey().label()),
                    new Tuple2<>(bin.getKey().network(), bin.getValue().build().toArray())))
        .iterator();
  }

  private static double number(Object value) {
    return value instanceof Boolean flag ? (flag ? 1 : 0) : ((Number) value).doubleValue();
  }
}
