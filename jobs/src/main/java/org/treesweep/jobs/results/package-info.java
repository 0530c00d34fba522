/**
 * A results folder: held for writing by one run ({@code Workspace}), or opened for reading in SQL
 * ({@code Results}). It may use {@code plan}, {@code storage}, {@code statistics} and {@code text}.
 */
package org.treesweep.jobs.results;
