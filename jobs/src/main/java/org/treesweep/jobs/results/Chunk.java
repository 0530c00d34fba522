package org.treesweep.jobs.results;

import java.io.Serializable;
import java.util.List;

/**
 * The record of one committed piece of work. Writing it is the commit: a chunk whose record is
 * whole counts, and any other does not.
 */
public record Chunk(List<Done> done, List<Staged> files) {
  /**
   * Trials {@code 0..trials-1} of some work are finished.
   *
   * @param point a point's id, or "topologies" for the rows that describe the topologies
   * @param source a hash of where the topologies come from
   * @param name the source, for people
   * @param variants the algorithms whose rows are finished, with "" for the study's own rows
   */
  public record Done(
      String experiment,
      String point,
      String source,
      String name,
      List<String> variants,
      int trials) {}

  /** A finished file, which waits under a temporary name until its chunk is committed. */
  public record Staged(String temporary, String name, long length) implements Serializable {}
}
