/**
 * The distributed Steiner algorithms as node programs: K-SPH and SPH of Bauer and Varma, and the
 * spanning tree of Gallager, Humblet and Spira. It may use the family's contract and {@code
 * simulation}.
 */
package org.treesweep.steiner.internal.protocol;
