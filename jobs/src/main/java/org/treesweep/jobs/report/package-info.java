/**
 * Writes what people read of a run: the figures' files, the page {@code report.html}, and the
 * export. It may use the plan, the results, curves, claims and figures, and none of them uses it.
 */
package org.treesweep.jobs.report;
