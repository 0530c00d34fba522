package org.treesweep.jobs.figures.internal.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.figures.internal.svg.Font;
import org.treesweep.jobs.figures.internal.svg.Legend;
import org.treesweep.jobs.figures.internal.svg.Marker;
import org.treesweep.jobs.figures.internal.svg.PageFormat;
import org.treesweep.jobs.figures.internal.svg.Svg;
import org.treesweep.jobs.text.Csv;
import org.treesweep.jobs.text.Json;
import org.treesweep.settings.Parameter;

/**
 * Writes a chart as a Vega-Lite specification over its CSV, with the scales and styles of its SVG.
 * Users' text is only ever a value in it, and never part of an expression.
 */
public final class VegaLite {
  private static final String SCHEMA = "https://vega.github.io/schema/vega-lite/v5.json";
  private static final Map<String, @Nullable Object> ROW_ORDER =
      object("field", "row", "type", "quantitative");

  private final Chart chart;
  private final PageFormat page;
  private final ChartPainter painter;
  private final ChartPainter.Plot plot;
  private final List<Series> all;
  private final boolean hasCategories;

  private VegaLite(Chart chart) {
    this.chart = chart;
    page = chart.look().page();
    painter = new ChartPainter(chart);
    plot = painter.plot();
    all = chart.measured().toList();
    hasCategories = !chart.x().categories().isEmpty();
  }

  /** The specification as JSON, given the name of the CSV file beside it. */
  public static String of(Chart chart, String csv) {
    return Json.pretty(new VegaLite(chart).specification(csv));
  }

  private Map<String, @Nullable Object> specification(String csv) {
    Map<String, @Nullable Object> types =
        object("series", "string", "x", hasCategories ? "string" : "number");
    Stream.of("y", "low", "high", "x_low", "x_high").forEach(column -> types.put(column, "number"));
    Map<String, @Nullable Object> title =
        object(
            "text", page.showsTitle() ? Font.TITLE.wrap(chart.title(), page.room()) : List.of(""));
    if (page.showsNotes()) {
      title.put(
          "subtitle",
          chart.allNotes().stream()
              .flatMap(note -> Font.SMALL.wrap(note, page.room()).stream())
              .toList());
    }
    Map<String, @Nullable Object> specification =
        object("$schema", SCHEMA, "description", chart.title());
    if (page.showsTitle() || page.showsNotes()) {
      specification.put("title", title);
    }
    specification.putAll(
        object(
            "width", Math.round(plot.right() - plot.left()),
            "height", Math.round(plot.bottom() - plot.top()),
            "data", object("url", csv, "format", object("type", "csv", "parse", types)),
            "transform", transforms(),
            "encoding",
                object(
                    "x",
                    position("x", chart.x(), plot.across()),
                    "y",
                    position("y", chart.y(), plot.up())),
            "layer", layers(),
            "config", config()));
    return specification;
  }

  /** Gives each row its number, its series' label and slot, and its category's label. */
  private List<Object> transforms() {
    List<Object> series = new ArrayList<>();
    all.forEach(
        each ->
            series.add(
                object(
                    "cell",
                    Csv.cell(each.name()),
                    "label",
                    page.label(each.name()),
                    "slot",
                    series.size())));
    List<Object> transforms = new ArrayList<>();
    transforms.add(object("window", List.of(object("op", "row_number", "as", "row"))));
    transforms.add(object("calculate", "datum.series || ''", "as", "series"));
    transforms.add(lookup("series", series, List.of("label", "slot")));
    if (hasCategories) {
      List<?> names =
          chart.x().categories().stream()
              .map(name -> object("cell", Csv.cell(name), "category", page.label(name)))
              .toList();
      transforms.add(object("calculate", "datum.x || ''", "as", "x"));
      transforms.add(lookup("x", names, List.of("category")));
    } else {
      transforms.add(within("x", plot.across()));
    }
    transforms.add(within("y", plot.up()));
    return transforms;
  }

