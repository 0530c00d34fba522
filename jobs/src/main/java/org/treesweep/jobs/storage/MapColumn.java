package org.treesweep.jobs.storage;

import java.util.Map;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.column.page.PageWriteStore;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/**
 * A column of maps, through Parquet's encoders. Each key and each value goes with its repetition
 * level, and its definition level: 0 for null, 1 for an empty map, and 2 for an entry.
 */
final class MapColumn implements ColumnChunk {
  private final ColumnWriteStore store;
  private final ColumnWriter keys;
  private final ColumnWriter values;

  /** The only field of a layout. */
  MapColumn(MessageType layout, PageWriteStore pages) {
    store = ParquetProperties.builder().build().newColumnWriteStore(layout, pages);
    keys = store.getColumnWriter(layout.getColumns().get(0));
    values = store.getColumnWriter(layout.getColumns().get(1));
  }

  @Override
  public boolean set(int row, @Nullable Object value) {
    Map<?, ?> map = value == null ? Map.of() : (Map<?, ?>) value;
    if (map.isEmpty()) {
      keys.writeNull(0, value == null ? 0 : 1);
      values.writeNull(0, value == null ? 0 : 1);
    }
    int repetition = 0;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      keys.write(Binary.fromString(entry.getKey().toString()), repetition, 2);
      values.write(Binary.fromString(entry.getValue().toString()), repetition, 2);
      repetition = 1;
    }
    store.endRecord();
    return false;
  }

  /** The encoders cut their own pages. */
  @Override
  public void endPage() {}

  @Override
  public long bufferedBytes() {
    return store.getBufferedSize();
  }

  @Override
  public void finish(int rows) {
    store.flush();
  }
}
