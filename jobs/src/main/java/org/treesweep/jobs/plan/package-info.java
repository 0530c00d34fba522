/**
 * Reads a settings file, checks it, and crosses its axes into the points of experiments. It reads
 * no topology and starts no Spark. It may use {@code storage}, and the contracts of studies and
 * algorithms.
 */
package org.treesweep.jobs.plan;
