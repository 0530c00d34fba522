/**
 * Finds an algorithm by its name, and finds what keeps some links from being a tree. It may use
 * {@code tree} and {@code graph-gen}, and knows no family.
 */
package org.treesweep.tree.internal;
