/**
 * The base class of the built-in studies. It may use {@code study} and the module graph-gen, and no
 * family.
 */
package org.treesweep.study.internal;
