package org.treesweep.steiner.internal.algorithms.heuristics;

import org.treesweep.steiner.SteinerAlgorithm;

/** One of the central heuristics of Bauer and Varma, the best of which sets the competitiveness. */
public interface CentralHeuristic extends SteinerAlgorithm {
  @Override
  default Kind kind() {
    return Kind.CENTRAL;
  }
}
