package org.treesweep.jobs.results;

import java.util.HashMap;
import java.util.Map;
import org.treesweep.jobs.results.internal.ChunkLog;
import org.treesweep.jobs.results.internal.Deletion;
import org.treesweep.jobs.storage.Folder;

/**
 * Looks up which topologies a folder's finished trials ran on, so that a changed network file is
 * noticed.
 */
public final class UsedSources {
  private UsedSources() {}

  /** The id of each source of an experiment's point, by its name. Starts no Spark. */
  public static Map<String, String> of(Folder folder, String experiment, String point) {
    Map<String, String> ids = new HashMap<>();
    new ChunkLog(folder, Deletion.in(folder))
        .forEach(
            chunk ->
                chunk.done().stream()
                    .filter(
                        done -> done.experiment().equals(experiment) && done.point().equals(point))
                    .forEach(done -> ids.put(done.name(), done.source())));
    return ids;
  }
}
