/**
 * Distances and routes in a topology: the tables, the kernels that compute them without Spark, and
 * the tie rule that makes each route unique.
 *
 * <p>It may use {@code graph} and {@code settings}.
 */
package org.treesweep.routing;
