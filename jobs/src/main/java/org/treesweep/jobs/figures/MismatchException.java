package org.treesweep.jobs.figures;

import org.treesweep.jobs.plan.Block;
import org.treesweep.settings.BadInputException;

/** Thrown if a figure names an axis, a value, an algorithm or a table that its experiment lacks. */
final class MismatchException extends BadInputException {
  private static final long serialVersionUID = 1;

  MismatchException(Block block, String key, String problemAndCure) {
    super(String.valueOf(block.error(key, problemAndCure).getMessage()));
  }
}
