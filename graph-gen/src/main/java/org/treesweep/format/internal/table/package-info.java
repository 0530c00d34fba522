/**
 * Tables: rows from separated text and from workbooks, and the finding of a table's separator, its
 * header and the columns of a link's ends.
 *
 * <p>It may use {@code text} and {@code settings}, and {@code network} for the usual names of
 * weights.
 */
package org.treesweep.format.internal.table;