  private Map<String, @Nullable Object> position(String field, Chart.Axis axis, AxisScale scale) {
    Map<String, @Nullable Object> ruler =
        object(
            "title",
            Font.LABEL.wrap(
                axis.label(), field.equals("x") ? page.room() : chart.look().plotHeight() + 8),
            "grid",
            field.equals("y"));
    if (!axis.categories().isEmpty()) {
      ruler.put(
          "labelAngle",
          painter.isSlanted()
                  || chart.x().categories().stream()
                      .anyMatch(
                          name ->
                              Font.SMALL.width(page.label(name)) > plot.x(1) - plot.x(0)
                                  && axis.categories().size() > 1)
              ? -ChartPainter.SLANT
              : 0);
      List<String> domain = axis.categories().stream().map(page::label).toList();
      return object(
          "field",
          "category",
          "type",
          "nominal",
          "scale",
          object("type", "band", "domain", domain, "paddingInner", 0.2, "paddingOuter", 0.1),
          "axis",
          ruler);
    }
    ruler.putAll(object("tickCount", scale.ticks().size(), "format", "~r"));
    if (axis.spacing() == Chart.Spacing.LOG) {
      ruler.put("values", scale.ticks().stream().map(AxisScale.Tick::value).toList());
      ruler.remove("tickCount");
    }
    Map<String, @Nullable Object> range =
        object(
            "type",
            Parameter.spelling(axis.spacing()),
            "domain",
            List.of(scale.low(), scale.high()),
            "nice",
            false,
            "clamp",
            true);
    return object("field", field, "type", "quantitative", "scale", range, "axis", ruler);
  }

  /** The layers from the lowest to the highest, so that no band covers a curve. */
  private List<Object> layers() {
    List<Object> layers = new ArrayList<>();
    String curve = all.get(0).form() == Series.Form.STEPS ? "step-after" : "linear";
    Map<String, @Nullable Object> interval =
        object("y", field("low"), "y2", object("field", "high"));
    Object hasInterval = object("filter", "isValid(datum.low)");
    Object stroke = style("stroke", SeriesStyle::colour);

    add(
        layers,
        Series::isDense,
        object("type", "area", "interpolate", curve, "opacity", SeriesStyle.BAND_OPACITY),
        with(interval, "color", style("color", SeriesStyle::colour)),
        hasInterval);
    Map<String, @Nullable Object> bar =
        object(
            "color",
            style("color", VegaLite::tint),
            "stroke",
            stroke,
            "y2",
            object("datum", Math.max(0, plot.up().low())));
    add(
        layers,
        each -> each.form() == Series.Form.BARS,
        object("type", "bar", "strokeWidth", 0.8),
        with(bar, "y", object("field", "y", "type", "quantitative", "stack", false)));
    add(
        layers,
        each -> each.form() == Series.Form.BINS,
        object("type", "rect", "strokeWidth", 0.8),
        with(bar, "x", field("left"), "x2", object("field", "right")));
    chart.series().stream()
        .filter(each -> each.form() == Series.Form.MODEL)
        .forEach(model -> layers.add(model(model)));
    Object dashes = style("strokeDash", VegaLite::dashes);
    add(
        layers,
        each ->
            List.of(Series.Form.LINE, Series.Form.PATH, Series.Form.STEPS).contains(each.form()),
        object("type", "line", "interpolate", curve, "strokeWidth", SeriesPainter.LINE_WIDTH),
        object("stroke", stroke, "strokeDash", dashes, "order", ROW_ORDER));
    Map<String, @Nullable Object> rule = object("type", "rule", "strokeWidth", 0.8);
    add(layers, Series::hasBars, with(rule, "color", Svg.INK), interval, hasInterval);
    add(
        layers,
        each -> !each.hasBars() && !each.isDense(),
        rule,
        with(interval, "stroke", stroke),
        hasInterval);
    add(
        layers,
        each -> !each.hasBars() && each.dots().stream().anyMatch(dot -> dot.x().hasInterval()),
        rule,
        object("x", field("x_low"), "x2", object("field", "x_high"), "stroke", stroke),
        object("filter", "isValid(datum.x_low)"));
    addMarkers(layers);
    return layers;
  }

