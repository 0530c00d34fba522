/**
 * The answer of the {@code rp} command, and the configuration lines that make routers follow it. It
 * may use the {@code rendezvous} family, {@code figures} and {@code text}, and starts no Spark.
 */
package org.treesweep.jobs.routers.internal;
