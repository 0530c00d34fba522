/**
 * The sweep. On the driver, {@code SweepDriver} finds what a folder lacks and cuts it into chunks.
 * In a task, {@code TrialRunner} makes topologies, and the writers turn trials into rows. It may
 * use {@code plan}, {@code topologies}, {@code distances} and {@code results}, and knows no family.
 */
package org.treesweep.jobs.sweep.internal;
