/**
 * The {@code steiner} study. It may use the family's contract, the exact solver as a reference,
 * {@code study} and {@code delivery.internal}.
 */
package org.treesweep.steiner.internal.study;
