package org.treesweep.jobs.results.internal;

import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.treesweep.jobs.storage.Folder;

/** The files of a results folder that tasks wrote, known by their names from a user's own. */
public final class TaskFiles {
  private static final Pattern PART =
      Pattern.compile("[a-z][a-z0-9_]*/experiment=[^/]+/part-[0-9]{5,}-[0-9]{4,}\\.parquet");
  private static final Pattern NETWORK =
      Pattern.compile("networks/[^/]+/[0-9a-f]{16}\\.(graphml|gml|csv|stp)");

  private TaskFiles() {}

  /** The files that are named as tasks name theirs. */
  public static List<String> in(Folder folder) {
    return below(folder, "")
        .flatMap(table -> below(folder, table))
        .filter(name -> name.contains("/experiment=") || name.startsWith("networks/"))
        .flatMap(experiment -> below(folder, experiment))
        .filter(name -> PART.matcher(name).matches() || NETWORK.matcher(name).matches())
        .toList();
  }

  /** The experiment that such a file belongs to. */
  public static String experiment(String file) {
    return file.split("/", -1)[1].replace("experiment=", "");
  }

  /** The experiments that such files belong to, by name. */
  public static List<String> experiments(List<String> files) {
    return files.stream().map(TaskFiles::experiment).distinct().sorted().toList();
  }

  /** Whether a file of a table is named as tasks name theirs. */
  public static boolean isPart(String file) {
    return PART.matcher(file).matches();
  }

  /** Deletes some files, and then the folders that this leaves empty. */
  public static void delete(Folder folder, List<String> files) {
    SortedSet<String> folders = new TreeSet<>(Comparator.reverseOrder());
    for (String file : files) {
      folder.delete(file);
      for (int slash = file.indexOf('/'); slash > 0; slash = file.indexOf('/', slash + 1)) {
        folders.add(file.substring(0, slash));
      }
    }
    folders.stream().filter(name -> folder.list(name).isEmpty()).forEach(folder::delete);
  }

  private static Stream<String> below(Folder folder, String name) {
    return folder.isFolder(name)
        ? folder.list(name).keySet().stream()
            .map(entry -> name.isEmpty() ? entry : name + "/" + entry)
        : Stream.empty();
  }
}
