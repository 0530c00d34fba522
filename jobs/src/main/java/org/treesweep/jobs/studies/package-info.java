/**
 * The released entry points of the sweep. Each forwards to {@code sweep.internal}, where the work
 * is done, and the studies themselves live with their families.
 */
package org.treesweep.jobs.studies;
