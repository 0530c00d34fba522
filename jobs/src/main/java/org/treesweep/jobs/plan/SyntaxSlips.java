package org.treesweep.jobs.plan;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the usual slips in a settings file that HOCON's parser has refused. The parser tells where
 * it gave up, which is often a line or a whole file after the slip, and in terms of its tokens.
 */
final class SyntaxSlips {
  /** Quoted texts, substitutions and comments, in which any character may stand. */
  private static final Pattern OPAQUE =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"+|\"(?:[^\"\\\\\\n"
              + "]++|\\\\[^\\n"
              + "])*+\"|\\$\\{[^{}\\n"
              + "]*+}|(?:#|//)[^\\n"
              + "]*+");

  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:[\"\\\\/bfnrt]|u\\p{XDigit}{4})");
  private static final int MOST_SHOWN = 160;
  private static final String QUOTE_IT =
      "a text with any of : = * ? ! @ & ^ + $ \\ or // in it needs straight double quotes, as in"
          + " \"zoo/*.gml\" or \"sopt:omega=0.7\".";

  /** A slip that shows in one line, of which the quoted texts and the comments are blanked. */
  private record Rule(String pattern, String cure) {}

  private static final List<Rule> ANYWHERE =
      List.of(
          new Rule(
              "(^|\\s)/\\*(\\s|\\*|$)|^\\s*[;%]",
              "a comment starts with #, and runs to the end of its line."),
          new Rule(",\\s*,|[\\[{]\\s*,", "a comma has no value before it. Remove the comma."),
          new Rule(
              "\\$[A-Za-z]",
              "to use another key's value, write ${key}. Put any other text with a $ in double"
                  + " quotes."));

  /** The rules for a line that starts with a key, and not within a list. */
  private static final List<Rule> OF_KEYS =
      List.of(
          new Rule(
              "^\\s*\\[[\\w.-]+]\\s*$",
              "a block is written with braces, as in experiments.first { ... }."),
          new Rule("^\\s*- ", "a list is written in brackets, as in algorithms = [spt, sph]."),
          new Rule(
              "^\\s*(\\./|[^=:{]*\\s[^=:{]*\\.(\\s|$))", "if this is a comment, start it with #."),
          new Rule("==|:=|=>", "a key and its value have one = between them."),
          new Rule(
              "[=:]\\s*[({][^=:{}()]*,[^=:{}()]*[)}]",
              "a list is written in square brackets, as in members = [5, 10]."),
          new Rule(
              "[=:]\\s*-?\\d+,\\d+\\s*(}|$|,)",
              "a comma ends a value. Write decimals with a point, as in 3.5, thousands without a"
                  + " mark, and a list in brackets, as in [5, 10]."),
          new Rule(
              "[=:][^=:{}\\[\\]]*,\\s*[^\\s=:{}\\[\\],]+\\s*(}|$|,)",
              "a comma ends a value. Write a list in brackets, as in [spt, sph], and a text with a"
                  + " comma in double quotes."),
          new Rule(
              "[=:]\\s*[^\\s=:{\\[,]+\\s+[\\w.-]+\\s*=",
              "two keys on one line need a comma between them."),
          new Rule(
              "^\\s*[A-Za-z][\\w.-]*(\\s*\\[|\\s+[^\\s=:{+][^=:{]*$)",
              "a key needs an = before its value, as in trials = 100."),
          new Rule(
              "(^|[{,])\\s*[A-Za-z][\\w.-]*\\s+[^\\s=:{}+,]+\\s*[,{}]",
              "a key needs an = before its value, as in trials = 100."),
          new Rule(
              "(}|[=:]\\s*[^\\s=:{,]+)\\s+[A-Za-z][\\w.-]*\\s*\\{",
              "two keys on one line need a comma between them."),
          new Rule("[=:]\\s*(,|}|$)", "the key has no value. Give it one, or remove it."));

  private static final Rule UNQUOTED =
      new Rule("[=:][^,{]*[=:]|\\[[^\\]{]*[=:]|[*?!@&^`\\\\]|\\+(?![=\\d])", QUOTE_IT);

  /** A bracket or brace that is open. */
  private record Open(char mark, int line) {}

  private final String location;
  private final String text;
  private final List<String> lines;
  private final List<String> blanked;

  /** The lines that start within a list. */
  private final BitSet inList = new BitSet();

  private SyntaxSlips(String location, String text) {
    this.location = location;
    this.text = text;
    lines = List.of(text.split("\n", -1));
    blanked =
        List.of(
            OPAQUE
                .matcher(text)
                .replaceAll(
                    found ->
                        (found.group().matches("(?s)[#/].*") ? "" : "T")
                            + found.group().replaceAll("[^\n]", ""))
                .split("\n", -1));
  }

  /** A message for the slip that made the parser give up at a line, if it is a usual one. */
  static Optional<String> find(String location, String text, int line) {
    if (location.matches("(?is).*\\.(gml|graphml|gexf|csv|tsv|stp|dot|xlsx|ods)(\\.gz)?")) {
      return Optional.of(
          location
              + ": is not a settings file. To run a sweep on a network, write one with ./submit.sh"
              + " init, and name the network in it: topology { files = \"ours.gml\" }.");
    }
    SyntaxSlips slips = new SyntaxSlips(location, text);
    int last = Math.max(0, Math.min(line, slips.lines.size()) - 1);
    return slips.quotes(last).or(slips::brackets).or(() -> slips.near(last));
  }

  private Optional<String> quotes(int last) {
    for (int line = 0; line <= last; line++) {
      if (blanked.get(line).contains("\"")) {
        return at(line, "a double quote is never closed. End the text with \" on the same line.");
      }
    }
    return OPAQUE
        .matcher(text)
        .results()
        .filter(
            found ->
                found.group().matches("(?s)\"(?!\"\").*")
                    && ESCAPE.matcher(found.group()).replaceAll("").contains("\\"))
        .findFirst()
        .flatMap(
            found ->
                at(
                    (int) text.substring(0, found.start()).chars().filter(c -> c == '\n').count(),
                    "in quotes, a backslash starts an escape. Write a path with /, or write each"
                        + " backslash twice."));
  }

  /**
   * Pairs the brackets and braces. Where one is missing, the rest still pair up, but wrongly, so
   * the first pair that goes against the indentation tells where it is.
   */
  private Optional<String> brackets() {
    Deque<Open> open = new ArrayDeque<>();
    Open closedLate = null;
    int closedEarly = -1;
    for (int line = 0; line < blanked.size(); line++) {
      inList.set(line, !open.isEmpty() && open.element().mark == '[');
      for (char mark : blanked.get(line).replaceAll("[^\\[\\]{}]", "").toCharArray()) {
        if (mark == '{' || mark == '[') {
          open.push(new Open(mark, line));
          continue;
        }
        char partner = mark == '}' ? '{' : '[';
        if (open.stream().noneMatch(each -> each.mark == partner)) {
          int head = mark == '}' && closedEarly < 0 ? headOf(line) : -1;
          if (head >= 0) {
            return at(
                head,
                "the block that ends on line "
                    + (line + 1)
                    + " has no {. Add one here, or remove that }.");
          }
          return at(
              mark == '}' && closedEarly >= 0 ? closedEarly : line,
              "a "
                  + mark
                  + " has no "
                  + partner
                  + " before it. Remove it, or add the "
                  + partner
                  + ".");
        }
        Open last = open.pop();
        if (last.mark != partner) {
          return unclosed(closedLate != null && closedLate.mark == last.mark ? closedLate : last);
        }
        boolean startsLine = blanked.get(line).strip().charAt(0) == mark;
        if (closedLate == null && startsLine && indent(line) < indent(last.line)) {
          closedLate = last;
        }
        if (closedEarly < 0 && indent(line) > indent(last.line) && mark == '}') {
          closedEarly = line;
        }
      }
    }
    return open.isEmpty()
        ? Optional.empty()
        : unclosed(
            closedLate != null && closedLate.mark == open.element().mark
                ? closedLate
                : open.element());
  }

  /**
   * The line that a closing brace is indented like, if deeper lines follow it and it opens nothing.
   */
  private int headOf(int end) {
    int line = end - 1;
    while (line >= 0 && (blanked.get(line).isBlank() || indent(line) > indent(end))) {
      line--;
    }
    return line >= 0 && line < end - 1 && !blanked.get(line).matches("(?s).*[{}].*") ? line : -1;
  }

  private Optional<String> unclosed(Open open) {
    String comment =
        lines.get(open.line).matches("(?s).*\\S(#|//).*")
            ? " A # or // outside quotes starts a comment, so put a URL in double quotes."
            : "";
    return at(
        open.line,
        (open.mark == '{'
                ? "a { is never closed. Add a } where its block ends."
                : "a [ is never closed. Add a ] where its list ends.")
            + comment);
  }

  /** Tries the rules on the line where the parser gave up, and then on the two before it. */
  private Optional<String> near(int last) {
    List<Integer> suspects =
        IntStream.iterate(last, line -> line >= 0, line -> line - 1)
            .filter(line -> !blanked.get(line).isBlank())
            .limit(3)
            .boxed()
            .toList();
    for (int line : suspects) {
      // What stands in a whole list or block of one line would confuse the rules for keys.
      String keys = blanked.get(line).replaceAll("(?<=[=:]\\s{0,9})\\[[^\\[\\]]*]", "T");
      Optional<Rule> broken =
          broken(ANYWHERE, blanked.get(line))
              .or(() -> inList.get(line) ? Optional.empty() : broken(OF_KEYS, keys))
              .or(
                  () ->
                      broken(List.of(UNQUOTED), (inList.get(line) ? "[" : "") + blanked.get(line)));
      if (broken.isPresent()) {
        return at(line, broken.get().cure);
      }
    }
    return Optional.empty();
  }

  private static Optional<Rule> broken(List<Rule> rules, String line) {
    String start = line.substring(0, Math.min(line.length(), 10 * MOST_SHOWN));
    return rules.stream()
        .filter(rule -> Pattern.compile(rule.pattern).matcher(start).find())
        .findFirst();
  }

  private int indent(int line) {
    return lines.get(line).length() - lines.get(line).stripLeading().length();
  }

  private Optional<String> at(int line, String cure) {
    String shown = lines.get(line).strip().replaceAll("\\p{Cc}", " ");
    return Optional.of(
        location
            + ", line "
            + (line + 1)
            + ": "
            + cure
            + "\n  "
            + (shown.length() > MOST_SHOWN ? shown.substring(0, MOST_SHOWN) + " ..." : shown));
  }

  /** A line on a slip that HOCON lets pass, for a value that was then refused. It may be empty. */
  static String inValue(String value) {
    if (value.matches("(?s)(.*/)?['\\p{Pi}].*['\\p{Pf}]")) {
      return "\n"
          + "  Only straight double quotes (\") are quotes here. Others become part of the"
          + " text.";
    }
    if (value.endsWith(";")) {
      return "\n  A line needs no ; at its end. Remove it.";
    }
    if (value.matches("(?s)/.*\\p{Cc}.*")) {
      return "\n  In quotes, a backslash starts an escape. Write a path with /.";
    }
    if (value.contains("/~/")) {
      return "\n  A ~ does not stand for the home folder here. Write the whole path.";
    }
    if (value.matches("\\d+\\s*(-|:|to)\\s*\\d+")) {
      return "\n  A range is written " + value.replaceFirst("\\D+", "..") + ".";
    }
    return value.length() < MOST_SHOWN && value.matches("[\\w.%-]+([\\s,]+[\\w.%-]+)+")
        ? "\n  If these are several values, write a list: ["
            + value.replaceAll("[\\s,]+", ",")
            + "]."
        : "";
  }
}
