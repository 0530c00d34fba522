package org.treesweep.centers.internal.algorithms;

/** The list S of section III-A2, by which a root is weighed. */
public enum NodeList {
  MEMBERS,
  SOURCES;

  public int[] of(CenterInstance problem) {
    return this == MEMBERS ? problem.group().members() : problem.group().sources();
  }
}
