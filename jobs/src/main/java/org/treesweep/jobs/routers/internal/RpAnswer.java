package org.treesweep.jobs.routers.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.treesweep.graph.Topology;
import org.treesweep.jobs.figures.NetworkDrawing;
import org.treesweep.jobs.figures.NetworkPanel;
import org.treesweep.jobs.text.TextTable;
import org.treesweep.rendezvous.Ipv4;
import org.treesweep.rendezvous.Levels;
import org.treesweep.rendezvous.LinkLoads;
import org.treesweep.rendezvous.Priorities;
import org.treesweep.rendezvous.RpProblem;
import org.treesweep.settings.Parameter;

/**
 * What the {@code rp} command reports for one network, as text, JSON or a picture: the levels of
 * candidate RPs, and their load beside that of the best-connected routers.
 */
public final class RpAnswer {
  /** In a picture, the levels from here down share one mark. */
  private static final int MOST_MARKS = 5;

  private final String file;
  private final String weight;
  private final RpProblem problem;
  private final Priorities priorities;
  private final LinkLoads loads;
  private final int[] bestConnected;
  private final LinkLoads bestConnectedLoads;

  public RpAnswer(String file, String weight, RpProblem problem) {
    this.file = file;
    this.weight = weight;
    this.problem = problem;
    priorities = problem.priorities();
    int[] top = levels().top();
    loads = problem.matrix().loads(top);
    bestConnected = Arrays.stream(problem.byDegree()).limit(top.length).sorted().toArray();
    bestConnectedLoads = problem.matrix().loads(bestConnected);
  }

  String file() {
    return file;
  }

  Topology topology() {
    return problem.topology();
  }

  public Levels levels() {
    return priorities.levels();
  }

  /** A router as people know it: its label, with its id where the two differ. */
  String name(int node) {
    String id = topology().id(node);
    String label = topology().label(node);
    return label.equals(id) ? id : label + " (" + id + ")";
  }

  public Map<String, Object> facts(Map<Ipv4, Integer> groups) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("file", file);
    facts.put(
        "levels",
        IntStream.range(0, levels().count())
            .mapToObj(level -> ids(levels().nodes(level)))
            .toList());
    facts.put("score", loads.score(problem.exponent()));
    facts.put("peak_load", loads.peak());
    facts.put("search", Parameter.spelling(priorities.search()));
    facts.put("local_neighbourhoods", priorities.localNeighbourhoods());
    facts.put("exponent", problem.exponent());
    facts.put("weight", weight);
    facts.put("best_connected", ids(bestConnected));
    facts.put("best_connected_score", bestConnectedLoads.score(problem.exponent()));
    facts.put("best_connected_peak_load", bestConnectedLoads.peak());
    if (!groups.isEmpty()) {
      Map<Ipv4, String> ids = new LinkedHashMap<>();
      groups.forEach((group, rp) -> ids.put(group, topology().id(rp)));
      facts.put("groups", ids);
    }
    return facts;
  }

  public String text(Map<Ipv4, Integer> groups) {
    TextTable table = new TextTable(List.of("priority", "routers (the lowest priority wins)"));
    for (int level = 0; level < levels().count(); level++) {
      table.add(level, names(levels().nodes(level)));
    }
    TextTable sets = new TextTable(List.of("RPs", "peak load", "score", "routers"));
    sets.add("priority 0", loads.peak(), score(loads), names(levels().top()));
    sets.add(
        "best connected",
        bestConnectedLoads.peak(),
        score(bestConnectedLoads),
        names(bestConnected));
    StringBuilder text =
        new StringBuilder(heading()).append("\n\n").append(table).append('\n').append(sets);
    if (!groups.isEmpty()) {
      TextTable mapped = new TextTable(List.of("group", "RP"));
      groups.forEach((group, rp) -> mapped.add(group, name(rp)));
      text.append('\n').append(mapped);
    }
    text.append('\n').append(meaningOfLoad()).append('\n');
    return text.toString();
  }

  public String svg() {
    NetworkDrawing drawing = new NetworkDrawing(topology(), "Candidate RPs of " + file);
    NetworkPanel chosen = panel(drawing, "Priority 0", loads);
    for (int level = 0; level < levels().count(); level++) {
      int mark = Math.min(level, MOST_MARKS - 1);
      boolean isShared = levels().count() > MOST_MARKS && mark == MOST_MARKS - 1;
      chosen.level(
          mark,
          "priority " + mark + (isShared ? " to " + (levels().count() - 1) : ""),
          levels().nodes(level));
    }
    panel(drawing, "As many best-connected routers", bestConnectedLoads)
        .level(MOST_MARKS, "best connected", bestConnected);
    return drawing.footnote(meaningOfLoad()).svg();
  }

  private NetworkPanel panel(NetworkDrawing drawing, String heading, LinkLoads shown) {
    BigDecimal peak = BigDecimal.valueOf(shown.peak()).round(new MathContext(4));
    return drawing
        .panel(heading + ": peak load " + peak.stripTrailingZeros().toPlainString())
        .loads(
            "link load", IntStream.range(0, topology().links()).mapToDouble(shown::of).toArray());
  }

  private String heading() {
    return String.format(
        Locale.ROOT,
        "%s: %d routers, %d with hosts, %d candidates; exponent %d; %s search among %d finalists%s",
        file,
        topology().nodes(),
        problem.hosts().length,
        problem.matrix().candidates().length,
        problem.exponent(),
        Parameter.spelling(priorities.search()),
        priorities.finalists(),
        priorities.localNeighbourhoods() == 0
            ? ""
            : "; neighbourhoods searched locally: " + priorities.localNeighbourhoods());
  }

  private String meaningOfLoad() {
    boolean hasCosts =
        IntStream.range(0, topology().links())
            .anyMatch(
                link -> topology().exact(topology().cost(link)).compareTo(BigDecimal.ONE) != 0);
    return "A link's load is the number of routers with hosts that cross it to reach an RP,"
        + " averaged over the RPs"
        + (hasCosts ? ", times the link's cost. With --cost hops, all links count alike." : ".");
  }

  /** A high exponent gives a score of thousands of digits. */
  private Object score(LinkLoads of) {
    BigDecimal score = of.score(problem.exponent()).round(new MathContext(6));
    return Math.abs(score.scale()) < 12 ? score : score.toString();
  }

  private List<String> ids(int[] nodes) {
    return Arrays.stream(nodes).mapToObj(topology()::id).toList();
  }

  private String names(int[] nodes) {
    return Arrays.stream(nodes).mapToObj(this::name).collect(Collectors.joining(", "));
  }
}
