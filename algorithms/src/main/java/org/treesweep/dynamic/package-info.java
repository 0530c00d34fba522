/**
 * Shared trees that follow joins and leaves: the contract of such an algorithm, and the family's
 * catalog. The algorithms and studies lie in the {@code internal} packages below. It may use those
 * packages, {@code tree} and {@code group}.
 */
package org.treesweep.dynamic;
