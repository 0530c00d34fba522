package org.treesweep.jobs.plan;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Spelling;

/** An object of the settings. Its errors name the file, the line and the key. */
public final class Block {
  private final String path;
  private final ConfigObject object;

  /** The object at {@code path}, which is empty for the top of a file. */
  public Block(String path, ConfigObject object) {
    this.path = path;
    this.object = object;
  }

  /** The keys that have a value, in the order in which they were written. */
  public List<String> keys() {
    return object.keySet().stream()
        .filter(this::has)
        .sorted(
            Comparator.comparing(this::file)
                .thenComparingInt(key -> origin(key).lineNumber())
                .thenComparing(key -> key))
        .toList();
  }

  /** Whether the key has a value. Null counts as none, so that it can cancel an inherited one. */
  public boolean has(String key) {
    ConfigValue value = object.get(key);
    return value != null && value.valueType() != ConfigValueType.NULL;
  }

  public boolean isList(String key) {
    return object.get(key) instanceof ConfigList;
  }

  /** Refuses any other key, and suggests the nearest of these. */
  public Block allow(Collection<String> names) {
    return allow(names, key -> Optional.empty());
  }

  /** The same, given where a key belongs if it is right in another place. */
  Block allow(Collection<String> names, Function<String, Optional<String>> rightPlace) {
    for (String key : keys()) {
      if (!names.contains(key)) {
        throw error(
            key,
            "unknown key. "
                + rightPlace
                    .apply(key)
                    .map(place -> place + " Accepted here: " + String.join(", ", names) + ".")
                    .orElseGet(() -> Spelling.advice(key, names)));
      }
    }
    return this;
  }

  /** The object under a key; an empty one if the key is absent. */
  public Block block(String key) {
    return has(key)
        ? child(key, value(key))
        : new Block(pathOf(key), ConfigFactory.empty(object.origin().description()).root());
  }

  /**
   * This object with some keys of another laid below it and of a third laid over it. Errors name
   * this object's path, and the line that gave the value.
   */
  public Block between(Block below, Block above, Collection<String> names) {
    ConfigObject merged = above.only(names).withFallback(object).withFallback(below.only(names));
    return new Block(path, merged.withOrigin(object.origin()));
  }

  private ConfigObject only(Collection<String> names) {
    ConfigObject fewer = object;
    for (String key : object.keySet()) {
      fewer = names.contains(key) ? fewer : fewer.withoutKey(key);
    }
    return fewer;
  }

  /** The object or objects under a key. A text stands for an object with it as its {@code name}. */
  List<Block> blocks(String key) {
    return items(key).stream()
        .map(
            item ->
                child(
                    key,
                    item.valueType() == ConfigValueType.STRING
                        ? item.atKey("name").root().withOrigin(item.origin())
                        : item))
        .toList();
  }

  /** One value as it was written. */
  public String text(String key) {
    return scalar(key, value(key));
  }

  public Optional<String> findText(String key) {
    return has(key) ? Optional.of(text(key)) : Optional.empty();
  }

  /** One value or a list of them; none if the key is absent. */
  public List<String> texts(String key) {
    return items(key).stream().map(item -> scalar(key, item)).toList();
  }

  /** A list of lists. A plain list counts as one list. */
  List<List<String>> textLists(String key) {
    if (items(key).stream().noneMatch(ConfigList.class::isInstance)) {
      return has(key) ? List.of(texts(key)) : List.of();
    }
    return items(key).stream()
        .map(item -> new Block(path, item.atKey(key).root()).texts(key))
        .toList();
  }

