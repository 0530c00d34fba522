/**
 * The two engines that compute all-pairs distances for a batch of topologies: supersteps over one
 * GraphFrame, or a search inside each task. It may use {@code spark}, {@code storage} and {@code
 * graph-gen}, and knows nothing of studies.
 */
package org.treesweep.jobs.distances;
