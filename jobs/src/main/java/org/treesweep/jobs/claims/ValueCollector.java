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
import org.treesweep.jobs.plan.AxisValues;
import scala.Tuple2;

/**
 * Runs on the executors, and sorts the values in a partition's rows by case and network. Its output
 * is keyed by the number of a claim and the label of a case.
 */
abstract sealed class ValueCollector
    implements PairFlatMapFunction<
        Iterator<Row>, Tuple2<Integer, String>, Tuple2<String, double[]>> {
  private static final long serialVersionUID = 1;

  /** Where a value of a row goes. */
  record Use(int claim, String label, Evidence.Side side, int column) implements Serializable {}

  /** The uses of a row, which starts with its trial and its network. */
  abstract List<Use> uses(Row row);

  @Override
  public Iterator<Tuple2<Tuple2<Integer, String>, Tuple2<String, double[]>>> call(
      Iterator<Row> rows) {
    record Bin(int claim, String label, String network) {}
    Map<Bin, DoubleStream.Builder> bins = new HashMap<>();
    while (rows.hasNext()) {
      Row row = rows.next();
      for (Use use : uses(row)) {
        Object value = row.get(use.column);
        String network = row.isNullAt(1) ? Evidence.GENERATED : row.getString(1);
        bins.computeIfAbsent(new Bin(use.claim, use.label, network), bin -> DoubleStream.builder())
            .add(row.isNullAt(0) ? -1 : number(row.get(0)))
            .add((value == null ? Evidence.Side.MISSING : use.side).code())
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

  /** For a study's rows: trial, network, a {@link ClaimCell#address}, and then metrics. */
  static final class OfTable extends ValueCollector {
    private static final long serialVersionUID = 1;

    private final int addressLength;
    private final HashMap<List<String>, List<Use>> uses;

    OfTable(int addressLength, Map<List<String>, List<Use>> uses) {
      this.addressLength = addressLength;
      this.uses = new HashMap<>(uses);
    }

    @Override
    List<Use> uses(Row row) {
      String[] address = new String[addressLength];
      Arrays.setAll(address, i -> row.isNullAt(2 + i) ? "" : AxisValues.spell(row.get(2 + i)));
      return uses.getOrDefault(Arrays.asList(address), List.of());
    }
  }

  /** For a query's rows: trial, network, label, value, and perhaps denominator. */
  static final class OfQuery extends ValueCollector {
    private static final long serialVersionUID = 1;

    private final int claim;

    OfQuery(int claim) {
      this.claim = claim;
    }

    @Override
    List<Use> uses(Row row) {
      String label = row.isNullAt(2) ? "" : row.getString(2);
      Use value = new Use(claim, label, Evidence.Side.FIRST, 3);
      if (row.size() == 4) {
        return List.of(value);
      }
      return row.isNullAt(3) || row.isNullAt(4)
          ? List.of(new Use(claim, label, Evidence.Side.MISSING, 3))
          : List.of(value, new Use(claim, label, Evidence.Side.SECOND, 4));
    }
  }
}
