/**
 * What Treesweep must know of the cluster manager and of spark-submit. It may use Spark and Hadoop,
 * and no stage of the pipeline.
 */
package org.treesweep.jobs.spark.internal;
