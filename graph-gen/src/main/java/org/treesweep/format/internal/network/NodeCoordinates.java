package org.treesweep.format.internal.network;

import static org.treesweep.format.internal.text.InputFile.quote;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treesweep.format.internal.text.Numerals;
import org.treesweep.graph.Positions;

/**
 * The coordinates that a file gives its nodes, found among their attributes. They are degrees on
 * the Earth or points in a plane, and any node may lack them.
 */
public final class NodeCoordinates {
  public static final String LONGITUDE = "longitude";
  public static final String LATITUDE = "latitude";

  private static final double EARTH_RADIUS_METRES = 6_371_000;
  private static final Pattern BETWEEN = Pattern.compile("[\\s;,()\\[\\]!]+");

  private final RawNetwork network;
  private final double[] x;
  private final double[] y;
  private final boolean isGeographic;

  public NodeCoordinates(RawNetwork network) {
    this.network = network;
    x = new double[network.nodes()];
    y = new double[network.nodes()];
    Arrays.fill(x, Double.NaN);
    Arrays.fill(y, Double.NaN);
    AttributeTable nodes = network.nodeAttributes();
    boolean namesDegrees =
        take(nodes.any(LONGITUDE, "lon", "lng", "long"), nodes.any(LATITUDE, "lat"));
    if (!namesDegrees
        && !take(
            nodes.any("x", "graphics.x", "position.x"),
            nodes.any("y", "graphics.y", "position.y"))) {
      nodes.any("pos", "position", "coordinates").ifPresent(this::takePairs);
    }
    // Some collections call the coordinates of a drawing longitude and latitude.
    isGeographic = namesDegrees && allNodes().noneMatch(this::isOffEarth);
  }

  private boolean take(Optional<AttributeTable.Values> xs, Optional<AttributeTable.Values> ys) {
    if (xs.isEmpty() || ys.isEmpty()) {
      return false;
    }
    for (int node = 0; node < x.length; node++) {
      place(node, xs.get().get(node), ys.get().get(node));
    }
    return allNodes().anyMatch(this::has);
  }

  private void takePairs(AttributeTable.Values pairs) {
    for (int node = 0; node < x.length; node++) {
      String text = Objects.requireNonNullElse(pairs.get(node), "");
      List<String> parts = BETWEEN.splitAsStream(text).filter(Numerals::isNumber).toList();
      if (parts.size() >= 2) {
        place(node, parts.get(0), parts.get(1));
      }
    }
  }

  private void place(int node, @Nullable String first, @Nullable String second) {
    double across = coordinate(first);
    double up = coordinate(second);
    if (Double.isFinite(across) && Double.isFinite(up)) {
      x[node] = across;
      y[node] = up;
    }
  }

  /** Coordinates are not written with groups of digits, so a comma is a decimal mark. */
  private static double coordinate(@Nullable String text) {
    BigDecimal value = text == null ? null : Numerals.withPoint(text.replace(',', '.'));
    return value == null ? Double.NaN : value.doubleValue();
  }

  private IntStream allNodes() {
    return IntStream.range(0, x.length);
  }

  private boolean has(int node) {
    return !Double.isNaN(x[node]);
  }

  private boolean isOffEarth(int node) {
    return Math.abs(x[node]) > 360 || Math.abs(y[node]) > 90;
  }

  public long missing() {
    return allNodes().filter(node -> !has(node)).count();
  }

  boolean areAllOnEarth() {
    return isGeographic && missing() == 0;
  }

  /**
   * For a notice: says how many nodes lack coordinates, if that is why the weight is not {@code
   * geo}. Otherwise it is empty.
   */
  String whyNotGeo() {
    return isGeographic && missing() > 0
        ? ", for want of coordinates at %d of %d nodes".formatted(missing(), x.length)
        : "";
  }

  /** Refuses unless every node has coordinates that can be degrees. */
  void checkOnEarth() {
    for (int node = 0; node < x.length; node++) {
      if (!has(node) || isOffEarth(node)) {
        throw network.fault(
            ("geo needs coordinates in degrees for every node, but %s has %s. Give its"
                    + " longitude and latitude, or choose another weight, such as --weight hops.")
                .formatted(
                    quote(network.id(node)), has(node) ? x[node] + " and " + y[node] : "none"));
      }
    }
  }

  /** The great-circle distance by the haversine formula, the same on every machine. */
  long metres(int u, int v) {
    double north = StrictMath.sin(Math.toRadians(y[u] - y[v]) / 2);
    double east = StrictMath.sin(Math.toRadians(x[u] - x[v]) / 2);
    double narrowing = StrictMath.cos(Math.toRadians(y[u])) * StrictMath.cos(Math.toRadians(y[v]));
    double haversine = Math.min(1, north * north + narrowing * east * east);
    return Math.round(2 * EARTH_RADIUS_METRES * StrictMath.asin(Math.sqrt(haversine)));
  }

  /** The positions of some nodes, unless none of them has one. */
  public Optional<Positions> of(int[] nodes) {
    if (IntStream.of(nodes).noneMatch(this::has)) {
      return Optional.empty();
    }
    return Optional.of(
        new Positions(
            IntStream.of(nodes).mapToDouble(node -> x[node]).toArray(),
            IntStream.of(nodes).mapToDouble(node -> y[node]).toArray(),
            isGeographic));
  }
}
