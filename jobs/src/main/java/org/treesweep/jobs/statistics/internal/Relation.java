package org.treesweep.jobs.statistics.internal;

/** How the two values of each pair in a sample are made into one estimate. */
public enum Relation {
  /** The mean of the first values. */
  ALONE,
  /** The mean of the differences. */
  MINUS,
  /** The ratio of the means. */
  OVER
}
