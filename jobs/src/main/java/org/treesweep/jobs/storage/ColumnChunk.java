package org.treesweep.jobs.storage;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One column of one row group, which hands its pages to Parquet's store of them. */
interface ColumnChunk {
  int PAGE_ROWS = 1 << 14;

  /**
   * Sets the value of a row. Rows come in order, and the first is always set.
   *
   * @return whether the column is constant so far. If so, rows with this very object may be left
   *     out
   */
  boolean set(int row, @Nullable Object value) throws IOException;

  /** Is called whenever another {@link #PAGE_ROWS} rows are set. */
  void endPage() throws IOException;

  /** About how much memory the column takes. */
  long bufferedBytes();

  /** Hands over what is left, now that the row group ends after so many rows. */
  void finish(int rows) throws IOException;
}
