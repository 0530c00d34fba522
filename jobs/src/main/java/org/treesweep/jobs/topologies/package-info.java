/**
 * Where the topologies of a point come from: a generator with its settings, or checked network
 * files. It may use {@code plan}, {@code networks} and {@code storage}.
 */
package org.treesweep.jobs.topologies;
