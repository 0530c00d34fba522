/**
 * The statistics behind curves, claims and figures: means, quantiles, ratios of means, their
 * confidence intervals, and a fitted curve. It works on plain numbers, and may use Commons Math but
 * no Spark and no other package of the project.
 */
package org.treesweep.jobs.statistics.internal;
