package org.treesweep.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A page of the manual, which a test follows as a reader would. CONTRIBUTING.md tells writers how
 * each kind of fenced block is taken.
 */
record Page(String name, String text) {
  private static final Pattern BLOCK =
      Pattern.compile("(?m)^((?:[^`\\n].*\\n|`[^`].*\\n)*)\\n```(\\w*)\\n((?s:.*?))^```$");
  private static final Pattern SAVED = Pattern.compile("[Ss]ave\\s[^`]*\\bas\\s+`([^`]+)`");
  private static final Pattern CHANGED = Pattern.compile("\\bin\\s+`([^`]+)`");

  /** A fenced block, with the paragraph that leads to it. */
  record Block(String lead, String language, String body) {}

  /** Runs some lines of shell, which must succeed, and returns all that they printed. */
  interface Shell {
    String run(String commands) throws Exception;
  }

  static Page read(Path home, String name) throws IOException {
    return new Page(name, Files.readString(home.resolve(name)));
  }

  List<Block> blocks() {
    List<Block> blocks =
        BLOCK
            .matcher(text)
            .results()
            .map(block -> new Block(block.group(1), block.group(2), block.group(3)))
            .toList();
    assertThat(text.lines().filter(line -> line.strip().startsWith("```")))
        .as("Every fence of %s must start a line, with an empty line before its block.", name)
        .hasSize(2 * blocks.size());
    return blocks;
  }

  /** Saves and changes the page's files in a folder, runs its commands, and checks their output. */
  void follow(Path folder, Shell shell) throws Exception {
    String printed = "";
    for (Block block : blocks()) {
      Matcher saved = SAVED.matcher(block.lead());
      if (saved.find()) {
        Files.writeString(folder.resolve(saved.group(1)), block.body());
      } else if (block.language().equals("diff")) {
        change(folder, block);
      } else if (block.language().equals("sh")) {
        printed = shell.run(block.body());
      } else if (block.language().equals("text")) {
        assertThat(shows(block.body(), printed))
            .as("%s shows%n%s%nbut the commands printed%n%s", name, block.body(), printed)
            .isTrue();
      }
    }
  }

  /** Whether whole lines were printed as shown, one after the other. Three dots skip any text. */
  static boolean shows(String shown, String printed) {
    String pattern =
        Stream.of(shown.stripTrailing().split("\\n?\\.\\.\\.\\n?", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*?", "(?sm)^", "$"));
    return Pattern.compile(pattern).matcher(printed.replaceAll("(?m) +$", "")).find();
  }

  /** Applies a block in which each line to remove is followed by the line that replaces it. */
  private void change(Path folder, Block block) throws IOException {
    Matcher changed = CHANGED.matcher(block.lead());
    assertThat(changed.find()).as("%s must name the file of%n%s", name, block.body()).isTrue();
    Path file = folder.resolve(changed.group(1));
    String content = Files.readString(file);
    List<String> lines = block.body().lines().toList();
    for (int i = 0; i < lines.size(); i += 2) {
      String old = "\n" + lines.get(i).substring(1) + "\n";
      assertThat(content).as(name).containsOnlyOnce(old);
      content = content.replace(old, "\n" + lines.get(i + 1).substring(1) + "\n");
    }
    Files.writeString(file, content);
  }
}
