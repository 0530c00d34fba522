/**
 * What the heuristics, the reductions and the exact search below it share: the problem instance,
 * the work budget, Voronoi regions, and helpers on primitive arrays. It may use only the module
 * graph-gen.
 */
package org.treesweep.steiner.internal.algorithms;
