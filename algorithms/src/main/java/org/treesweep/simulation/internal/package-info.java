/** What the messages of the built-in protocols share. It may use only {@code simulation}. */
package org.treesweep.simulation.internal;
