package org.treesweep.jobs.claims;

import org.treesweep.jobs.statistics.internal.PairedSample;

/** How a claim's two sides make one number. */
enum Relation {
  /** The mean of the only side. */
  ALONE,
  /** The mean of the differences. */
  MINUS,
  /** The ratio of the means. */
  OVER;

  /** The sample of some units, given each one's value on the first side and on the second. */
  PairedSample sample(double[] first, double[] second) {
    return switch (this) {
      case ALONE -> PairedSample.forMean(first);
      case MINUS -> PairedSample.forDifference(first, second);
      case OVER -> PairedSample.forRatio(first, second);
    };
  }
}
