package org.treesweep.jobs.text;

/** Quotes the words of commands that are printed for people to paste into a shell. */
public final class Shell {
  private Shell() {}

  /** One word of a POSIX shell, whatever it holds. */
  public static String quote(String word) {
    return word.matches("[\\w./:=,@%+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
