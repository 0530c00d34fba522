package org.treesweep.centers;

import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Count;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;
import org.treesweep.study.TooSmallException;
import org.treesweep.study.Trial;

/**
 * The size of the random groups in the centers, churn and rp-sets studies.
 *
 * @param members a number, or a share of the nodes
 * @param sources a number, or a share of the members
 */
public record GroupSize(Count members, Count sources) {
  public static final Parameter<Count> MEMBERS = Parameter.count("members", "members").orElse("10");
  public static final Parameter<Count> SOURCES =
      Parameter.count("sources", "sources").orElse("100%");

  /** Reads both parameters, and refuses more sources than members. */
  public static GroupSize of(Settings settings) {
    GroupSize size = new GroupSize(settings.get(MEMBERS), settings.get(SOURCES));
    if (!size.members.isShare() && size.sourcesOn(0) > size.membersOn(0)) {
      throw new BadSettingException(SOURCES, size.tooManySources(0));
    }
    return size;
  }

  public int membersOn(int nodes) {
    return members.of(nodes);
  }

  public int sourcesOn(int nodes) {
    return sources.of(membersOn(nodes));
  }

  /** Throws {@link TooSmallException} unless the group fits a network of this size. */
  public void check(int nodes) {
    if (membersOn(nodes) > nodes) {
      throw new TooSmallException(
          MEMBERS,
          String.format(
              "found %s members for %s nodes; give at most %s, or a share such as \"20%%\".",
              members, nodes, nodes));
    }
    if (sourcesOn(nodes) > membersOn(nodes)) {
      throw new TooSmallException(SOURCES, tooManySources(nodes));
    }
  }

  /** A trial's seed for a purpose, refined by the group's actual size and by nothing else. */
  public Seed seed(Trial trial, String purpose, int nodes) {
    return trial.seed(purpose).with(membersOn(nodes)).with(sourcesOn(nodes));
  }

  /** The trial's members in random order. The first of them are its sources. */
  public int[] draw(Trial trial, int nodes) {
    return Draws.distinct(seed(trial, "group", nodes).random(), nodes, membersOn(nodes));
  }

  private String tooManySources(int nodes) {
    String share = members.isShare() ? " (" + members + " of " + nodes + " nodes)" : "";
    return String.format(
        "found %s sources for %s members%s. Sources are members, so give at most %s, or a share of"
            + " the members such as \"50%%\".",
        sources, membersOn(nodes), share, membersOn(nodes));
  }
}
