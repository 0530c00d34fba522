/**
 * The {@code overlay} study and its row. It may use the rest of the family, {@code group}, {@code
 * study}, {@code delivery.internal}, and the Steiner algorithms SPH and exact as references.
 */
package org.treesweep.overlay.internal.study;
