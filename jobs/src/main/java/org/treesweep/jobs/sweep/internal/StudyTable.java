package org.treesweep.jobs.sweep.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.plan.Plugins;
import org.treesweep.jobs.plan.Variant;
import org.treesweep.jobs.storage.Schema;
import org.treesweep.jobs.topologies.Source;
import org.treesweep.settings.Choice;
import org.treesweep.settings.Parameter;
import org.treesweep.study.Column;
import org.treesweep.study.Study;
import org.treesweep.tree.Algorithm;

/**
 * The table of a study: what identifies a row, the parameters of the generators, of the study and
 * of its algorithms, and the study's own columns.
 *
 * <p>An own column takes the place of the study's parameter of that name. Any other parameter whose
 * name is taken gets {@code algorithm_} or {@code topology_} before it.
 */
public final class StudyTable<R> {
  static final int TRIAL = 0;
  static final int TOPOLOGY_ID = 1;

  private final Study<?, R> study;
  private final Plugins plugins;
  private final Columns columns =
      new Columns(
          "trial integer, topology_id text, algorithm text, variant text, point_id text, network"
              + " text, generator text, nodes integer");
  private final List<Column<R>> own;
  private final int[] ownIndexes;
  private final Set<String> ownNames;
  private final Set<String> studyNames;
  private final Set<String> algorithmNames;
  private final Schema schema;

  public StudyTable(Study<?, R> study, Plugins plugins) {
    this.study = study;
    this.plugins = plugins;
    own = study.columns();
    ownNames = own.stream().map(Column::name).collect(Collectors.toSet());
    studyNames =
        Stream.concat(ownNames.stream(), study.parameters().stream().map(Columns::name))
            .collect(Collectors.toSet());
    List<Parameter<?>> ofAlgorithms =
        plugins.algorithms(study).all().stream()
            .flatMap(algorithm -> algorithm.parameters().stream())
            .toList();
    algorithmNames = ofAlgorithms.stream().map(Columns::name).collect(Collectors.toSet());
    studyParameters().forEach(parameter -> columns.add(Columns.name(parameter), parameter.type()));
    ofAlgorithms.forEach(parameter -> columns.add(algorithmColumn(parameter), parameter.type()));
    own.forEach(column -> columns.add(column.name(), column.type()));
    plugins
        .generators()
        .all()
        .forEach(
            generator ->
                Columns.ofGenerator(generator)
                    .forEach(
                        parameter -> columns.add(generatorColumn(parameter), parameter.type())));
    ownIndexes = own.stream().mapToInt(column -> columns.index(column.name())).toArray();
    schema = columns.schema(study.name().replace('-', '_'));
  }

  public Schema schema() {
    return schema;
  }

  /** The values that all rows of a point on a source share. */
  @Nullable Object[] template(Job.Run job, Source source) {
    @Nullable Object[] row = new Object[schema.fields().size()];
    row[columns.index("point_id")] = job.point();
    studyParameters()
        .forEach(parameter -> columns.set(row, Columns.name(parameter), parameter, job.settings()));
    if (!(source instanceof Source.None)) {
      row[columns.index("nodes")] = source.shape().nodes();
    }
    if (source instanceof Source.Real) {
      row[columns.index("network")] = source.name();
    } else if (source instanceof Source.Generated generated) {
      row[columns.index("generator")] = generated.generator();
      Columns.ofGenerator(plugins.generators().get(generated.generator()))
          .forEach(
              parameter ->
                  columns.set(row, generatorColumn(parameter), parameter, generated.settings()));
    }
    return row;
  }

  /** A point's template with an algorithm's values, or with the name of the study's reference. */
  @Nullable Object[] template(
      @Nullable Object[] ofPoint, String spelling, Optional<Variant> variant) {
    @Nullable Object[] row = ofPoint.clone();
    row[columns.index("algorithm")] = variant.map(Variant::label).orElse(spelling);
    row[columns.index("variant")] = spelling;
    if (variant.isPresent()) {
      Choice<? extends Algorithm<?>> choice = Choice.parse(plugins.algorithms(study), spelling);
      choice
          .plugin()
          .parameters()
          .forEach(
              parameter ->
                  columns.set(row, algorithmColumn(parameter), parameter, choice.settings()));
    }
    return row;
  }

  /** Puts the study's own values into a template. */
  void fill(@Nullable Object[] row, R values) {
    for (int i = 0; i < ownIndexes.length; i++) {
      row[ownIndexes[i]] = own.get(i).value().apply(values);
    }
  }

  private Stream<Parameter<?>> studyParameters() {
    return study.parameters().stream()
        .filter(parameter -> !ownNames.contains(Columns.name(parameter)));
  }

  private String algorithmColumn(Parameter<?> parameter) {
    String name = Columns.name(parameter);
    return studyNames.contains(name) ? "algorithm_" + name : name;
  }

  private String generatorColumn(Parameter<?> parameter) {
    String name = Columns.name(parameter);
    return studyNames.contains(name) || algorithmNames.contains(name) ? "topology_" + name : name;
  }
}
