package org.treesweep.jobs.figures;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.treesweep.jobs.figures.internal.chart.Chart;
import org.treesweep.jobs.figures.internal.chart.ChosenStyles;
import org.treesweep.jobs.figures.internal.chart.Palette;
import org.treesweep.jobs.figures.internal.chart.SeriesStyle;
import org.treesweep.jobs.figures.internal.svg.Font;
import org.treesweep.jobs.figures.internal.svg.Legend;
import org.treesweep.jobs.figures.internal.svg.Marker;
import org.treesweep.jobs.figures.internal.svg.PageFormat;
import org.treesweep.jobs.plan.Block;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Parameter;

/**
 * The keys that say how a figure looks. They stand in the figure, in the block {@code style} at the
 * top of the settings for all figures, or in {@code style.figures.NAME}.
 */
record FigureStyle(Chart.Layout layout, ChosenStyles chosen, Optional<Path> pdfFont) {
  static final String BLOCK = "style";
  static final String FIGURES = "figures";
  static final String LABELS = "labels";
  static final String PDF_FONT = "pdf-font";
  static final List<String> KEYS =
      List.of("width", "font", "font-size", PDF_FONT, "show-title", "show-notes", LABELS);
  static final List<String> SERIES_KEYS = List.of("colours", "markers", "dashes");
  static final List<String> CHART_KEYS =
      Stream.of(
              List.of("height", "legend", "palette"),
              SERIES_KEYS,
              List.of("x-label", "y-label", "log-x", "log-y", "x-min", "x-max", "y-min", "y-max"))
          .flatMap(List::stream)
          .toList();

  private static final double MILLIMETRE = 72 / 25.4;
  private static final Map<String, Double> POINTS =
      Map.of("mm", MILLIMETRE, "cm", 10 * MILLIMETRE, "in", 72.0, "pt", 1.0);
  private static final Pattern LENGTH =
      Pattern.compile("(\\d{1,6}(?:\\.\\d{1,9})?) *(mm|cm|in|pt|)");

  /** One column of a paper, in letters that can be read there. */
  private static final double WIDTH = 85 * MILLIMETRE;

  private static final double FONT_SIZE = 8;

  /** A figure without a width of its own is enlarged on a screen, to so many pixels a unit. */
  private static final double PIXELS = 1.6;

  private static final int FEWEST_UNITS_ACROSS = 150;
  private static final int FEWEST_UNITS_UP = 50;
  private static final Parameter<Legend.Place> LEGEND =
      Parameter.choice("legend", "place of the legend", Legend.Place.class).orElse("below");

  /** The keys of style that a kind of figure takes. */
  static List<String> keys(Figure.Kind kind) {
    return switch (kind) {
      case LINES, BARS, SCATTER, HISTOGRAM, CDF ->
          Stream.concat(KEYS.stream(), CHART_KEYS.stream()).toList();
      case TABLE, DIFFERENCES, TREES, NETWORK, LOADS -> KEYS;
    };
  }

  /** Refuses a wrong key or value in the block {@code style} or in one of its figures. */
  static void check(Block block, List<String> keys) {
    of(block.allow(keys));
    ChartFrame.axis(block, "x");
    ChartFrame.axis(block, "y");
    checkFontFile(block);
  }

  /** Refuses a font that this machine lacks. A folder may still be drawn on one that does. */
  static void checkFontFile(Block block) {
    if (fontFile(block).filter(file -> !Files.isRegularFile(file)).isPresent()) {
      throw block.error(
          PDF_FONT,
          "there is no such file. Give the path of a TrueType font (.ttf) on the driver's"
              + " machine.");
    }
  }

