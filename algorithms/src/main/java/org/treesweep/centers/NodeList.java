package org.treesweep.centers;

/** The list S of section III-A2, by which a root is weighed. */
enum NodeList {
  MEMBERS,
  SOURCES;

  int[] of(CenterInstance problem) {
    return this == MEMBERS ? problem.group().members() : problem.group().sources();
  }
}
