package org.treesweep.jobs.sweep.internal;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.treesweep.graph.Topology;

/**
 * A topology with the trials that run on it: one if it was generated, else any number.
 *
 * @param range the index of its range in its task
 * @param id the {@code topology_id}; null if there is no topology
 */
record TrialTopology(int range, int from, int to, @Nullable String id, @Nullable Topology topology)
    implements Serializable {}
