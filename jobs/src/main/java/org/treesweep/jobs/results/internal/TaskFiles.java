package org.treesweep.jobs.results.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.treesweep.jobs.storage.Folder;

/** The files of a results folder that tasks wrote, known by their names from a user's own. */
public final class TaskFiles {
  private static final Pattern PART =
      Pattern.compile("[a-z][a-z0-9_]*/experiment=[^/]+/part-[0-9]{5,}-[0-9]{4,}\\.parquet");
  private static final Pattern NETWORK =
      Pattern.compile("networks/[^/]+/[0-9a-f]{16}\\.(graphml|gml|csv|stp)");

  private static final Pattern OF_ANY_TABLE =
      Pattern.compile("\\w+/experiment=[\\w-]+/[\\w.-]+\\.parquet");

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

  /** If a failure names a file of a table: that it cannot be read, why, and what to do. */
  public static Optional<String> unreadable(Throwable failure) {
    List<String> messages =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
            .map(cause -> String.valueOf(cause.getMessage()))
            .toList();
    return messages.stream()
        .flatMap(message -> OF_ANY_TABLE.matcher(message).results())
        .map(MatchResult::group)
        .findFirst()
        .map(
            file ->
                file
                    + " cannot be read ("
                    + messages.get(messages.size() - 1).lines().findFirst().orElse("")
                    + "). If it is damaged, restore it, or run again"
                    // Curves and claims are made again by any run, with no trial deleted.
                    + (file.endsWith("/part-0.parquet")
                        ? "."
                        : " and " + Deletion.NONE.advice(List.of(experiment(file)))));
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
