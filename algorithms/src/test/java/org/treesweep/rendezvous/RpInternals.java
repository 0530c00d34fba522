package org.treesweep.rendezvous;

import org.treesweep.rendezvous.internal.algorithms.RpInstance;

/** Lets the tests of the internal packages see a problem from the inside. */
public final class RpInternals {
  private RpInternals() {}

  public static RpInstance of(RpProblem problem) {
    return problem.instance();
  }
}