  static FigureStyle of(Block block) {
    double unit =
        length(block, "font-size", 4, 40, "a size from 4pt to 40pt, such as 9pt").orElse(FONT_SIZE)
            / Font.LABEL.size();
    String accepted =
        "a length from 10mm to 1000mm with its unit, such as 85mm, 8.5cm, 3.4in or 240pt";
    double width =
        length(block, "width", 10 * MILLIMETRE, 1000 * MILLIMETRE, accepted).orElse(WIDTH);
    long across = Math.round(width / unit);
    double up =
        length(block, "height", 10 * MILLIMETRE, 1000 * MILLIMETRE, accepted)
            .map(height -> height / unit)
            .orElse(Math.min(0.55 * across, 280));
    if (across < FEWEST_UNITS_ACROSS || up < FEWEST_UNITS_UP) {
      boolean isNarrow = across < FEWEST_UNITS_ACROSS;
      String side = isNarrow ? "width" : "height";
      long least =
          (long) Math.ceil((isNarrow ? FEWEST_UNITS_ACROSS : FEWEST_UNITS_UP) * unit / MILLIMETRE);
      throw block.error(
          block.has(side) ? side : "font-size",
          "the letters leave no room for the figure. Give a "
              + side
              + " of at least "
              + least
              + "mm, or a smaller font-size.");
    }
    PageFormat page =
        new PageFormat(
            (double) across,
            width / (double) across,
            block.has("width") ? 0 : PIXELS,
            font(block),
            shows(block, "show-title"),
            shows(block, "show-notes"),
            byName(block, LABELS, text -> text));
    ChosenStyles chosen =
        new ChosenStyles(
            palette(block),
            byName(block, "colours", FigureStyle::colour),
            byName(block, "markers", text -> choice(Marker.class, text)),
            byName(block, "dashes", text -> choice(SeriesStyle.Dash.class, text)));
    return new FigureStyle(new Chart.Layout(page, up, block.get(LEGEND)), chosen, fontFile(block));
  }

  PageFormat page() {
    return layout.page();
  }

  /** A length in points. Only a font's size may lack its unit. */
  private static Optional<Double> length(
      Block block, String key, double least, double most, String accepted) {
    return block
        .findText(key)
        .map(
            text -> {
              Matcher length = LENGTH.matcher(text.strip());
              double points =
                  length.matches()
                      ? Double.parseDouble(length.group(1))
                          * POINTS.getOrDefault(
                              length.group(2), key.equals("font-size") ? 1.0 : 0.0)
                      : 0;
              if (points < least - 1e-9 || points > most + 1e-9) {
                throw block.error(key, "found '" + text + "'; give " + accepted + ".");
              }
              return points;
            });
  }

  private static boolean shows(Block block, String key) {
    return !block.has(key) || block.get(Parameter.flag(key, "whether it is drawn"));
  }

  private static String font(Block block) {
    String font = block.findText("font").orElse("").strip();
    if (!font.matches("[\\p{L}\\p{N} _-]*")) {
      throw block.error(
          "font",
          "found '"
              + font
              + "'; give the name of one family, such as \"Times New Roman\". A font's file goes"
              + " into pdf-font.");
    }
    return font;
  }

  private static Optional<Path> fontFile(Block block) {
    Optional<String> text = block.findText(PDF_FONT);
    try {
      if (text.map(Path::of).filter(file -> !file.isAbsolute()).isEmpty()) {
        return text.map(Path::of);
      }
    } catch (InvalidPathException e) {
      throw block.error(PDF_FONT, "is no path: " + e.getReason() + ".");
    }
    throw block.error(
        PDF_FONT,
        "give the absolute path of a TrueType font (.ttf), so that the results can be drawn again"
            + " from any folder.");
  }

  private static List<String> palette(Block block) {
    List<String> texts = block.texts("palette");
    if (texts.equals(List.of("grey")) || texts.equals(List.of("gray"))) {
      return Palette.GREYS;
    }
    if (block.has("palette") && (texts.isEmpty() || !block.isList("palette"))) {
      throw block.error(
          "palette", "give grey, or a list of colours such as [\"#0072b2\", \"#d55e00\"].");
    }
    return texts.isEmpty()
        ? Palette.COLOURS
        : block.at("palette", () -> texts.stream().map(FigureStyle::colour).toList());
  }

  /** The values of an object whose keys name algorithms or series. */
  private static <T> Map<String, T> byName(Block block, String key, Function<String, T> parser) {
    Block named = block.block(key);
    Map<String, T> values = new HashMap<>();
    for (String name : named.keys()) {
      String text = named.text(name);
      values.put(name, named.at(name, () -> parser.apply(text)));
    }
    return values;
  }

  private static String colour(String text) {
    if (!text.matches("#(\\p{XDigit}{3}){1,2}")) {
      throw new BadInputException(
          "found '" + text + "'; give a colour in hexadecimal and in quotes, such as \"#0072b2\".");
    }
    return (text.length() == 4 ? text.replaceAll("\\p{XDigit}", "$0$0") : text)
        .toLowerCase(Locale.ROOT);
  }

  private static <E extends Enum<E>> E choice(Class<E> type, String text) {
    List<String> names = Stream.of(type.getEnumConstants()).map(Parameter::spelling).toList();
    if (!names.contains(text)) {
      throw new BadInputException(
          "found '" + text + "'; give one of " + String.join(", ", names) + ".");
    }
    return type.getEnumConstants()[names.indexOf(text)];
  }
}
