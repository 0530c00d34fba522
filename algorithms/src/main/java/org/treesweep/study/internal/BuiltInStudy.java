package org.treesweep.study.internal;

import java.util.List;
import java.util.Set;
import org.treesweep.routing.Table;
import org.treesweep.settings.Parameter;
import org.treesweep.study.Study;

/** The fixed facts of a built-in study, which its constructor states. */
public abstract class BuiltInStudy<A, R> implements Study<A, R> {
  private final String name;
  private final String summary;
  private final Class<A> family;
  private final List<String> defaultAlgorithms;
  private final List<Parameter<?>> parameters;

  /** A point that reads the table of delays and no other. */
  public interface PointOnDelays<R> extends Point<R> {
    @Override
    default Set<Table> tables() {
      return Set.of(Table.DELAY);
    }
  }

  protected BuiltInStudy(
      String name,
      String summary,
      Class<A> family,
      List<String> defaultAlgorithms,
      List<Parameter<?>> parameters) {
    this.name = name;
    this.summary = summary;
    this.family = family;
    this.defaultAlgorithms = defaultAlgorithms;
    this.parameters = parameters;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String summary() {
    return summary;
  }

  @Override
  public Class<A> family() {
    return family;
  }

  @Override
  public List<String> defaultAlgorithms() {
    return defaultAlgorithms;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return parameters;
  }

  /** A study whose rows compare its entrants with each other must override this. */
  @Override
  public boolean hasIndependentRows() {
    return true;
  }
}
