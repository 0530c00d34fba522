package org.treesweep.study;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.treesweep.graph.Shape;
import org.treesweep.routing.Table;
import org.treesweep.settings.Plugin;
import org.treesweep.settings.Registry;
import org.treesweep.settings.Settings;
import org.treesweep.settings.internal.Offer;
import org.treesweep.tree.Request;

/**
 * Turns one trial into typed rows, and knows nothing of Spark. Its rows form the table of its name,
 * with {@code _} for {@code -}.
 *
 * @param <A> the family of algorithms that it compares
 * @param <R> its row
 */
public interface Study<A, R> extends Plugin {
  Class<A> family();

  /** What an experiment runs if it names no algorithms. */
  List<String> defaultAlgorithms();

  /**
   * The table's own columns. The pipeline adds one for each parameter, and where both have one name
   * the study's column takes its place. The first metric heads a run's summary.
   */
  List<Column<R>> columns();

  /**
   * Whether an algorithm's rows stay the same whichever others run beside it. Only then may a later
   * run add an algorithm to a finished experiment.
   */
  default boolean hasIndependentRows() {
    return false;
  }

  /** Reads and checks the settings of one point. Cheap: a plan calls it for every point. */
  Point<R> configure(Settings settings, List<Entrant<A>> entrants);

  /** A study with its settings and algorithms. One thread runs many trials on it. */
  interface Point<R> {
    /** The tables of distances that {@link #run} reads from the trial's network. */
    Set<Table> tables();

    /** False if the experiment takes no topology, so that its trials have no network. */
    default boolean needsTopology() {
      return true;
    }

    /**
     * Throws {@link TooSmallException} if such a topology has too few nodes, or {@link
     * BadSettingException} if it is unfit in another way. Called before any trial runs.
     */
    void check(Shape shape);

    /** Adds the trial's rows, which depend on nothing but the trial and this point. */
    void run(Trial trial, Rows<R> rows);

    /** The trial's group, such that the {@code tree} command on it builds the trial's trees. */
    default Optional<Request> request(Trial trial) {
      return Optional.empty();
    }
  }

  /** Every study on the class path. */
  static Registry<Study<?, ?>> registry() {
    return new Registry<>(
        "study",
        Offer.all(Study.class, study -> "study").stream().<Study<?, ?>>map(Offer::plugin).toList());
  }
}
