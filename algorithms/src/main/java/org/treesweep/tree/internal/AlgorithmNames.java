package org.treesweep.tree.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Catalog;
import org.treesweep.settings.Choice;
import org.treesweep.settings.Registry;
import org.treesweep.settings.Spelling;
import org.treesweep.settings.internal.Offer;
import org.treesweep.tree.Algorithm;
import org.treesweep.tree.TreeBuilder;

/**
 * Finds the algorithm that a name means, among those on the class path that have some type.
 *
 * <p>A name that two families share is refused where it is used, and {@code family/name} settles
 * it. But a user's name wins over a built-in one that came after the first release, so that a new
 * release breaks no user's command.
 */
public final class AlgorithmNames<T> {
  private static final int MOST_LISTED = 30;

  private final List<Offer<Algorithm<T>>> offers = new ArrayList<>();

  /** By name, the contracts of the algorithms that do not have the type. */
  private final Map<String, Class<?>> others = new HashMap<>();

  /** Looks up the algorithms whose family is {@code type} or extends it. */
  public AlgorithmNames(Class<T> type) {
    this(Offer.catalogs(), type);
  }

  /** The same, in catalogs that were looked up before. */
  public AlgorithmNames(List<Catalog> catalogs, Class<T> type) {
    for (Offer<?> offer : Offer.all(catalogs, Algorithm.class, each -> familyName(each.family()))) {
      if (offer.plugin() instanceof Algorithm<?> found && type.isAssignableFrom(found.family())) {
        Algorithm<T> typed =
            new Algorithm<>(
                found.name(),
                found.summary(),
                type,
                found.parameters(),
                found.factory().andThen(type::cast));
        offers.add(new Offer<>(typed, offer.kind(), offer.isBuiltIn(), offer.hidesBuiltIn()));
      } else if (offer.plugin() instanceof Algorithm<?> other) {
        others.put(other.name(), other.family());
      }
    }
  }

  /** Every algorithm with its family, also where several have one name. */
  public List<Offer<Algorithm<T>>> offers() {
    return List.copyOf(offers);
  }

  /** The algorithms, less the built-in ones that give their name up to a user's. */
  public Registry<Algorithm<T>> registry() {
    return new Registry<>(
        "algorithm",
        offers.stream()
            .filter(offer -> meant(offer.plugin().name()).contains(offer))
            .map(Offer::plugin)
            .toList());
  }

  /** The one algorithm that a spelling such as {@code dynamic/sopt:omega=0.7} names. */
  public Offer<Algorithm<T>> find(String spelling) {
    String name = spelling.split(":", 2)[0].strip();
    List<Offer<Algorithm<T>>> meant = meant(name);
    if (meant.isEmpty()) {
      List<String> names =
          offers.stream()
              .map(offer -> name.contains("/") ? offer.key() : offer.plugin().name())
              .distinct()
              .toList();
      throw new BadInputException("unknown algorithm '" + name + "'. " + advice(name, names));
    }
    if (meant.size() > 1) {
      List<String> keys = meant.stream().map(Offer::key).distinct().toList();
      throw new BadInputException(
          keys.size() == 1
              ? "Two jars offer the algorithm '" + name + "'. Rename one, or leave its jar out."
              : "more than one family has an algorithm '"
                  + name
                  + "'. Write "
                  + String.join(" or ", keys)
                  + ".");
    }
    return meant.get(0);
  }

  /** Reads a spelling. The choice is spelt with its family only if its name alone is not enough. */
  public Choice<Algorithm<T>> choose(String spelling) {
    Offer<Algorithm<T>> offer = find(spelling);
    Algorithm<T> found = offer.plugin();
    String name = meant(found.name()).equals(List.of(offer)) ? found.name() : offer.key();
    Algorithm<T> named =
        new Algorithm<>(name, found.summary(), found.family(), found.parameters(), found.factory());
    int colon = spelling.indexOf(':');
    return Choice.parse(
        new Registry<>("algorithm", List.of(named)),
        name + (colon < 0 ? "" : spelling.substring(colon)));
  }

  /** How to spell here an algorithm that is spelt so among others. Here it may need its family. */
  public String respell(String spelling, AlgorithmNames<?> others) {
    int colon = spelling.indexOf(':');
    return choose(others.find(spelling).key() + (colon < 0 ? "" : spelling.substring(colon)))
        .toString();
  }

  /** Makes the algorithm that a spelling names. */
  public T create(String spelling) {
    Choice<Algorithm<T>> choice = choose(spelling);
    return choice.plugin().factory().apply(choice.settings());
  }

  private String advice(String name, List<String> names) {
    Class<?> family = others.get(name);
    if (family != null) {
      return "It is of the family "
          + familyName(family)
          + ", which does not fit here. "
          + (TreeBuilder.class.isAssignableFrom(family)
              ? "Use study = compare, which takes any family. "
              : "")
          + "./submit.sh list shows the algorithms of each study.";
    }
    // A list of some dozens of names would bury the cure.
    return (names.size() > MOST_LISTED
            ? Spelling.nearest(name, names)
                .map(near -> "Did you mean '" + near + "'?")
                .orElse("It is not built in.")
            : Spelling.advice(name, names))
        + "\n"
        + "  ./submit.sh list shows them all. An algorithm of your own needs --jars FILE.jar before"
        + " the command, or --program NAME=COMMAND after it.";
  }

  private List<Offer<Algorithm<T>>> meant(String name) {
    List<Offer<Algorithm<T>>> named =
        offers.stream()
            .filter(offer -> offer.plugin().name().equals(name) || offer.key().equals(name))
            .toList();
    return named.stream().allMatch(Offer::isBuiltIn)
        ? named
        : named.stream()
            .filter(offer -> !offer.isBuiltIn() || offer.hasFirstReleaseName())
            .toList();
  }

  /**
   * A family goes by the package of its contract: centers, dynamic, overlay, steiner, rendezvous or
   * delivery. Any other goes by the name of its type.
   */
  private static String familyName(Class<?> type) {
    return contracts(type).findFirst().orElse(type.getSimpleName().toLowerCase(Locale.ROOT));
  }

  private static Stream<String> contracts(Class<?> type) {
    String last = type.getPackageName().replaceFirst("^org\\.treesweep\\.", "");
    return last.matches("centers|dynamic|overlay|steiner|rendezvous|delivery")
        ? Stream.of(last)
        : Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
            .flatMap(AlgorithmNames::contracts);
  }
}
