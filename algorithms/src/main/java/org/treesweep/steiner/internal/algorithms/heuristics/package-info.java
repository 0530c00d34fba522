/**
 * The heuristics that build a Steiner tree, and the local search that improves one. It may use the
 * family's contract and the package above, but neither the reductions nor the exact search.
 */
package org.treesweep.steiner.internal.algorithms.heuristics;
