/**
 * How a results folder changes without losing anything to a kill: the records of its chunks, files
 * with a spare copy, and overwrites. It may use {@code results}, {@code storage} and {@code text}.
 */
package org.treesweep.jobs.results.internal;
