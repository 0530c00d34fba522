/**
 * Rules that shrink a Steiner problem and keep its optimum. It may use the package above, but
 * neither the heuristics nor the exact search.
 */
package org.treesweep.steiner.internal.algorithms.reductions;
