package org.treesweep.jobs.statistics.internal;

/** How a claim's two sides make one number. */
public enum Relation {
  /** The mean of the only side. */
  ALONE,
  /** The mean of the differences. */
  MINUS,
  /** The ratio of the means. */
  OVER
}
