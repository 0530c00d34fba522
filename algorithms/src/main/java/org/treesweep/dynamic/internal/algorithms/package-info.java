/**
 * The algorithms of Cho and Breen: one tree that grafts and prunes, and a weight function for each
 * algorithm. It may use the family's contract and {@code tree}, but no study.
 */
package org.treesweep.dynamic.internal.algorithms;
