package org.treesweep.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One setting of a generator, an algorithm or a study: its name, what it accepts and its default.
 * Declare it as a constant, and read it once with {@link Settings#get}.
 */
public final class Parameter<T> {
  private static final int MOST_DIGITS = 18;

  private final String name;
  private final String help;
  private final Syntax<T> syntax;
  private final @Nullable String fallback;

  /**
   * How a value is read and written.
   *
   * @param parser gives null, or throws as a number parser does, for text that it does not accept
   */
  private record Syntax<T>(
      String accepted,
      ValueType type,
      boolean isList,
      Function<String, @Nullable T> parser,
      Function<T, String> printer) {}

  private Parameter(String name, String help, Syntax<T> syntax, @Nullable String fallback) {
    this.name = name;
    this.help = help;
    this.syntax = syntax;
    this.fallback = fallback;
  }

  /** A whole number from {@code least} to {@code most}. */
  public static Parameter<Integer> integer(String name, String help, int least, int most) {
    return of(
        name,
        help,
        new Syntax<Integer>(
            "a whole number " + span(least, most),
            ValueType.INTEGER,
            false,
            text -> whole(text, least, most),
            String::valueOf));
  }

  /** A list of whole numbers that is one value, not an axis of the sweep. */
  public static Parameter<List<Integer>> integers(String name, String help, int least, int most) {
    return of(
        name,
        help,
        new Syntax<List<Integer>>(
            "a list of whole numbers " + span(least, most),
            ValueType.TEXT,
            true,
            text -> {
              List<Integer> values = new ArrayList<>();
              for (String item : text.split(",", -1)) {
                Integer value = whole(item.strip(), least, most);
                if (value == null) {
                  return null;
                }
                values.add(value);
              }
              return List.copyOf(values);
            },
            values -> values.stream().map(String::valueOf).collect(Collectors.joining(","))));
  }

  /** An exact decimal that passes {@code test}, which {@code accepted} puts in words. */
  public static Parameter<BigDecimal> decimal(
      String name, String help, String accepted, Predicate<BigDecimal> test) {
    return of(
        name,
        help,
        new Syntax<BigDecimal>(
            accepted,
            ValueType.REAL,
            false,
            text -> Optional.of(number(text)).filter(test).orElse(null),
            BigDecimal::toPlainString));
  }

  /** An exact decimal above zero. */
  public static Parameter<BigDecimal> positive(String name, String help) {
    return decimal(name, help, "a number above 0", value -> value.signum() > 0);
  }

  /** A share above 0 and at most 1, written as {@code 0.1} or {@code 10%}. */
  public static Parameter<BigDecimal> share(String name, String help) {
    return of(
        name,
        help,
        new Syntax<BigDecimal>(
            "a share above 0 and at most 1, such as 0.1 or \"10%\"",
            ValueType.REAL, false, Parameter::fraction, BigDecimal::toPlainString));
  }

  /** A number from 1 up, or a percentage. */
  public static Parameter<Count> count(String name, String help) {
    return of(
        name,
        help,
        new Syntax<Count>(
            "a whole number from 1 up, or a share such as \"10%\"",
            ValueType.TEXT,
            false,
            text -> {
              if (text.endsWith("%")) {
                BigDecimal share = fraction(text);
                return share == null ? null : new Count(share.movePointRight(2), true);
              }
              Integer value = whole(text, 1, Integer.MAX_VALUE);
              return value == null ? null : new Count(BigDecimal.valueOf(value), false);
            },
            Count::toString));
  }

  /** A switch that is off unless set. */
  public static Parameter<Boolean> flag(String name, String help) {
    return of(
            name,
            help,
            new Syntax<Boolean>(
                "true or false",
                ValueType.FLAG,
                false,
                text ->
                    switch (text.toLowerCase(Locale.ROOT)) {
                      case "true", "yes", "on" -> true;
                      case "false", "no", "off" -> false;
                      default -> null;
                    },
                String::valueOf))
        .orElse("false");
  }

  /** One of an enum's constants, written as {@link #spelling} gives it. */
  public static <E extends Enum<E>> Parameter<E> choice(String name, String help, Class<E> type) {
    Map<String, E> choices = new LinkedHashMap<>();
    for (E constant : type.getEnumConstants()) {
      choices.put(spelling(constant), constant);
    }
    return of(
        name,
        help,
        new Syntax<E>(
            "one of " + String.join(", ", choices.keySet()),
            ValueType.TEXT,
            false,
            text -> choices.get(text.toLowerCase(Locale.ROOT)),
            Parameter::spelling));
  }

  /** This parameter, or in place of its value one word, which reads as empty. */
  public Parameter<Optional<T>> orWord(String word) {
    return new Parameter<>(
        name,
        help,
        new Syntax<Optional<T>>(
            syntax.accepted() + ", or " + word,
            ValueType.TEXT,
            false,
            text -> {
              if (text.equalsIgnoreCase(word)) {
                return Optional.empty();
              }
              T value = syntax.parser().apply(text);
              return value == null ? null : Optional.of(value);
            },
            value -> value.map(syntax.printer()).orElse(word)),
        fallback);
  }

  /** Any text, kept as it was written. */
  public static Parameter<String> text(String name, String help) {
    return of(
        name, help, new Syntax<String>("text", ValueType.TEXT, false, text -> text, text -> text));
  }

  /** How users write a constant: {@code MAX_DIAM} is {@code max-diam}. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** This parameter with a default, written as a user would write it. */
  public Parameter<T> orElse(String text) {
    return new Parameter<>(name, help, syntax, canonical(text));
  }

  public String name() {
    return name;
  }

  /** A short phrase that says what is set; it also labels an axis of a figure. */
  public String help() {
    return help;
  }

  /** The values that are accepted, in words. */
  public String accepted() {
    return syntax.accepted();
  }

  public ValueType type() {
    return syntax.type();
  }

  /** Whether a list given to this parameter is one value rather than an axis. */
  public boolean isList() {
    return syntax.isList();
  }

  /** The default, in its canonical spelling. */
  public Optional<String> fallback() {
    return Optional.ofNullable(fallback);
  }

  /** The one spelling of a value: {@code 4.0} and {@code 4} are both {@code 4}. */
  public String canonical(String text) {
    return syntax.printer().apply(parse(text));
  }

  /** Reads a value, or says what would be accepted. */
  public T parse(String text) {
    T value;
    try {
      value = syntax.parser().apply(text.strip());
    } catch (NumberFormatException | ArithmeticException e) {
      value = null;
    }
    if (value == null) {
      throw new BadSettingException(
          name, "found '" + text + "'; give " + accepted() + "." + limitPassed(text.strip()));
    }
    return value;
  }

  /**
   * A sentence on the limit that a refused number passes, where {@link #accepted} leaves it out.
   */
  private String limitPassed(String text) {
    if (!text.matches("[0-9]*\\.?[0-9]+([eE][-+]?[0-9]{1,4})?") || !accepted().contains("number")) {
      return "";
    }
    BigDecimal value = new BigDecimal(text).stripTrailingZeros();
    if (accepted().matches(".*whole numbers? from -?\\d+ up.*")) {
      return value.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0
          ? " The most is " + Integer.MAX_VALUE + "."
          : "";
    }
    return type() == ValueType.REAL && Math.abs(value.scale()) > MOST_DIGITS
        ? " Keep it from 1e-%s to 1e%s, with at most %s decimals."
            .formatted(MOST_DIGITS, MOST_DIGITS, MOST_DIGITS)
        : "";
  }

  private static <T> Parameter<T> of(String name, String help, Syntax<T> syntax) {
    return new Parameter<>(name, help, syntax, null);
  }

  private static BigDecimal number(String text) {
    BigDecimal value = new BigDecimal(text.strip()).stripTrailingZeros();
    if (Math.abs(value.scale()) > MOST_DIGITS) {
      throw new NumberFormatException(text);
    }
    return value;
  }

  private static @Nullable Integer whole(String text, int least, int most) {
    int value = number(text).intValueExact();
    return value >= least && value <= most ? value : null;
  }

  private static @Nullable BigDecimal fraction(String text) {
    BigDecimal value =
        text.endsWith("%")
            ? number(text.substring(0, text.length() - 1)).movePointLeft(2).stripTrailingZeros()
            : number(text);
    return value.signum() > 0 && value.compareTo(BigDecimal.ONE) <= 0 ? value : null;
  }

  private static String span(int least, int most) {
    return "from " + least + (most == Integer.MAX_VALUE ? " up" : " to " + most);
  }
}
