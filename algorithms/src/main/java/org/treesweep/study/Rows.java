package org.treesweep.study;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.treesweep.tree.Outcome;

/**
 * Receives the rows of a trial. A row's columns are read at once, so the row may change afterwards.
 */
public interface Rows<R> {
  /**
   * Adds a row.
   *
   * @param variant an entrant's {@link Entrant#variant}, or the name of a reference of the study's
   *     own
   * @param tree the tree behind the row, asked for at once and only if trees are to be written
   */
  void add(String variant, R row, @Nullable Supplier<Outcome> tree);

  /** Adds a row that stands for no single tree. */
  default void add(String variant, R row) {
    add(variant, row, null);
  }
}
