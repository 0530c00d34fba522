package org.treesweep.jobs.claims;

import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import org.treesweep.jobs.plan.AxisValues;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.statistics.internal.ConfidenceInterval;
import org.treesweep.settings.Parameter;

/**
 * The values for which a claim is true, its tolerance included.
 *
 * @param stated the bounds as they were written, in words
 */
record AcceptedRange(End low, End high, String stated, BigDecimal tolerance) {
  static final List<String> KEYS = List.of("near", "above", "at-least", "below", "at-most");

  private static final Parameter<BigDecimal> TOLERANCE =
      Parameter.decimal(
          "tolerance", "tolerance", "a number from 0 up", value -> value.signum() >= 0);

  /** One end of the range. The value of an open end is itself outside the range. */
  record End(double value, boolean isOpen) {}

  static AcceptedRange read(Block block) {
    List<String> given = KEYS.stream().filter(block::has).toList();
    if (given.isEmpty()) {
      throw block.error("near", "missing; give one of " + String.join(", ", KEYS) + ".");
    }
    BigDecimal tolerance = block.get(TOLERANCE);
    End low = new End(Double.NEGATIVE_INFINITY, false);
    End high = new End(Double.POSITIVE_INFINITY, false);
    StringJoiner stated = new StringJoiner(" and ");
    for (String key : given) {
      BigDecimal value = block.get(Parameter.decimal(key, key, "a number", any -> true));
      boolean setsLow = !key.equals("below") && !key.equals("at-most");
      boolean setsHigh = !key.equals("above") && !key.equals("at-least");
      if ((setsLow && Double.isFinite(low.value)) || (setsHigh && Double.isFinite(high.value))) {
        throw block.error(
            key, "found " + given + "; give near alone, or one lower and one upper bound at most.");
      }
      if (setsLow) {
        low = new End(value.subtract(tolerance).doubleValue(), key.equals("above"));
      }
      if (setsHigh) {
        high = new End(value.add(tolerance).doubleValue(), key.equals("below"));
      }
      stated.add((key.equals("near") ? "" : key.replace('-', ' ') + " ") + value.toPlainString());
    }
    AcceptedRange accepted = new AcceptedRange(low, high, stated.toString(), tolerance);
    if (accepted.isUnder(high.value) || accepted.isOver(low.value)) {
      throw block.error(given.get(0), "no value is " + stated + "; put the lower bound lower.");
    }
    return accepted;
  }

  /** Whether all of the interval lies inside the range. */
  boolean contains(ConfidenceInterval interval) {
    return !isUnder(interval.low()) && !isOver(interval.high());
  }

  /** Whether all of the interval lies outside the range. */
  boolean excludes(ConfidenceInterval interval) {
    return isUnder(interval.high()) || isOver(interval.low());
  }

  /** How far inside the range a value lies. It is negative for a value outside. */
  double slack(double value) {
    return Math.min(value - low.value, high.value - value);
  }

  @Override
  public String toString() {
    String from = (low.isOpen ? "above " : "at least ") + text(low);
    String to = (high.isOpen ? "below " : "at most ") + text(high);
    if (Double.isInfinite(low.value) || Double.isInfinite(high.value)) {
      return Double.isInfinite(low.value) ? to : from;
    }
    return low.isOpen || high.isOpen ? from + " and " + to : text(low) + " to " + text(high);
  }

  private boolean isUnder(double value) {
    return value < low.value || (low.isOpen && value == low.value);
  }

  private boolean isOver(double value) {
    return value > high.value || (high.isOpen && value == high.value);
  }

  private static String text(End end) {
    return AxisValues.spell(end.value);
  }
}
