/**
 * Scoring that the studies of several families share: the columns that compare a tree with the
 * Steiner optimum. It may use {@code tree} and {@code study}, and no family.
 */
package org.treesweep.delivery.internal;
