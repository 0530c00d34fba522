/**
 * Seeds, and samples drawn from their streams. Every random number of a run starts here.
 *
 * <p>It uses no other package of Treesweep.
 */
package org.treesweep.random;
