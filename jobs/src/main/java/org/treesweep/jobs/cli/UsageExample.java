package org.treesweep.jobs.cli;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigUtil;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.treesweep.generate.Generator;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.jobs.text.Shell;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.internal.Offer;
import org.treesweep.study.Study;
import org.treesweep.tree.Algorithm;
import org.treesweep.tree.TreeBuilder;
import org.treesweep.tree.internal.AlgorithmNames;

/**
 * Writes the example that ends {@code list NAME}: a command for an algorithm that builds trees, and
 * a small settings file for anything else.
 */
final class UsageExample {
  private static final String CAMPUS = " conf/examples/campus.gml";
  private static final String WAXMAN = "generator = waxman, nodes = 30, degree = 4";

  /** Values for the built-in entries that need some. */
  private static final Map<String, String> VALUES =
      Map.ofEntries(
          Map.entry("generator/waxman", "nodes=50 degree=4"),
          Map.entry("generator/random", "nodes=50 degree=4"),
          Map.entry("generator/barabasi-albert", "nodes=50"),
          Map.entry("generator/geometric", "nodes=50 radius=0.3"),
          Map.entry("generator/grid", "width=6"),
          Map.entry("generator/complete", "nodes=20 weights=exponential"),
          Map.entry("generator/fat-tree", "k=4"),
          Map.entry("generator/leaf-spine", "leaves=8 spines=4"),
          Map.entry("study/dynamic", "sizes=[10,20] events=2000"),
          Map.entry("study/dynamic-traces", "size=20 events=20000"),
          Map.entry("study/overlay", "density=0.3"),
          Map.entry("study/steiner", "members=8"),
          Map.entry("study/load", "capacity=20"));

  /** The values that are tried, in this order, for a parameter that a user's plugin requires. */
  private static final List<String> GUESSES = List.of("20", "4", "1", "0.5", "0", "100", "1000");

  private final CatalogEntry entry;
  private final Map<String, String> values = new LinkedHashMap<>();

  private UsageExample(CatalogEntry entry) {
    this.entry = entry;
    if (entry.offer().isBuiltIn()) {
      values.putAll(valuesOf(entry.offer().key()));
    }
  }

  /** The example, under a line that says how to run it. */
  static String of(CatalogEntry entry) {
    UsageExample example = new UsageExample(entry);
    if (entry.plugin() instanceof Algorithm<?>) {
      AlgorithmNames<TreeBuilder> builders = new AlgorithmNames<>(TreeBuilder.class);
      if (builders.offers().stream().anyMatch(each -> each.key().equals(entry.offer().key()))) {
        String caveat = example.complete(() -> builders.create(example.spelling(builders)));
        return "Example, from Treesweep's folder:\n  " + example.command(builders) + "\n" + caveat;
      }
      if (entry.studies().isEmpty()) {
        return "There is no example, since no study or command takes this family.\n";
      }
    }
    String caveat = example.complete(() -> Plan.of(ConfigFactory.parseString(example.settings())));
    String file = Shell.quote(entry.plugin().name() + ".conf");
    return "Example. Save these settings as %s:\n%sThen run them:\n  %s run %s\n%s"
        .formatted(file, example.settings().indent(2), launcher(), file, caveat);
  }

  /**
   * Gives a value to each parameter that the check misses. Returns a line that says what is still
   * wrong, or nothing.
   */
  private String complete(Runnable check) {
    while (true) {
      try {
        check.run();
        return "";
      } catch (BadInputException e) {
        String problem = String.valueOf(e.getMessage());
        Optional<Parameter<?>> missing =
            entry.plugin().parameters().stream()
                .filter(it -> it.fallback().isEmpty() && !values.containsKey(it.name()))
                .filter(it -> problem.contains(it.name() + ": missing"))
                .findFirst();
        if (missing.isEmpty()) {
          return "Change the example before you run it: " + problem + "\n";
        }
        values.put(missing.get().name(), guess(missing.get()));
      }
    }
  }

  private static String guess(Parameter<?> parameter) {
    // What is accepted may name a value itself, as in "one of join, reject" or "from 200 up".
    return Stream.concat(GUESSES.stream(), Stream.of(parameter.accepted().split("[ ,]+")))
        .filter(text -> accepts(parameter, text))
        .findFirst()
        .orElse("VALUE");
  }

  private static boolean accepts(Parameter<?> parameter, String text) {
    try {
      parameter.parse(text);
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  private String command(AlgorithmNames<?> names) {
    String algorithm = CAMPUS + " --algorithm " + Shell.quote(spelling(names));
    String members = " --members 1,5,9,12";
    return launcher()
        + switch (entry.offer().key()) {
          case "delivery/cdks", "delivery/kpp", "delivery/bsma" ->
              " tree" + algorithm + members + " --stretch 1.2";
          case "delivery/widest", "delivery/load-aware-sph" ->
              " load" + algorithm + " --group-file conf/groups/campus.csv --capacity 6";
          case "delivery/redundant" -> " compare" + algorithm + members + " --fail-link 1,4";
          default -> " tree" + algorithm + members;
        };
  }

  /** The algorithm with its values, and with its family if its name alone is not enough. */
  private String spelling(AlgorithmNames<?> names) {
    String name = entry.plugin().name();
    boolean isShared =
        names.offers().stream().filter(each -> each.plugin().name().equals(name)).count() > 1;
    StringBuilder spelling = new StringBuilder(isShared ? entry.offer().key() : name);
    values.forEach((key, value) -> spelling.append(':').append(key).append('=').append(value));
    return spelling.toString();
  }

  private String settings() {
    Map<String, String> keys = new LinkedHashMap<>();
    String topology = WAXMAN;
    if (entry.plugin() instanceof Generator) {
      keys.put("study", "compare");
      topology = "generator = " + entry.plugin().name();
      for (Map.Entry<String, String> value : values.entrySet()) {
        topology += ", " + value.getKey() + " = " + value.getValue();
      }
      keys.put("members", "5");
    } else if (entry.plugin() instanceof Study<?, ?> study) {
      keys.put("study", study.name());
      keys.putAll(values);
    } else {
      Study<?, ?> study = entry.studies().get(0);
      keys.put("study", study.name());
      String spelling = spelling(new AlgorithmNames<>(study.family()));
      keys.put("algorithms", "[" + ConfigUtil.quoteString(spelling) + "]");
    }
    keys.put("trials", "10");
    StringBuilder text = new StringBuilder("experiments.example {\n");
    keys.forEach((key, value) -> text.append("  ").append(key + " = " + value).append('\n'));
    return text + "  topology { " + topology + " }\n}\n";
  }

  private static Map<String, String> valuesOf(String key) {
    Map<String, String> values = new LinkedHashMap<>();
    Matcher pair = Pattern.compile("(\\S+)=(\\S+)").matcher(VALUES.getOrDefault(key, ""));
    while (pair.find()) {
      values.put(pair.group(1), pair.group(2));
    }
    return values;
  }

  /** The start of a command, with the jars from which users' catalogs were loaded. */
  private static String launcher() {
    String jars =
        Offer.catalogs().stream()
            .filter(catalog -> !Offer.isBuiltIn(catalog))
            .flatMap(it -> Stream.ofNullable(it.getClass().getProtectionDomain().getCodeSource()))
            .map(source -> URI.create(source.getLocation().toString()).getPath())
            .filter(path -> path != null && path.endsWith(".jar"))
            .distinct()
            .collect(Collectors.joining(","));
    return "./submit.sh" + (jars.isEmpty() ? "" : " --jars " + Shell.quote(jars));
  }
}
