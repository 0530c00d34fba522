package org.treesweep.jobs.topologies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.treesweep.format.NetworkFile;
import org.treesweep.format.ReadOptions;
import org.treesweep.format.internal.text.InputFile;
import org.treesweep.generate.Generator;
import org.treesweep.graph.Topology;
import org.treesweep.jobs.networks.NetworkFiles;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.plan.Networks;
import org.treesweep.jobs.storage.Locations;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Choice;
import org.treesweep.settings.Parameter;

/**
 * Finds the sources that settings name. Every file is read once here, and only its shape is kept.
 */
public final class Sources {
  private static final String FILES = "files";
  private static final int MOST_NOTICES = 3;
  private static final int MOST_NOTICES_KEPT = 1000;

  private final Configuration hadoop;
  private final Consumer<String> notices;
  private final Map<List<Object>, List<Source>> known = new HashMap<>();

  /** Under the same keys, what was repaired, left out or chosen in reading the files. */
  private final Map<List<Object>, List<String>> remarks = new HashMap<>();

  private final Map<Source, FileDirections> directions = new HashMap<>();

  private final Set<Source> withTerminals = new HashSet<>();

  public Sources(Configuration hadoop, Consumer<String> notices) {
    this.hadoop = hadoop;
    this.notices = notices;
  }

  /** One source, or one for each network of some files. */
  public List<Source> of(Networks networks) {
    if (networks instanceof Networks.Generated generated) {
      Choice<Generator> choice = generated.choice().withoutDefaults();
      return List.of(
          new Source.Generated(
              choice.plugin().name(), choice.settings(), generated.identity(), generated.shape()));
    }
    if (networks instanceof Networks.FromFiles files) {
      return known.computeIfAbsent(
          key(files), unused -> files.block().at(FILES, () -> read(files)));
    }
    return List.of(new Source.None());
  }

  /** The notices about networks that {@link #of} has read, with more than were printed. */
  public List<String> notices(Networks networks) {
    return networks instanceof Networks.FromFiles files
        ? remarks.getOrDefault(key(files), List.of())
        : List.of();
  }

  /** What became of the directions of a source that {@link #of} gave. */
  public FileDirections directions(Source source) {
    return directions.getOrDefault(source, FileDirections.NONE);
  }

  /** Whether the file of a source that {@link #of} gave names terminals of its own. */
  public boolean hasTerminals(Source source) {
    return withTerminals.contains(source);
  }

  /** The settings with which files are opened. */
  public Configuration hadoop() {
    return hadoop;
  }

  private static List<Object> key(Networks.FromFiles files) {
    return List.of(
        files.block().texts(FILES),
        files.reading(),
        files.block().get(Networks.FromFiles.SKIP_BAD),
        files.block().get(Networks.FromFiles.SKIP_COPIES));
  }

