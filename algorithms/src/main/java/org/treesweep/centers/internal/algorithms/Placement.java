package org.treesweep.centers.internal.algorithms;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.treesweep.tree.Outcome;

/**
 * The center that a {@link CenterFinder} chose, and what finding it took.
 *
 * @param moves how often a search moved from node to node, if the algorithm is such a search
 * @param round what a protocol reports, if the algorithm is one
 */
public record Placement(int center, OptionalInt moves, Optional<Round> round) {
  /**
   * What a protocol's round gave beside the center.
   *
   * @param centers the ordered list of centers, the chosen one first
   * @param transmissions the messages, with a multicast counted once
   * @param formula the transmissions that the paper expects, where it gives a formula
   */
  public record Round(
      List<Integer> centers, Outcome.Traffic traffic, long transmissions, OptionalDouble formula) {}

  public static Placement at(int center) {
    return new Placement(center, OptionalInt.empty(), Optional.empty());
  }

  public Placement afterMoves(int count) {
    return new Placement(center, OptionalInt.of(count), round);
  }
}
