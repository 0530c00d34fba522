package org.treesweep.jobs.curves;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.PairFlatMapFunction;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.spark.Lazy;
import scala.Tuple2;

/**
 * Runs on the executors, and counts how often each value of each metric occurs in each cell. A row
 * holds a struct of texts, which name its network and cell, and then its metrics. The output is
 * keyed by those texts and the metric's number, and holds piles of {@link PackedCounts}.
 */
record ValueCounter(int texts, int metrics)
    implements PairFlatMapFunction<Iterator<InternalRow>, List<@Nullable String>, double[][]> {
  /** Bounds a task's memory. Spark merges the tallies, on disk if need be. */
  private static final int ROWS_AT_ONCE = 1 << 18;

  private static final int TALLIES_AT_ONCE = 1 << 16;

  @Override
  public Iterator<Tuple2<List<@Nullable String>, double[][]>> call(Iterator<InternalRow> rows) {
    return Lazy.concat(rows::hasNext, () -> countSome(rows));
  }

  private Iterator<Tuple2<List<@Nullable String>, double[][]>> countSome(
      Iterator<InternalRow> rows) {
    Map<InternalRow, DoubleStream.Builder[]> cells = new HashMap<>();
    for (int count = 0;
        count < ROWS_AT_ONCE && cells.size() * metrics < TALLIES_AT_ONCE && rows.hasNext();
        count++) {
      InternalRow row = rows.next();
      InternalRow cell = row.getStruct(0, texts);
      DoubleStream.Builder[] values = cells.get(cell);
      if (values == null) {
        values =
            Stream.generate(DoubleStream::builder)
                .limit(metrics)
                .toArray(DoubleStream.Builder[]::new);
        cells.put(cell.copy(), values);
      }
      for (int metric = 0; metric < metrics; metric++) {
        if (!row.isNullAt(1 + metric)) {
          values[metric].add(row.getDouble(1 + metric));
        }
      }
    }
    Iterator<Map.Entry<InternalRow, DoubleStream.Builder[]>> counted = cells.entrySet().iterator();
    return Lazy.concat(counted::hasNext, () -> tallies(counted.next()));
  }

  private Iterator<Tuple2<List<@Nullable String>, double[][]>> tallies(
      Map.Entry<InternalRow, DoubleStream.Builder[]> cell) {
    List<Tuple2<List<@Nullable String>, double[][]>> tallies = new ArrayList<>();
    for (int metric = 0; metric < metrics; metric++) {
      double[] values = cell.getValue()[metric].build().toArray();
      if (values.length > 0) {
        List<@Nullable String> key = names(cell.getKey());
        key.add(Integer.toString(metric));
        tallies.add(new Tuple2<>(key, new double[][] {PackedCounts.of(values)}));
      }
    }
    return tallies.iterator();
  }

  private List<@Nullable String> names(InternalRow cell) {
    List<@Nullable String> names = new ArrayList<>();
    for (int i = 0; i < texts; i++) {
      names.add(cell.isNullAt(i) ? null : cell.getString(i));
    }
    return names;
  }
}
