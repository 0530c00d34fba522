package org.treesweep.jobs.sweep.internal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.storage.Schema;

/**
 * Takes a task's rows and files. A run writes them, a dry run counts them, and a replay prints
 * them.
 */
interface RowSink {
  /** Adds a row to an experiment's part of a table. The array is not kept. */
  Consumer<@Nullable Object[]> table(Schema schema, String experiment);

  /** Writes a text file, by its name in the results folder. */
  void file(String name, String text);
}
