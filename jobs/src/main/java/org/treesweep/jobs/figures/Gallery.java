package org.treesweep.jobs.figures;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.treesweep.jobs.figures.internal.chart.Palette;
import org.treesweep.jobs.figures.internal.chart.VegaLite;
import org.treesweep.jobs.figures.internal.svg.PageFormat;
import org.treesweep.jobs.figures.internal.svg.Pdf;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.settings.Spelling;

/**
 * The figures of one report. They are drawn together, so that an algorithm looks the same in all of
 * them.
 */
public final class Gallery {
  /** The digits of a figure's CSV. Later ones would depend on the order in which Spark adds. */
  private static final int DIGITS = 12;

  private static final int MOST_NAMED = 8;

  private final Plan plan;
  private final Block style;
  private final List<Figure> figures;
  private final Map<String, Draft> drafts = new ConcurrentHashMap<>();

  public Gallery(Plan plan) {
    this.plan = plan;
    style = plan.block().block(FigureStyle.BLOCK);
    figures = Figure.of(plan);
  }

  /** Fetches the numbers of one of the plan's figures. Several threads may do so at once. */
  public void add(Figure figure, Data data) {
    drafts.put(figure.name(), figure.draft(data));
  }

  /**
   * Draws the figures that were added, and returns them by name.
   *
   * @param files takes the name and the bytes of each SVG, CSV, PDF and Vega-Lite file
   * @param notices takes what does not look as the settings ask
   */
  public Map<String, Picture> draw(BiConsumer<String, byte[]> files, Consumer<String> notices) {
    Map<Figure, Draft> added = new LinkedHashMap<>();
    figures.forEach(
        figure ->
            Optional.ofNullable(drafts.get(figure.name()))
                .ifPresent(draft -> added.put(figure, draft)));
    Palette palette =
        new Palette(
            plan.experiments().stream()
                .flatMap(each -> algorithms(each).stream())
                .distinct()
                .toList(),
            added.values().stream().map(Draft::series).toList(),
            FigureStyle.of(style).chosen());
    noticeUnusedNames(added, palette, notices);
    Map<String, Picture> pictures = new LinkedHashMap<>();
    Map<String, List<String>> flaws = new LinkedHashMap<>();
    added.forEach(
        (figure, draft) -> {
          String name = figure.name();
          Consumer<String> flaw =
              text -> flaws.computeIfAbsent(text, unused -> new ArrayList<>()).add(name);
          Picture picture = draft.picture().apply(palette);
          pictures.put(name, picture);
          files.accept(name + ".svg", picture.svg().getBytes(StandardCharsets.UTF_8));
          files.accept(
              name + ".csv", picture.numbers().csv(DIGITS).getBytes(StandardCharsets.UTF_8));
          files.accept(name + ".pdf", pdf(picture, figure.style(), flaw));
          draft
              .chart()
              .map(chart -> chart.apply(palette))
              .ifPresent(
                  chart -> {
                    files.accept(
                        name + ".vl.json",
                        VegaLite.of(chart, name + ".csv").getBytes(StandardCharsets.UTF_8));
                    if (!chart.lookAlikes().isEmpty()) {
                      flaw.accept(
                          "the series '"
                              + String.join("' and '", chart.lookAlikes())
                              + "' look alike in grey. Show fewer series, or give them other"
                              + " markers or dashes.");
                    }
                  });
        });
    flaws.forEach(
        (flaw, names) ->
            notices.accept(
                (names.size() == 1 ? "In the figure " : "In the figures ")
                    + few(names, ", ")
                    + ", "
                    + flaw));
    return pictures;
  }

  /** The labels of an experiment's algorithms, and their names without parameters. */
  static List<String> algorithms(Experiment experiment) {
    return experiment.algorithms().stream()
        .flatMap(label -> Stream.of(label, label.split(":", 2)[0]))
        .toList();
  }

  private static byte[] pdf(Picture picture, FigureStyle style, Consumer<String> flaw) {
    SortedSet<String> lost = new TreeSet<>();
    byte[] bytes = null;
    if (style.pdfFont().isPresent()) {
      try {
        bytes = Pdf.of(picture.svg(), style.page().points(), style.pdfFont(), lost);
      } catch (IOException | RuntimeException e) {
        // The parser of fonts meets a damaged file with exceptions of many kinds.
        lost.clear();
        flaw.accept(
            "the PDF is set in Liberation Sans, since "
                + style.pdfFont().get()
                + " cannot be read or embedded. Give pdf-font a TrueType font (.ttf).");
      }
    } else if (!style.page().font().isEmpty()) {
      flaw.accept(
          "the PDF is set in Liberation Sans. To set it in "
              + style.page().font()
              + " too, give that font's file as pdf-font.");
    }
    try {
      bytes =
          bytes != null
              ? bytes
              : Pdf.of(picture.svg(), style.page().points(), Optional.empty(), lost);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!lost.isEmpty()) {
      flaw.accept(
          "the PDF has question marks for the letters "
              + few(List.copyOf(lost), " ")
              + ". Give pdf-font a TrueType font that has them. For a script that joins its letters"
              + " or runs from the right, convert the SVG with rsvg-convert -f pdf.");
    }
    return bytes;
  }

  /**
   * A name can be checked only now, since a query may give any, and {@code --only} may take some
   * away.
   */
  private void noticeUnusedNames(
      Map<Figure, Draft> added, Palette palette, Consumer<String> notices) {
    noticeUnused(
        style.block(FigureStyle.FIGURES),
        figures.stream().map(Figure::name).toList(),
        List.of(),
        notices);
    for (String key :
        Stream.concat(Stream.of(FigureStyle.LABELS), FigureStyle.SERIES_KEYS.stream()).toList()) {
      Set<String> everywhere = new LinkedHashSet<>();
      added.forEach(
          (figure, draft) -> {
            Stream<String> names =
                key.equals(FigureStyle.LABELS)
                    ? Stream.concat(draft.series().stream(), draft.names().stream())
                        .flatMap(PageFormat::labelKeys)
                    : draft.series().stream()
                        .flatMap(name -> Stream.of(name, palette.subject(name)));
            List<String> known = names.distinct().toList();
            everywhere.addAll(known);
            noticeUnused(figure.block().block(key), known, style.block(key).keys(), notices);
          });
      noticeUnused(style.block(key), everywhere, List.of(), notices);
    }
  }

  private static void noticeUnused(
      Block named, Collection<String> known, List<String> inherited, Consumer<String> notices) {
    for (String name : named.keys()) {
      if (!known.contains(name) && !inherited.contains(name)) {
        String problem = "nothing that is drawn has this name, so it changes nothing. ";
        notices.accept(
            String.valueOf(named.error(name, problem + Spelling.advice(name, known)).getMessage())
                .replaceFirst("^.*run\\.json, line \\d+: ", ""));
      }
    }
  }

  private static String few(List<String> all, String separator) {
    return String.join(separator, all.subList(0, Math.min(MOST_NAMED, all.size())))
        + (all.size() > MOST_NAMED ? " and " + (all.size() - MOST_NAMED) + " more" : "");
  }
}
