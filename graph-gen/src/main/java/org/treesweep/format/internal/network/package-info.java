/**
 * A network as its file states it, and the steps that make a topology of it: choosing weights,
 * finding coordinates and labels, and counting untidy links.
 *
 * <p>It may use {@code text}, {@code graph} and {@code settings}.
 */
package org.treesweep.format.internal.network;
