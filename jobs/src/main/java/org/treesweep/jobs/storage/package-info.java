/**
 * Folders and files on any file system that Hadoop knows, and the writer of Parquet files. It uses
 * no other package of {@code jobs}.
 */
package org.treesweep.jobs.storage;
