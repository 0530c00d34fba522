package org.treesweep.format.internal.text;

import org.treesweep.settings.BadInputException;

/**
 * The limits on what a file may hold. Each is checked before the memory for it is taken, so that
 * too large a file gets a clear message.
 */
public final class FileLimits {
  static final int MOST_BYTES = 1 << 30;
  public static final int MOST_NODES = 10_000_000;
  public static final int MOST_LINKS = 50_000_000;
  public static final int MOST_DEPTH = 100;
  public static final int MOST_ATTRIBUTES = 1000;
  public static final int MOST_NAME_LENGTH = 10_000;

  /**
   * The heap needed for each byte of a file: the bytes, their text and the network made of them are
   * in memory together.
   */
  private static final int HEAP_PER_BYTE = 5;

  private static final int HEAP_PER_NODE = 150;

  private FileLimits() {}

  /** The most bytes that this JVM reads of one file. */
  static int mostBytes() {
    return (int) Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
  }

  /** Checks the size of a file, or of what has been unpacked so far. */
  public static void checkBytes(InputFile file, long bytes) {
    if (bytes > MOST_BYTES) {
      throw file.fault("holds more than the limit of 1 GiB, unpacked. Give a smaller network.");
    }
    if (bytes > mostBytes()) {
      throw tooLargeForHeap(file, "holds more than " + (mostBytes() >> 20) + " MiB, unpacked");
    }
  }

  public static void checkNodes(InputFile file, int line, long nodes) {
    if (nodes > MOST_NODES) {
      throw past(file, line, MOST_NODES, "nodes");
    }
    if (nodes > Runtime.getRuntime().maxMemory() / HEAP_PER_NODE) {
      throw tooLargeForHeap(file, "has " + nodes + " nodes or more");
    }
  }

  public static BadInputException tooDeep(InputFile file, int line) {
    return past(file, line, MOST_DEPTH, "levels of nesting");
  }

  public static BadInputException past(InputFile file, int line, int most, String things) {
    return file.fault(
        line, "more than the limit of " + most + " " + things + ". Check the file, or trim it.");
  }

  public static BadInputException tooLargeForHeap(InputFile file, String found) {
    return file.fault(
        "%s, which is past the limit for a heap of %s MiB. Give more memory with --driver-memory, before the command."
            .formatted(found, Runtime.getRuntime().maxMemory() >> 20));
  }
}
