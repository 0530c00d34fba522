/**
 * The {@code dynamic} and {@code dynamic-traces} studies, and the random walk of their groups. It
 * may use the family's contract, {@code study} and {@code group}.
 */
package org.treesweep.dynamic.internal.study;
