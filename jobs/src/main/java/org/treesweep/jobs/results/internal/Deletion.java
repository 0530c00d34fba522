package org.treesweep.jobs.results.internal;

import com.typesafe.config.Config;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.treesweep.jobs.results.RunFile;
import org.treesweep.jobs.storage.Folder;

/**
 * What an overwrite deletes: all results of a folder, or those of some experiments. It is noted in
 * {@code run.json} before the first file goes. From then on readers take these results as gone, and
 * the next run finishes a deletion that was killed.
 */
public record Deletion(boolean isAll, Set<String> experiments) {
  public static final Deletion NONE = new Deletion(false, Set.of());
  public static final Deletion ALL = new Deletion(true, Set.of());

  private static final String ALL_KEY = "deleting";
  private static final String EXPERIMENTS_KEY = "replacing";

  /** The deletion that is under way in a folder. */
  public static Deletion in(Folder folder) {
    return RunFile.in(folder).map(Deletion::in).orElse(NONE);
  }

  /** The deletion that a run file notes. */
  public static Deletion in(RunFile run) {
    Config content = run.content();
    return new Deletion(
        content.hasPath(ALL_KEY),
        content.hasPath(EXPERIMENTS_KEY)
            ? Set.copyOf(content.getStringList(EXPERIMENTS_KEY))
            : Set.of());
  }

  /**
   * The advice that computes some experiments anew, and deletes nothing else. It names those of
   * this deletion too, since they may be at fault as well.
   */
  public String advice(Collection<String> faulty) {
    Set<String> all = new TreeSet<>(experiments);
    all.addAll(faulty);
    return "give --only "
        + String.join(",", all)
        + " --overwrite (and no other --only) with a settings file that has "
        + (all.size() == 1 ? "this experiment" : "these experiments")
        + ". That deletes those rows alone, and computes them anew.";
  }

  public boolean covers(String experiment) {
    return isAll || experiments.contains(experiment);
  }

  public Deletion and(Deletion other) {
    Set<String> both = new HashSet<>(experiments);
    both.addAll(other.experiments);
    return new Deletion(isAll || other.isAll, both);
  }

  /** The keys that note it in {@code run.json}. */
  public Map<String, Object> keys() {
    return isAll
        ? Map.of(ALL_KEY, true)
        : experiments.isEmpty() ? Map.of() : Map.of(EXPERIMENTS_KEY, new TreeSet<>(experiments));
  }
}
