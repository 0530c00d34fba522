/**
 * Opens a network by its name: a local file, a file on any file system that Hadoop knows, or a
 * topology in a Parquet folder. It may use {@code format} and {@code storage}, and starts no Spark.
 */
package org.treesweep.jobs.networks;
