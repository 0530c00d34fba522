package org.treesweep.study;

import org.treesweep.tree.Algorithm;

/**
 * An algorithm with the settings under which an experiment runs it.
 *
 * @param variant its name and settings, as in {@code sopt:omega=0.7}; unique in the experiment
 */
public record Entrant<A>(String variant, A algorithm) {
  /** The entrant that a spelling names. */
  public static <A> Entrant<A> of(Class<A> family, String variant) {
    return new Entrant<>(variant, Algorithm.create(family, variant));
  }
}
