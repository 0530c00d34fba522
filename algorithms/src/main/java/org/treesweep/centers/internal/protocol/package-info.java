/**
 * MIN-MEMB and HILLCLIMB as node programs, and their simulation. Section numbers refer to Thaler
 * and Ravishankar. It may use the family's contract and algorithms, and {@code simulation}.
 */
package org.treesweep.centers.internal.protocol;
