/**
 * What all families share: an algorithm as a catalog offers it, the request for a tree, the checked
 * tree and its measures. It may use {@code group} and the module graph-gen, and no family.
 */
package org.treesweep.tree;
