/**
 * A reader for each format, and {@code Formats}, the list that picks one by a file's content. A
 * reader only fills in a {@code RawNetwork}.
 *
 * <p>It may use {@code text}, {@code table}, {@code network} and {@code settings}.
 */
package org.treesweep.format.internal.reader;
