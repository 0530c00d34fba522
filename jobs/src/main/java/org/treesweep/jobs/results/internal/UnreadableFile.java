package org.treesweep.jobs.results.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file of a table cannot be read. That is no bad input: the file system may only be down, and a
 * claim must not take it for a fault of its query.
 */
public final class UnreadableFile extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final Pattern OF_A_TABLE =
      Pattern.compile("\\w+/experiment=[\\w-]+/[\\w.-]+\\.parquet");

  private UnreadableFile(String message, Throwable cause) {
    super(message, cause);
  }

  /** The failure with its cure, if it or any of its causes names a file of a table. */
  public static Optional<UnreadableFile> behind(Throwable failure) {
    List<String> messages =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
            .map(cause -> String.valueOf(cause.getMessage()))
            .toList();
    String reason = messages.get(messages.size() - 1).lines().findFirst().orElse("");
    return messages.stream()
        .flatMap(message -> OF_A_TABLE.matcher(message).results())
        .map(MatchResult::group)
        .findFirst()
        .map(
            file ->
                new UnreadableFile(
                    file + " cannot be read (" + reason + "). " + cure(file), failure));
  }

  private static String cure(String file) {
    if (TaskFiles.isPart(file)) {
      return "If it is damaged, restore it, or run again and "
          + Deletion.NONE.advice(List.of(TaskFiles.experiment(file)));
    }
    // Curves and claims are made again by any run, with no trial deleted.
    return file.endsWith("/part-0.parquet")
        ? "If it is damaged, restore it, or run again."
        : "Treesweep did not write it, so move it out of that folder.";
  }
}
