package org.treesweep.tree;

/** Is told of every message that a simulated protocol sends. */
@FunctionalInterface
public interface Trace {
  /** Ignores every message. */
  Trace NONE = (time, from, to, kind) -> {};

  /** One end-to-end message, sent at {@code time} in the topology's fixed-point unit. */
  void message(long time, int from, int to, String kind);
}
