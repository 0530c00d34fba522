package org.treesweep.jobs.programs.internal;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.treesweep.jobs.text.Shell;
import org.treesweep.settings.BadInputException;

/** The programs that a command line or a caller has given. No other is ever run. */
public record Programs(List<ExternalProgram> all) implements Serializable {
  public static final Programs NONE = new Programs(List.of());

  public Programs {
    if (all.stream().map(ExternalProgram::name).distinct().count() < all.size()) {
      throw new BadInputException("--program: two programs have the same name; rename one.");
    }
  }

  public Optional<ExternalProgram> find(String name) {
    return all.stream().filter(program -> program.name().equals(name)).findFirst();
  }

  /** The files of a comma-separated list, as Spark's setting {@code spark.files} has it. */
  public static List<String> files(String list) {
    return Stream.of(list.split(",", -1))
        .map(String::strip)
        .filter(file -> !file.isEmpty())
        .toList();
  }

  /**
   * The files that spark-submit was given with {@code --files}, which it notes under either key.
   */
  public static List<String> submittedFiles() {
    return files(
        System.getProperty("spark.files", System.getProperty("spark.yarn.dist.files", "")));
  }

  /** The options that go before a command to ship these programs' files again. */
  public String shippingOptions() {
    String files =
        all.stream()
            .flatMap(program -> program.shipped().stream())
            .distinct()
            .collect(Collectors.joining(","));
    return files.isEmpty() ? "" : " --files " + Shell.quote(files);
  }

  /** The options that give these programs to a command again. */
  public List<String> options() {
    List<String> options = new ArrayList<>();
    all.forEach(program -> options.add("--program=" + program.name() + "=" + program.command()));
    all.stream()
        .map(ExternalProgram::timeout)
        .filter(timeout -> !timeout.equals(ExternalProgram.USUAL_TIMEOUT))
        .findFirst()
        .ifPresent(
            timeout ->
                options.add(
                    "--program-timeout="
                        + BigDecimal.valueOf(timeout.toMillis(), 3)
                            .stripTrailingZeros()
                            .toPlainString()));
    return options;
  }
}
