/**
 * Writes values as text: CSV, JSON, plain tables, and escapes for markup and the shell. It may use
 * Commons CSV and Jackson, and no Spark and no other package of {@code jobs}.
 */
package org.treesweep.jobs.text;
