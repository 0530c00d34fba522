/**
 * The catalog of the distributed Steiner algorithms, and nothing else. It may use the Steiner
 * contract and {@code steiner.internal.protocol}, where those algorithms lie.
 */
package org.treesweep.protocol;
