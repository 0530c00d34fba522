/**
 * The {@code centers} and {@code churn} studies. Section and figure numbers refer to Thaler and
 * Ravishankar. It may use the rest of the family, {@code group}, {@code study}, {@code
 * delivery.internal}, and the exact Steiner solver as a reference.
 */
package org.treesweep.centers.internal.study;
