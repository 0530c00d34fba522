package org.treesweep.jobs.curves;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * Reads a {@link FileRange} in blocks of rows. Spark SQL would take seconds to start, and would
 * spend time in every row on the many metrics that are null throughout.
 */
final class BlockReader implements AutoCloseable {
  static final int MOST_ROWS = 1 << 10;

  private final FileRange range;
  private final ParquetFileReader file;
  private final Iterator<BlockMetaData> groups;

  /**
   * The wanted columns that have any value in the current row group. A column that a later release
   * added is not in an older file at all.
   */
  private final Map<String, ColumnPages> columns = new HashMap<>();

  private final @Nullable String[][] texts;
  private final double[][] metrics;
  private long rowsLeft;

  BlockReader(FileRange range, Configuration hadoop) throws IOException {
    this.range = range;
    file =
        ParquetFileReader.open(
            HadoopInputFile.fromPath(new Path(range.uri()), hadoop),
            HadoopReadOptions.builder(hadoop)
                .withRange(range.start(), range.end())
                .usePageChecksumVerification()
                .build());
    groups = file.getRowGroups().iterator();
    texts = new String[range.texts().size()][MOST_ROWS];
    metrics = new double[range.metrics().size()][];
  }

  /** Reads the next block, and returns the number of its rows, which is 0 at the end. */
  int next() throws IOException {
    if (rowsLeft == 0 && groups.hasNext()) {
      begin(groups.next());
    }
    int rows = (int) Math.min(rowsLeft, MOST_ROWS);
    rowsLeft -= rows;
    for (int i = 0; i < texts.length; i++) {
      ColumnPages column = columns.get(range.texts().get(i));
      if (column == null) {
        Arrays.fill(texts[i], null);
      } else {
        column.read(texts[i], rows);
      }
    }
    for (int i = 0; i < metrics.length; i++) {
      ColumnPages column = columns.get(range.metrics().get(i));
      metrics[i] = new double[column == null ? 0 : rows];
      if (column != null) {
        column.read(metrics[i], rows);
      }
    }
    return rows;
  }

  /** Puts the texts of a row of the block into an array. */
  void texts(int row, @Nullable String[] cell) {
    for (int i = 0; i < cell.length; i++) {
      cell[i] = texts[i][row];
    }
  }

  /** A metric in each row of the block, with NaN for null; or nothing, if all of them are null. */
  double[] values(int metric) {
    return metrics[metric];
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void begin(BlockMetaData group) throws IOException {
    MessageType layout = file.getFileMetaData().getSchema();
    Map<String, Long> nulls = new LinkedHashMap<>();
    for (ColumnChunkMetaData column : group.getColumns()) {
      String name = column.getPath().toDotString();
      // The count is -1 where the file does not give it.
      long count = column.getStatistics().getNumNulls();
      if (count < group.getRowCount()
          && (range.texts().contains(name) || range.metrics().contains(name))) {
        nulls.put(name, count);
      }
    }
    MessageType wanted =
        new MessageType(
            layout.getName(), nulls.keySet().stream().map(layout::getType).toArray(Type[]::new));
    file.setRequestedSchema(wanted);
    PageReadStore pages = file.readNextRowGroup();
    columns.clear();
    for (ColumnDescriptor column : wanted.getColumns()) {
      String name = column.getPath()[0];
      columns.put(
          name,
          new ColumnPages(column, pages.getPageReader(column), nulls.getOrDefault(name, -1L) != 0));
    }
    rowsLeft = group.getRowCount();
  }
}
