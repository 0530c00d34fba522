package org.treesweep.jobs.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Parameter;

/**
 * What the settings give to one parameter: a value, or the values of an axis.
 *
 * @param texts in canonical spelling, with ranges spelt out
 */
record ParameterValues(Parameter<?> parameter, List<String> texts, boolean isAxis) {
  /** The most points of an experiment. */
  static final int MOST = 1_000_000;

  private static final String NUMBER = "(-?[0-9]+(?:\\.[0-9]+)?)";
  private static final Pattern RANGE =
      Pattern.compile(
          NUMBER + "(%?)\\s*\\.\\.\\s*" + NUMBER + "\\2(?:\\s+step\\s+" + NUMBER + "(%?))?");

  /** The values of each of these parameters that a block sets, in the order written. */
  static List<ParameterValues> in(Block block, List<Parameter<?>> parameters) {
    return block.keys().stream()
        .flatMap(key -> parameters.stream().filter(parameter -> parameter.name().equals(key)))
        .map(parameter -> of(block, parameter))
        .toList();
  }

  private static ParameterValues of(Block block, Parameter<?> parameter) {
    String key = parameter.name();
    List<String> written = block.texts(key);
    if (written.isEmpty()) {
      throw block.error(key, "the list is empty; give at least one value.");
    }
    List<String> all =
        block.at(key, () -> written.stream().flatMap(text -> spellOut(text).stream()).toList());
    boolean isAxis = !parameter.isList() && (block.isList(key) || !all.equals(written));
    List<String> values = parameter.isList() ? List.of(String.join(",", all)) : all;
    return new ParameterValues(
        parameter, block.at(key, () -> values.stream().map(parameter::canonical).toList()), isAxis);
  }

  /** A range's values, or else the text itself. */
  private static List<String> spellOut(String text) {
    Matcher range = RANGE.matcher(text.strip());
    if (!range.matches()) {
      return List.of(text);
    }
    BigDecimal first = new BigDecimal(range.group(1));
    BigDecimal span = new BigDecimal(range.group(3)).subtract(first);
    BigDecimal step = range.group(4) == null ? BigDecimal.ONE : new BigDecimal(range.group(4));
    boolean lacksStep = range.group(4) == null && span.stripTrailingZeros().scale() > 0;
    boolean mixesShares = "%".equals(range.group(5)) && range.group(2).isEmpty();
    if (lacksStep
        || mixesShares
        || step.signum() <= 0
        || span.signum() < 0
        || span.compareTo(step.multiply(BigDecimal.valueOf(MOST))) >= 0) {
      throw new BadInputException(
          "found '"
              + text
              + "'; give a rising range with a step above 0 and at most "
              + MOST
              + " values, as in \"5..50 step 5\".");
    }
    return IntStream.rangeClosed(0, span.divideToIntegralValue(step).intValueExact())
        .mapToObj(
            i -> first.add(step.multiply(BigDecimal.valueOf(i))).toPlainString() + range.group(2))
        .toList();
  }

  String name() {
    return parameter.name();
  }
}
