package org.treesweep.jobs.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.treesweep.jobs.text.LocalFiles;
import org.treesweep.jobs.text.Shell;
import org.treesweep.settings.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The {@code init} command. */
@Command(name = "init", description = "Write a commented settings file to start from.")
final class InitCommand implements Callable<Integer> {
  private static final String SETTINGS =
      """
      # A sweep tries some algorithms on many networks and groups. This one runs as it is:
      #   ./submit.sh run FILE
      # The format is HOCON: key = value, { } around a block, [ ] around a list, # before a comment.
      # Put quotes around a path, and around any other text with a colon or a star in it.
      title = "My first sweep"

      # The same seed gives the same numbers.
      seed = 1

      experiments.first {
        title = "Trees by group size"

        # The study "compare" gives every algorithm the same groups, and measures them all in one way.
        study = compare

        # A trial is one random group on one network. More trials give narrower confidence intervals.
        trials = 50

        # Each trial gets a new random network of 50 routers, with 4 links a router on average.
        topology { generator = waxman, nodes = 50, degree = 4 }
        # To use your own network, put the next line in place of the one above. The path starts from
        # the folder of this file, and "./submit.sh inspect ours.gml" shows how a network is read.
        # topology { files = "ours.gml" }

        # The number of routers in a group. A list tries each value, and becomes the figure's x axis.
        members = [4, 6, 8]

        # spt joins the shortest paths from the source, rp-tree goes through a rendezvous point, and
        # sph is a Steiner heuristic, which looks for a cheap tree. "./submit.sh list" shows the others.
        algorithms = [spt, rp-tree, sph]
        # To add your own algorithm, put the next line in place of the one above.
        # algorithms = [spt, rp-tree, sph, mine]
        # Then say where it is, as a program in any language or as a Java class in a jar:
        #   ./submit.sh run FILE --program mine='python3 mine.py'
        #   ./submit.sh --jars mine.jar run FILE

        # Each figure draws one metric. The cost of a tree is the sum of its links' costs, and
        # avg_delay is the mean delay from the source to a receiver.
        figures.cost { metric = cost }
        figures.delay { metric = avg_delay }
      }
      """;

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The file to write, which must be new; sweep.conf by default.")
  private Path file = Path.of("sweep.conf");

  InitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    String word = Shell.quote(file.toString());
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInputException(
          file
              + ": exists already, and init never overwrites. Give the name of a new file:"
              + " ./submit.sh init other.conf");
    }
    // A line break in the name would end the comment that shows it.
    LocalFiles.create(file, SETTINGS.replace("FILE", word.replaceAll("\\R", " ")));
    terminal.out().println("Wrote " + file + ". Run it with:\n  ./submit.sh run " + word);
    return 0;
  }
}
