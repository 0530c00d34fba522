package org.treesweep.jobs.cli;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.treesweep.format.NetworkFile;
import org.treesweep.format.ReadOptions;
import org.treesweep.format.internal.group.GroupFile;
import org.treesweep.jobs.networks.NetworkFiles;
import org.treesweep.jobs.spark.Spark;
import org.treesweep.jobs.storage.Locations;
import org.treesweep.jobs.text.Shell;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Settings;
import picocli.CommandLine.Option;

/** The options of every command that reads network files. */
final class NetworkOptions {
  /**
   * Hadoop's settings for a path: for a URI, those that a run would have. It is a class of its own,
   * so that Hadoop and Spark are loaded only when the path needs them.
   */
  private record HadoopFor(String path) implements Supplier<Configuration> {
    @Override
    public Configuration get() {
      return path.contains(":/") ? Spark.hadoop() : new Configuration();
    }
  }

  private final Map<String, String> given = new HashMap<>();

  /**
   * For a command whose default is {@code --directions keep}. It sets its mixin's field to this.
   */
  static NetworkOptions keepingDirections() {
    NetworkOptions options = new NetworkOptions();
    options.directions("keep");
    return options;
  }

  @Option(
      names = "--directions",
      paramLabel = "lighter|keep|strict",
      description =
          "Where a link's directions differ: use the lighter for both, or keep each. With strict, a"
              + " direction that is not listed does not exist. The default is keep for compare and"
              + " load, and else lighter.")
  void directions(String value) {
    given.put("directions", value);
  }

  @Option(
      names = "--ties",
      paramLabel = "lowest-node|lowest-address|highest-address",
      description =
          "Which of several equally short routes is taken. FRRouting takes the next hop with the"
              + " lowest address, and Cisco the highest. The default needs no addresses.")
  void ties(String value) {
    given.put("ties", value);
  }

  @Option(
      names = "--weight",
      paramLabel = "auto|hops|geo|ATTRIBUTE",
      description =
          "A link's delay. auto takes the file's own weight, else great-circle km, else hops.")
  void weight(String value) {
    given.put("weight", value);
  }

  @Option(
      names = "--cost",
      paramLabel = "hops|geo|ATTRIBUTE",
      description = "A link's cost, if it is not its delay.")
  void cost(String value) {
    given.put("cost", value);
  }

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where a number such as 1,250 leaves it open.")
  void decimal(String value) {
    given.put("decimal", value);
  }

  @Option(
      names = "--separator",
      paramLabel = "NAME",
      description = "What separates a table's cells: comma, semicolon, tab, pipe or space.")
  void separator(String value) {
    given.put("separator", value);
  }

  @Option(names = "--header", paramLabel = "yes|no", description = "Whether a table has a header.")
  void header(String value) {
    given.put("header", value);
  }

  @Option(
      names = "--ends",
      paramLabel = "A,B",
      description = "The two columns that hold a link's ends, by name or number.")
  void ends(String value) {
    given.put("ends", value);
  }

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "The file's format where its content leaves doubt, such as edge-list, matrix or"
              + " adjacency-list.")
  void format(String value) {
    given.put("format", value);
  }

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  void sheet(String value) {
    given.put("sheet", value);
  }

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of text that is not Unicode; windows-1252 by default.")
  void encoding(String value) {
    given.put("encoding", value);
  }

  /** What a reader makes of some other file that a command is given, on any file system. */
  static <T> T read(String path, Function<InputStream, T> reader) {
    return Locations.read(path, new HadoopFor(path), reader);
  }

  /** Reads a group file, and prints its notices. */
  static GroupFile readGroups(String path, Terminal terminal) {
    GroupFile groups = read(path, in -> new GroupFile(path, in));
    groups.notices().forEach(notice -> terminal.notice("notice: " + notice));
    return groups;
  }

  /** Reads the one network at a path, and prints its notices. */
  NetworkFile read(String file, Terminal terminal) {
    NetworkFile network;
    try {
      network = NetworkFiles.read(file, options(), new HadoopFor(file));
    } catch (BadInputException e) {
      throw file.endsWith(".conf")
          ? new BadInputException(
              e.getMessage()
                  + "\n"
                  + "  This command takes a network. If that is a settings file, write ./submit.sh"
                  + " run "
                  + Shell.quote(file)
                  + ".")
          : e;
    }
    network.notices().forEach(notice -> terminal.notice("notice: " + notice));
    return network;
  }

  /**
   * Does some work for each network at each path, and returns the exit status. A bad one is
   * reported, and the others are still done.
   */
  int each(List<String> paths, Terminal terminal, BiConsumer<String, NetworkFile> work) {
    options();
    int status = 0;
    for (String path : paths) {
      List<String> names = new ArrayList<>();
      status |=
          terminal.each(
              List.of(path), one -> names.addAll(NetworkFiles.expand(one, new HadoopFor(one))));
      status |= terminal.each(names, name -> work.accept(name, read(name, terminal)));
    }
    return status;
  }

  private ReadOptions options() {
    return ReadOptions.of(Settings.of(ReadOptions.PARAMETERS, given));
  }
}
