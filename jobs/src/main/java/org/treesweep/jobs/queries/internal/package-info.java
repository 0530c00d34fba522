/**
 * What curves, claims and figures share to pick a study's rows: the cell, which names the rows
 * behind one point of a curve, and pieces of SQL. It may use {@code results} and Spark's SQL
 * parser.
 */
package org.treesweep.jobs.queries.internal;
