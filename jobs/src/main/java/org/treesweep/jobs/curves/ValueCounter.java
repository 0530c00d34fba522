package org.treesweep.jobs.curves;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.spark.Lazy;
import org.treesweep.jobs.spark.internal.Histogram;
import org.treesweep.jobs.spark.internal.Tally;
import scala.Tuple2;

/**
 * Runs on an executor, and counts how often each value of each metric occurs in each cell. A record
 * is keyed by the network, the experiment and the other texts of the cell, and holds a run of a
 * {@link Tally} for each metric.
 */
final class ValueCounter {
  /** These bound a task's memory, and the size of a record. Equal values count once. */
  private static final int VALUES_AT_ONCE = 1 << 20;

  private static final int CELLS_AT_ONCE = 1 << 17;
  private static final int VALUES_IN_RECORD = 1 << 15;

  private static final double[] NO_RUN = {};

  private final TaskContext task = TaskContext.get();
  private final Configuration hadoop;
  private final Map<Cell, Values> cells = new HashMap<>();
  private int held;

  /** The open file; null between two. */
  private @Nullable BlockReader open;

  private ValueCounter(Configuration hadoop) {
    this.hadoop = hadoop;
  }

  /** The records of a task's share of the files. */
  static Iterator<Tuple2<List<@Nullable String>, double[][]>> count(
      List<FileRange> ranges, Configuration hadoop) {
    ValueCounter counter = new ValueCounter(hadoop);
    counter.task.addTaskCompletionListener((TaskCompletionListener) ended -> counter.close());
    return Lazy.concat(ranges.size(), index -> counter.count(ranges.get(index)));
  }

  private Iterator<Tuple2<List<@Nullable String>, double[][]>> count(FileRange range) {
    BlockReader reader = reading(range, () -> new BlockReader(range, hadoop));
    open = reader;
    return Lazy.map(
        Lazy.concat(() -> open != null, () -> countBlock(range, reader).iterator()),
        values -> values.record(range.experiment()));
  }

  /** Counts a block of rows, and hands over the cells that are full, or all if they must go. */
  private List<Values> countBlock(FileRange range, BlockReader reader) {
    if (task.isInterrupted()) {
      throw new TaskKilledException();
    }
    int rows = reading(range, reader::next);
    Values[] ofRows = cellsOf(range, reader, rows);
    for (int metric = 0; metric < range.metrics().size(); metric++) {
      count(metric, reader.values(metric), ofRows);
    }
    if (rows == 0) {
      close();
    }
    List<Values> leaving = new ArrayList<>();
    if (rows == 0 || held >= VALUES_AT_ONCE || cells.size() >= CELLS_AT_ONCE) {
      leaving.addAll(cells.values());
      cells.clear();
      held = 0;
    } else {
      for (Values values : ofRows) {
        if (values.size >= VALUES_IN_RECORD && cells.remove(values.cell) != null) {
          held -= values.size;
          leaving.add(values);
        }
      }
    }
    return leaving;
  }

  private Values[] cellsOf(FileRange range, BlockReader reader, int rows) {
    Values[] ofRows = new Values[rows];
    Cell current = new Cell(new String[range.texts().size()]);
    for (int row = 0; row < rows; row++) {
      reader.texts(row, current.texts);
      Values values = cells.get(current);
      if (values == null) {
        values = new Values(new Cell(current.texts.clone()), range.metrics().size());
        cells.put(values.cell, values);
      }
      ofRows[row] = values;
    }
    return ofRows;
  }

  private void count(int metric, double[] numbers, Values[] ofRows) {
    for (int row = 0; row < numbers.length; row++) {
      if (!Double.isNaN(numbers[row]) && ofRows[row].histogram(metric).add(numbers[row])) {
        ofRows[row].size++;
        held++;
      }
    }
  }

  /** Parquet's own failures do not always name the file. */
  private static <T> T reading(FileRange range, Callable<T> step) {
    try {
      return step.call();
    } catch (Exception e) {
      throw new UncheckedIOException(range.uri() + " cannot be read", new IOException(e));
    }
  }

  private void close() {
    try (BlockReader unused = open) {
      open = null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The texts of a row as a key. It is looked up for every row, and a list would be far slower. */
  private static final class Cell {
    final @Nullable String[] texts;

    Cell(@Nullable String[] texts) {
      this.texts = texts;
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (String text : texts) {
        hash = 37 * hash + (text == null ? 0 : text.hashCode());
      }
      return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Cell cell && Arrays.equals(texts, cell.texts);
    }
  }

  /** The histograms of some rows of a cell, and how many different values they hold. */
  private static final class Values {
    final Cell cell;
    final @Nullable Histogram[] metrics;
    int size;

    Values(Cell cell, int metrics) {
      this.cell = cell;
      this.metrics = new Histogram[metrics];
    }

    Histogram histogram(int metric) {
      Histogram histogram = metrics[metric];
      if (histogram == null) {
        histogram = new Histogram();
        metrics[metric] = histogram;
      }
      return histogram;
    }

    Tuple2<List<@Nullable String>, double[][]> record(String experiment) {
      List<@Nullable String> names = new ArrayList<>(Arrays.asList(cell.texts));
      // The experiment is no column of a file, so it is put in after the network.
      names.add(1, experiment);
      double[][] runs = new double[metrics.length][];
      for (int metric = 0; metric < runs.length; metric++) {
        Histogram histogram = metrics[metric];
        runs[metric] = histogram == null ? NO_RUN : histogram.run();
      }
      return new Tuple2<>(names, runs);
    }
  }
}
