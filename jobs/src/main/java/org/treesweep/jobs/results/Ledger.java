package org.treesweep.jobs.results;

import java.util.function.Consumer;
import org.treesweep.jobs.results.internal.ChunkLog;

/** The committed chunks of a results folder, for reading. */
public final class Ledger {
  /** The folder of files that no reader may see yet. */
  public static final String WORK = "_work";

  private final ChunkLog log;

  Ledger(ChunkLog log) {
    this.log = log;
  }

  /** The number of the chunk that will be committed next. */
  public int next() {
    return log.next();
  }

  /** Visits the committed chunks, oldest first. */
  public void forEach(Consumer<Chunk> visitor) {
    log.forEach(visitor);
  }
}
