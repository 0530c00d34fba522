package org.treesweep.jobs.routers.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The configuration lines of each candidate RP. A router's priority is its level, since in PIM the
 * lower value wins.
 */
public final class RouterLines {
  private static final int WORST_PRIORITY = 255;
  private static final int LONGEST_COMMENT = 100;

  private final RouterSyntax syntax;
  private final RpAnswer answer;
  private final RouterDirectory directory;
  private final List<Router> routers = new ArrayList<>();

  private record Router(int node, int priority, List<String> lines) {}

  public RouterLines(RouterSyntax syntax, RpAnswer answer, RouterDirectory directory) {
    this.syntax = syntax;
    this.answer = answer;
    this.directory = directory;
    for (int level = 0; level < answer.levels().count(); level++) {
      int priority = Math.min(level, WORST_PRIORITY);
      for (int node : answer.levels().nodes(level)) {
        List<String> lines =
            syntax.lines(
                priority, directory.addresses().get(node), directory.interfaces().get(node));
        routers.add(new Router(node, priority, lines));
      }
    }
  }

  /** What was assumed, a line each. */
  public List<String> notices() {
    List<String> notices = new ArrayList<>();
    long unnamed =
        routers.stream()
            .map(Router::node)
            .filter(node -> !directory.interfaces().containsKey(node))
            .filter(node -> syntax == RouterSyntax.IOS || !directory.addresses().containsKey(node))
            .count();
    if (unnamed > 0) {
      notices.add(
          String.format(
              Locale.ROOT,
              "%s: %d of %d candidates have no interface named, so each announces %s. See"
                  + " --interface and --interface-attribute.",
              answer.file(),
              unnamed,
              routers.size(),
              syntax.fallback()));
    }
    if (answer.levels().count() > WORST_PRIORITY + 1) {
      notices.add(
          answer.file() + ": PIM's priorities end at 255, which the levels from there on share.");
    }
    return notices;
  }

  public String text() {
    StringBuilder text = new StringBuilder(comment("Candidate RPs of " + answer.file()));
    syntax.caveats().forEach(caveat -> text.append(comment(caveat)));
    for (Router router : routers) {
      text.append("!\n").append(comment("Router " + answer.name(router.node)));
      router.lines.forEach(line -> text.append(line).append('\n'));
    }
    return text.toString();
  }

  public List<Map<String, Object>> facts() {
    List<Map<String, Object>> all = new ArrayList<>();
    for (Router router : routers) {
      Map<String, Object> facts = new LinkedHashMap<>();
      facts.put("id", answer.topology().id(router.node));
      facts.put("priority", router.priority);
      facts.put("lines", router.lines);
      all.add(facts);
    }
    return all;
  }

  /**
   * Only harmless ASCII gets through: a terminal obeys control characters, and both command lines
   * obey a question mark. A line is cut short, lest a full buffer break it in two.
   */
  private static String comment(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9 .,:'()/_-]", "_");
    if (plain.length() > LONGEST_COMMENT) {
      // The end of a file's path says most, and so does the id that ends a router's name.
      plain =
          plain.substring(0, LONGEST_COMMENT / 2)
              + "..."
              + plain.substring(plain.length() - LONGEST_COMMENT / 2);
    }
    return "! " + plain + "\n";
  }
}