  private List<Source> read(Networks.FromFiles files) {
    List<String> kept = new ArrayList<>();
    remarks.put(key(files), kept);
    Consumer<String> tell = notices.andThen(kept::add);
    ReadOptions options = ReadOptions.of(files.reading());
    List<String> bad = new ArrayList<>();
    List<String> locations = locations(files.block(), bad);
    Function<String, String> names = names(locations);
    List<Source> sources = new ArrayList<>();
    SortedMap<String, Integer> weights = new TreeMap<>();
    List<String> untidy = new ArrayList<>();
    RepeatedNetworks copies = new RepeatedNetworks();
    boolean skipsCopies = files.block().get(Networks.FromFiles.SKIP_COPIES);
    for (String location : locations) {
      try {
        NetworkFile file = NetworkFiles.read(location, options, () -> hadoop);
        Topology topology = file.largest().topology();
        if (copies.isCopy(names.apply(location), topology) && skipsCopies) {
          continue;
        }
        Source source =
            Source.Real.of(location, options, names.apply(location), file.weight(), topology);
        sources.add(source);
        directions.put(source, FileDirections.of(file));
        if (!file.terminals().isEmpty()) {
          withTerminals.add(source);
        }
        weights.merge(file.weight(), 1, Integer::sum);
        untidy.addAll(file.notices());
      } catch (BadInputException e) {
        bad.add(e.getMessage());
      }
    }
    if (!bad.isEmpty()) {
      String list = bad.size() + " of the files cannot be read";
      if (sources.isEmpty() || !files.block().get(Networks.FromFiles.SKIP_BAD)) {
        throw new BadInputException(
            list
                + ". Mend them, or set topology.skip-bad = true.\n  "
                + String.join("\n  ", bad)
                + optionsAsKeys(bad, "\n"));
      }
      tell.accept(list + ", and are skipped:\n  " + String.join("\n  ", bad));
    }
    copies
        .describe()
        .ifPresent(
            found ->
                tell.accept(
                    found
                        + (skipsCopies
                            ? " They are left out."
                            : " Each counts as one more network, which makes intervals too narrow;"
                                + " set topology.skip-copies = true.")));
    first(untidy, MOST_NOTICES).forEach(notices);
    kept.addAll(first(untidy, MOST_NOTICES_KEPT));
    tell.accept(
        "Read "
            + InputFile.counted(sources.size(), "network")
            + ". Weights: "
            + weights.entrySet().stream()
                .map(entry -> entry.getKey() + " in " + entry.getValue())
                .collect(Collectors.joining(", "))
            + "."
            + optionsAsKeys(Stream.concat(untidy.stream(), bad.stream()).toList(), " "));
    return sources;
  }

  /** The readers advise options of the command line, which a sweep does not take. */
  private static String optionsAsKeys(List<String> messages, String gap) {
    return ReadOptions.PARAMETERS.stream()
        .map(Parameter::name)
        .filter(name -> messages.stream().anyMatch(message -> message.contains(" --" + name)))
        .findFirst()
        .map(
            name ->
                gap
                    + "In a sweep, give an option such as --"
                    + name
                    + " as the setting topology."
                    + name
                    + ".")
        .orElse("");
  }

  private static List<String> first(List<String> notices, int most) {
    return notices.size() <= most
        ? notices
        : Stream.concat(
                notices.stream().limit(most),
                Stream.of(
                    (notices.size() - most)
                        + " more notices like these; inspect shows those of each file."))
            .toList();
  }

  private List<String> locations(Block block, List<String> bad) {
    Set<String> locations = new TreeSet<>();
    if (block.texts(FILES).isEmpty()) {
      throw new BadInputException("the list is empty; give a path or a glob.");
    }
    for (String pattern : block.texts(FILES)) {
      List<String> matches = Locations.glob(pattern, hadoop);
      if (matches.isEmpty()) {
        throw new BadInputException(
            "'"
                + pattern
                + "' matches no file. Give a path or glob from the folder of the settings file, or"
                + " from the working folder.");
      }
      for (String match : matches) {
        try {
          locations.addAll(NetworkFiles.expand(match, () -> hadoop));
        } catch (BadInputException e) {
          bad.add(e.getMessage());
        }
      }
    }
    return List.copyOf(locations);
  }

  /**
   * A network goes by its file's name; where two share one, by its path from their common folder.
   */
  private static Function<String, String> names(List<String> locations) {
    Function<String, String> fileName =
        location -> location.substring(location.lastIndexOf('/') + 1);
    Map<String, List<String>> namesakes =
        locations.stream().collect(Collectors.groupingBy(fileName));
    return location ->
        location.substring(
            commonFolder(Objects.requireNonNull(namesakes.get(fileName.apply(location)))).length());
  }

  /** The longest folder that holds all of some sorted locations, with its slash. */
  private static String commonFolder(List<String> locations) {
    String common = locations.get(0);
    do {
      common = common.substring(0, common.lastIndexOf('/', common.length() - 2) + 1);
    } while (!common.isEmpty() && !locations.get(locations.size() - 1).startsWith(common));
    return common;
  }
}
