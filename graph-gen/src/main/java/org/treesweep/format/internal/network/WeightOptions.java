package org.treesweep.format.internal.network;

import java.util.Optional;

/**
 * What the user has chosen about the links' weights.
 *
 * @param delay {@code auto}, {@code hops}, {@code geo} or an attribute
 * @param cost the same for the cost, if the user named one
 */
public record WeightOptions(String delay, Optional<String> cost, Decimal decimal) {
  /** The mark between the whole part of a number and its decimals. */
  public enum Decimal {
    AUTO,
    POINT,
    COMMA
  }
}
