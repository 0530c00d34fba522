/**
 * The algorithms that pick a center centrally, their weight functions, and the scorer of the tree
 * about a center. Section numbers refer to Thaler and Ravishankar. It may use the family's contract
 * and {@code tree}, but no protocol and no study.
 */
package org.treesweep.centers.internal.algorithms;
