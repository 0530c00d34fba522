/**
 * A run from its plan to its report, in {@link org.treesweep.jobs.internal.Treesweep}. It may use
 * every stage of the pipeline, and only the command line uses it.
 */
package org.treesweep.jobs.internal;
