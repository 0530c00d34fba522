/**
 * From bytes to text: unpacking, decoding, limits, lines, XML elements, names and numbers, and the
 * wording of errors about a file.
 *
 * <p>It knows no network format, and may use only {@code settings}.
 */
package org.treesweep.format.internal.text;