  /** Adds the markers, of which a dense series has a few, and the labels beside them. */
  private void addMarkers(List<Object> layers) {
    Object stroke = style("stroke", SeriesStyle::colour);
    Map<String, @Nullable Object> point =
        object(
            "type",
            "point",
            "size",
            Math.round(4 * SeriesPainter.RADIUS * SeriesPainter.RADIUS),
            "strokeWidth",
            0.9,
            "opacity",
            1);
    Map<String, @Nullable Object> marker =
        object(
            "stroke",
            stroke,
            "fill",
            style("fill", SeriesStyle::fill),
            "shape",
            style("shape", VegaLite::shape));
    add(layers, each -> !each.isDense() && (!each.hasBars() || all.size() > 1), point, marker);
    add(
        layers,
        Series::isDense,
        point,
        marker,
        object(
            "window",
            List.of(object("op", "row_number", "as", "rank")),
            "groupby",
            List.of("slot")),
        object(
            "joinaggregate",
            List.of(object("op", "count", "as", "rows")),
            "groupby",
            List.of("slot")),
        object(
            "filter",
            "(datum.rank + datum.slot) % ceil(datum.rows / "
                + SeriesPainter.SPARSE_MARKERS
                + ") == 0"));
    List<Dot> labelled =
        all.stream()
            .flatMap(each -> each.dots().stream())
            .filter(dot -> chart.shows(dot) && !dot.label().isEmpty())
            .toList();
    if (!labelled.isEmpty()) {
      layers.add(
          object(
              "data",
              values(labelled),
              "mark",
              object(
                  "type", "text", "align", "left", "dx", 4, "dy", -7, "fontSize", Font.TINY.size()),
              "encoding",
              object("text", object("field", "text"))));
    }
  }

  /** Adds a layer for some of the series, if the chart has any such. */
  private void add(
      List<Object> layers,
      Predicate<Series> isOf,
      Object mark,
      Map<String, @Nullable Object> channels,
      Object... more) {
    List<Integer> slots =
        IntStream.range(0, all.size()).filter(slot -> isOf.test(all.get(slot))).boxed().toList();
    if (slots.isEmpty()) {
      return;
    }
    List<Object> transforms = new ArrayList<>(List.of(more));
    Map<String, @Nullable Object> encoding = with(channels);
    if (slots.size() < all.size()) {
      transforms.add(0, object("filter", object("field", "slot", "oneOf", slots)));
    }
    if (all.get(0).form() == Series.Form.BINS) {
      transforms.add(object("filter", "datum.y > 0"));
      // The series share each bin's width, which on a logarithmic axis is a ratio.
      String edge =
          chart.x().spacing() == Chart.Spacing.LOG
              ? "datum.x_low * pow(datum.x_high / datum.x_low, %s)"
              : "datum.x_low + (datum.x_high - datum.x_low) * %s";
      List<String> edges = List.of("left", "x", "right");
      for (int i = 0; i < edges.size(); i++) {
        String share = "(datum.slot + " + i / 2.0 + ") / " + all.size();
        transforms.add(object("calculate", edge.replace("%s", share), "as", edges.get(i)));
      }
    } else if (chart.sharesCategories()) {
      encoding.put(
          "xOffset",
          object(
              "field",
              "slot",
              "type",
              "ordinal",
              "scale",
              object("domain", IntStream.range(0, all.size()).boxed().toList())));
    }
    layers.add(object("transform", transforms, "mark", mark, "encoding", encoding));
  }

  /** A fitted curve or a Pareto front, whose points are no rows of the CSV. */
  private Object model(Series model) {
    SeriesStyle style = model.style();
    return object(
        "data", values(model.dots().stream().filter(chart::shows).toList()),
        "mark",
            object(
                "type",
                "line",
                "stroke",
                style.colour(),
                "strokeDash",
                dashes(style),
                "strokeWidth",
                1.1),
        "encoding", object("order", ROW_ORDER));
  }

