/**
 * R-DGA as a protocol: its messages, the programs of a member and of the source, and its
 * simulation. Section numbers refer to Aharoni and Cohen. It may use the family's contract and
 * algorithms, and {@code simulation}.
 */
package org.treesweep.overlay.internal.protocol;
