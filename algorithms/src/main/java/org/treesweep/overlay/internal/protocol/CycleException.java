package org.treesweep.overlay.internal.protocol;

import org.treesweep.settings.BadInputException;

/** Under the paper's own rules, overlapping requests made the protocol's links close a cycle. */
public final class CycleException extends BadInputException {
  private static final long serialVersionUID = 1;

  CycleException(String cycle) {
    super(cycle + ", so there is no tree. Remove rules=paper, or give a longer gap.");
  }
}
