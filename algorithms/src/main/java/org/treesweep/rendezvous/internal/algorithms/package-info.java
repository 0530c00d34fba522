/**
 * Font and Mlynek's method: the rounds of elimination, and the exact and the local search for the
 * best subset of some candidates. It may use the family's contract, but no study.
 */
package org.treesweep.rendezvous.internal.algorithms;
