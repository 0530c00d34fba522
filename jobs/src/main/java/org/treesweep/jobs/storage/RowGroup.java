package org.treesweep.jobs.storage;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.hadoop.CodecFactory;
import org.apache.parquet.hadoop.ColumnChunkPageWriteStore;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** The rows of a Parquet file that are still in memory, as a {@link ColumnChunk} for each field. */
final class RowGroup {
  /** Small, since a task keeps a file open for each experiment. */
  static final long MOST_BYTES = 32 << 20;

  /** Readers share out a file by its row groups, however well its rows compress. */
  static final int MOST_ROWS = 1 << 20;

  private static final int ROWS_BETWEEN_CHECKS = 1 << 10;
  private static final Object UNSET = new Object();

  private final ColumnChunkPageWriteStore pages;
  private final ColumnChunk[] columns;

  /** The places of all columns: first those that are constant so far, and then the others. */
  private final int[] order;

  /** In that order, the very object that each constant column need not be told again. */
  private final @Nullable Object[] constants;

  private int constantColumns;
  private int rows;

  @SuppressWarnings("deprecation") // Spark 3.5's Parquet takes no other kind of compressor.
  RowGroup(Schema schema, MessageType layout, CodecFactory.BytesCompressor compressor) {
    pages =
        new ColumnChunkPageWriteStore(
            compressor,
            layout,
            new HeapByteBufferAllocator(),
            ParquetProperties.DEFAULT_COLUMN_INDEX_TRUNCATE_LENGTH);
    columns = new ColumnChunk[schema.fields().size()];
    for (int i = 0; i < columns.length; i++) {
      Schema.Field field = schema.fields().get(i);
      Type type = layout.getType(i);
      columns[i] =
          field.type() == Schema.Type.MAP
              ? new MapColumn(new MessageType(schema.table(), type), pages)
              : new ScalarColumn(
                  schema.table() + "." + field.name(),
                  field.type(),
                  type.asPrimitiveType(),
                  pages.getPageWriter(layout.getColumnDescription(new String[] {type.getName()})));
    }
    order = IntStream.range(0, columns.length).toArray();
    constants = new Object[columns.length];
    Arrays.fill(constants, UNSET);
    constantColumns = columns.length;
  }

  void add(@Nullable Object[] row) throws IOException {
    for (int i = constantColumns; i < order.length; i++) {
      columns[order[i]].set(rows, row[order[i]]);
    }
    for (int i = nextChange(row, 0); i < constantColumns; i = nextChange(row, i)) {
      setConstant(i, row[order[i]]);
    }
    if (++rows % ColumnChunk.PAGE_ROWS == 0) {
      for (ColumnChunk column : columns) {
        column.endPage();
      }
    }
  }

  boolean isFull() {
    return rows % ROWS_BETWEEN_CHECKS == 0
        && (rows == MOST_ROWS
            || Arrays.stream(columns).mapToLong(ColumnChunk::bufferedBytes).sum() > MOST_BYTES);
  }

  /** Appends the rows to a file, if there are any. */
  void writeTo(ParquetFileWriter file) throws IOException {
    if (rows > 0) {
      for (ColumnChunk column : columns) {
        column.finish(rows);
      }
      file.startBlock(rows);
      pages.flushToFileWriter(file);
      file.endBlock();
    }
  }

  /** The first constant column from here on for which a row has another object, if any. */
  private int nextChange(@Nullable Object[] row, int from) {
    int i = from;
    while (i < constantColumns && row[order[i]] == constants[i]) {
      i++;
    }
    return i;
  }

  /** Gives a constant column another object. If that makes it vary, it moves to the others. */
  private void setConstant(int i, @Nullable Object value) throws IOException {
    int column = order[i];
    constants[i] = value;
    if (!columns[column].set(rows, value)) {
      constantColumns--;
      order[i] = order[constantColumns];
      constants[i] = constants[constantColumns];
      order[constantColumns] = column;
    }
  }
}
