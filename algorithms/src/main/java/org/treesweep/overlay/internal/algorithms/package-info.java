/**
 * R-DGA of Aharoni and Cohen, computed centrally, and the unrestricted trees that it is compared
 * with. It may use the family's contract, {@code group}, the dynamic contract and the Steiner
 * heuristic SPH, but no protocol and no study.
 */
package org.treesweep.overlay.internal.algorithms;
