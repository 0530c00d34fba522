package org.treesweep.jobs.sweep.internal;

/** A range of trials with the core-seconds that it took, or is expected to take. */
record TimedRange(TrialRange range, double seconds) {}
