/**
 * Paints a network in one or more panels: it places the nodes, and draws links, badges and names.
 * It may use {@code svg} and the topology, and no results, SQL or statistics.
 */
package org.treesweep.jobs.figures.internal.network;
