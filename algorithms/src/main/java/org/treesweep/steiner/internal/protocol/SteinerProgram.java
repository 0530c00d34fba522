package org.treesweep.steiner.internal.protocol;

import java.util.stream.IntStream;
import org.treesweep.simulation.Message;
import org.treesweep.simulation.Program;

/** A node program whose result is its own links in a multicast tree. */
interface SteinerProgram<M extends Message> extends Program<M> {
  /** Tells a member to begin. */
  void start();

  /** Whether this node knows that the protocol has ended. */
  boolean isDone();

  /** The neighbours to which this node has a link in the tree. */
  IntStream branches();
}