  /** A channel that gives each series its own value. The legend shows the markers and colours. */
  private Object style(String channel, Function<SeriesStyle, Object> value) {
    boolean isListed =
        List.of("stroke", "fill", "shape").contains(channel)
            && chart.look().legend() != Legend.Place.NONE
            && all.stream().anyMatch(each -> !each.name().isEmpty() && !chart.isNamedByAxis(each));
    // Vega-Lite merges the legends of one field, and drops them all if one is switched off.
    List<?> domain =
        isListed
            ? all.stream().map(each -> page.label(each.name())).toList()
            : IntStream.range(0, all.size()).boxed().toList();
    Object scale =
        object("domain", domain, "range", all.stream().map(Series::style).map(value).toList());
    return isListed
        ? object("field", "label", "type", "nominal", "scale", scale)
        : object("field", "slot", "type", "nominal", "scale", scale, "legend", null);
  }

  private static Object tint(SeriesStyle style) {
    int rgb = Integer.parseInt(style.colour().substring(1), 16);
    return "rgba(%s,%s,%s,%s)".formatted(rgb >> 16, (rgb >> 8) & 255, rgb & 255, style.opacity());
  }

  private Map<String, @Nullable Object> config() {
    Legend.Place place = chart.look().legend();
    boolean isRow = place == Legend.Place.BELOW || place == Legend.Place.ABOVE;
    String orient =
        isRow ? (place == Legend.Place.BELOW ? "bottom" : "top") : Parameter.spelling(place);
    int columns =
        isRow
            ? (int)
                Math.max(
                    1,
                    (plot.right() - plot.left()) / Math.max(1, SeriesPainter.legend(chart).width()))
            : 1;
    return object(
        "font", page.families(),
        // Vega-Lite would put the titles of the axes into an expression, to describe each mark.
        "aria", false,
        "title",
            object(
                "anchor",
                "start",
                "fontSize",
                Font.TITLE.size(),
                "subtitleFontSize",
                Font.SMALL.size(),
                "subtitleColor",
                Svg.FAINT_INK),
        "view", object("stroke", Svg.FAINT_INK),
        "axis",
            object(
                "labelFontSize",
                Font.SMALL.size(),
                "titleFontSize",
                Font.LABEL.size(),
                "titleFontWeight",
                "normal",
                "gridColor",
                ChartPainter.GRID,
                "labelLimit",
                0),
        "legend",
            object(
                "orient",
                orient,
                "columns",
                columns,
                "title",
                null,
                "labelFontSize",
                Font.SMALL.size(),
                "labelLimit",
                0,
                "symbolLimit",
                0,
                "symbolSize",
                40,
                "symbolStrokeWidth",
                0.9,
                "offset",
                6));
  }

  private static Object dashes(SeriesStyle style) {
    return style.dashes().isEmpty()
        ? List.of(1, 0)
        : Stream.of(style.dashes().split(" ")).map(BigDecimal::new).toList();
  }

  private static Object shape(SeriesStyle style) {
    return style.marker() == Marker.CIRCLE
        ? "circle"
        : style.marker().points().stream()
            .map(point -> String.format(Locale.ROOT, "%.2f,%.2f", point[0], point[1]))
            .collect(Collectors.joining("L", "M", "Z"));
  }

  private static Object values(List<Dot> dots) {
    List<Object> rows = new ArrayList<>();
    dots.forEach(
        dot ->
            rows.add(
                object(
                    "row",
                    rows.size(),
                    "x",
                    dot.x().value(),
                    "y",
                    dot.y().value(),
                    "text",
                    dot.label())));
    return object("values", rows);
  }

  private static Object lookup(String column, List<?> rows, List<String> fields) {
    return object(
        "lookup",
        column,
        "from",
        object("data", object("values", rows), "key", "cell", "fields", fields));
  }

  private static Object within(String column, AxisScale scale) {
    return object("filter", object("field", column, "range", List.of(scale.low(), scale.high())));
  }

  private static Object field(String name) {
    return object("field", name, "type", "quantitative");
  }

  /** A JSON object of keys and values in turn. */
  private static Map<String, @Nullable Object> object(@Nullable Object... pairs) {
    return with(new LinkedHashMap<>(), pairs);
  }

  private static Map<String, @Nullable Object> with(
      Map<String, @Nullable Object> object, @Nullable Object... pairs) {
    Map<String, @Nullable Object> more = new LinkedHashMap<>(object);
    for (int i = 0; i < pairs.length; i += 2) {
      more.put(String.valueOf(pairs[i]), pairs[i + 1]);
    }
    return more;
  }
}
