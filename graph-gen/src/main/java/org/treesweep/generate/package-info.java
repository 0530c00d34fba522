/**
 * Models of random topologies: the contract {@code Generator}, a class for each built-in model, and
 * the ways of drawing links that they share.
 *
 * <p>It may use {@code graph}, {@code random} and {@code settings}.
 */
package org.treesweep.generate;