  /** The parameter's value, or its default. */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(() -> error(parameter.name(), "missing; give " + parameter.accepted() + "."));
  }

  /** The parameter's value, or its default if it has one. */
  public <T> Optional<T> find(Parameter<T> parameter) {
    return findText(parameter.name())
        .or(parameter::fallback)
        .map(text -> at(parameter.name(), () -> parameter.parse(text)));
  }

  /** Does some work, and adds the key's place to any bad input that it finds. */
  public <T> T at(String key, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadSettingException e) {
      throw e.key().equals(key) ? error(e) : error(key, String.valueOf(e.getMessage()));
    } catch (BadInputException e) {
      throw error(key, String.valueOf(e.getMessage()));
    }
  }

  /** Bad input at a key, which need not be present. */
  public BadInputException error(String key, String problemAndCure) {
    String slip =
        items(key).stream()
            .filter(item -> item.valueType() == ConfigValueType.STRING)
            .map(item -> (String) item.unwrapped())
            .filter(text -> problemAndCure.contains("'" + text + "'"))
            .findFirst()
            .map(SyntaxSlips::inValue)
            .orElse("");
    return new BadInputException(
        place(origin(key)) + ": " + pathOf(key) + ": " + problemAndCure + slip);
  }

  /** A bad setting of this object, with its place. */
  public BadInputException error(BadSettingException cause) {
    return error(
        cause.key(), String.valueOf(cause.getMessage()).substring(cause.key().length() + 2));
  }

  /** The file in which a key was written, or the option that set it. */
  public String file(String key) {
    return firstOf(origin(key)).replaceFirst(": [0-9-]+$", "");
  }

  /** The comments on a key that the command line has set. Those of a file do not count. */
  List<String> comments(String key) {
    return file(key).startsWith("--") ? origin(key).comments() : List.of();
  }

  /** This object as maps, lists, text, numbers and flags, in the order written. */
  public Map<String, Object> plain() {
    Map<String, Object> values = new LinkedHashMap<>();
    keys().forEach(key -> values.put(key, plain(key, value(key))));
    return values;
  }

  private Object plain(String key, ConfigValue value) {
    return switch (value.valueType()) {
      case OBJECT -> child(key, value).plain();
      case LIST -> ((ConfigList) value).stream().map(item -> plain(key, item)).toList();
      case NUMBER -> new BigDecimal(scalar(key, value));
      case BOOLEAN -> value.unwrapped();
      default -> scalar(key, value);
    };
  }

  private List<ConfigValue> items(String key) {
    if (!has(key)) {
      return List.of();
    }
    return value(key) instanceof ConfigList list ? list : List.of(value(key));
  }

  private ConfigValue value(String key) {
    if (!has(key)) {
      throw error(key, "missing; give it a value.");
    }
    return Objects.requireNonNull(object.get(key));
  }

  private Block child(String key, ConfigValue value) {
    if (value instanceof ConfigObject inner) {
      return new Block(pathOf(key), inner);
    }
    String example =
        switch (path.matches("experiments|.*\\.figures") ? path.replaceFirst(".*\\.", "") : key) {
          case "experiments" ->
              "experiments.first { study = compare, ... }, where first is a name of your choice";
          case "figures" ->
              "figures.cost { metric = cost }, where the first cost is a name of your choice";
          case "topology" ->
              "topology { files = \"ours.gml\" } or topology { generator = waxman, nodes = 50,"
                  + " degree = 4 }";
          default -> key + " { key = value }";
        };
    throw error(key, "found " + kind(value) + "; give an object, as in " + example + ".");
  }

  private String scalar(String key, ConfigValue value) {
    if (value instanceof ConfigObject
        || value instanceof ConfigList
        || value.valueType() == ConfigValueType.NULL) {
      throw error(key, "found " + kind(value) + "; give a number or a text.");
    }
    return value.atKey("value").getString("value");
  }

  private String pathOf(String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  private ConfigOrigin origin(String key) {
    ConfigValue value = object.get(key);
    return (value == null ? object : value).origin();
  }

  private static String kind(ConfigValue value) {
    return value instanceof ConfigObject
        ? "an object"
        : value instanceof ConfigList ? "a list" : value.render(ConfigRenderOptions.concise());
  }

  private static String place(ConfigOrigin origin) {
    String first = firstOf(origin);
    return first.startsWith("--")
        ? first.replaceFirst(": [0-9-]+$", "")
        : first.replaceFirst(": ([0-9]+)[0-9-]*$", ", line $1");
  }

  /**
   * An object put together from several places names them all; the last in the list is the file.
   */
  private static String firstOf(ConfigOrigin origin) {
    String text = origin.description();
    if (!text.startsWith("merge of ")) {
      return text;
    }
    List<String> places =
        List.of(text.substring("merge of ".length()).split("(?<=: [0-9-]{1,20}),", -1));
    return places.stream()
        .filter(place -> !place.startsWith("--"))
        .findFirst()
        .orElse(places.get(0));
  }
}
