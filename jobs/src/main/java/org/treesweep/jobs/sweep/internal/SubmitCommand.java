package org.treesweep.jobs.sweep.internal;

import java.net.URI;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.treesweep.jobs.text.Shell;
import org.treesweep.settings.internal.Offer;

/** The start of a command that users are told to paste. */
public final class SubmitCommand {
  private SubmitCommand() {}

  /** The script, with the users' jars that the present command was given. */
  public static String withJars() {
    // spark-submit notes --jars under one of these keys. Without it, the catalogs show the jars.
    String jars =
        Stream.of("spark.repl.local.jars", "spark.yarn.dist.jars")
            .flatMap(key -> Stream.ofNullable(System.getProperty(key)))
            .flatMap(list -> Stream.of(list.split(",")))
            .map(SubmitCommand::path)
            .collect(Collectors.joining(","));
    if (jars.isEmpty()) {
      jars =
          Offer.catalogs().stream()
              .filter(catalog -> !Offer.isBuiltIn(catalog) && !catalog.plugins().isEmpty())
              .flatMap(
                  catalog ->
                      Stream.ofNullable(catalog.getClass().getProtectionDomain().getCodeSource()))
              .map(source -> path(source.getLocation().toString()))
              .distinct()
              .collect(Collectors.joining(","));
    }
    return "./submit.sh" + (jars.isEmpty() ? "" : " --jars " + Shell.quote(jars));
  }

  private static String path(String uri) {
    return uri.startsWith("file:") ? URI.create(uri.replace(" ", "%20")).getPath() : uri;
  }
}
