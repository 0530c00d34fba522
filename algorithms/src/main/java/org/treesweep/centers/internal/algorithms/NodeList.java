package org.treesweep.centers.internal.algorithms;

/** The nodes whose distances give a root its weight: the list S of section III-A2. */
public enum NodeList {
  MEMBERS,
  SOURCES;

  public int[] of(CenterInstance problem) {
    return this == MEMBERS ? problem.group().members() : problem.group().sources();
  }
}
