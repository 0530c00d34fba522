/**
 * The Spark session with its defaults, and small aids for code that runs in tasks. It uses no other
 * package of {@code jobs}.
 */
package org.treesweep.jobs.spark;
