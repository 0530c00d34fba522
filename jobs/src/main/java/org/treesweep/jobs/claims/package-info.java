/**
 * Reads the claims that settings declare, measures each of their cases in the results, and writes
 * the verdicts to the {@code claims} table. It may use the plan, the results, the statistics and
 * Spark, and knows nothing of figures.
 */
package org.treesweep.jobs.claims;
