package org.treesweep.jobs.sweep.internal;

/** A slice with the core-seconds that it took, or is expected to take. */
record Timed(Slice slice, double seconds) {}
