/**
 * A deterministic simulator for protocols, in which a node sees only its own routing table and its
 * messages. It may use {@code tree} and the module graph-gen, and no family.
 */
package org.treesweep.simulation;
