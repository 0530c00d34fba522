/**
 * Reading and writing network files. Start at {@code NetworkFile} to read one, and at {@code
 * NetworkWriter} to write one.
 *
 * <p>It may use {@code graph}, {@code settings} and its own internal packages, none of which refers
 * back to it.
 */
package org.treesweep.format;
