/**
 * Sums up every study's rows in the {@code curves} table: the statistics of each metric for each
 * algorithm and point. It may use the plan, the results, the statistics and Spark, and knows
 * nothing of claims or figures.
 */
package org.treesweep.jobs.curves;
