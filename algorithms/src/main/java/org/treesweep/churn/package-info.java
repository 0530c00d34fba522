/**
 * The catalog of the churn study, and nothing else. It may use {@code centers.internal.study},
 * where that study lies.
 */
package org.treesweep.churn;
