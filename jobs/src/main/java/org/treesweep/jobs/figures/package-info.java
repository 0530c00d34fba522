/**
 * Decides what each declared figure shows: it reads the settings, fetches the numbers from the
 * results, and hands them to the painters in its {@code internal} packages. It may use the plan,
 * the results, the statistics and Spark, and knows nothing of claims.
 */
package org.treesweep.jobs.figures;
