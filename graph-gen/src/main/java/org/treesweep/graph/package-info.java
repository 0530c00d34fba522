/**
 * The topology that every algorithm works on, with its builder, a heap of nodes and union-find.
 *
 * <p>It may use {@code random} and {@code settings}.
 */
package org.treesweep.graph;
