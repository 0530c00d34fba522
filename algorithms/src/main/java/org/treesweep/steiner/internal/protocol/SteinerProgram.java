package org.treesweep.steiner.internal.protocol;

import java.util.stream.IntStream;
import org.treesweep.simulation.Message;
import org.treesweep.simulation.Program;

/** A node's program in a Steiner protocol. Its result is the node's own links in the tree. */
interface SteinerProgram<M extends Message> extends Program<M> {
  /** Tells a member to begin. */
  void start();

  /** Whether this node knows that the protocol has ended. */
  boolean isDone();

  /** The neighbours to which this node has a link in the tree. */
  IntStream branches();
}
