package org.treesweep.jobs.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.treesweep.format.Component;
import org.treesweep.jobs.routers.internal.RouterDirectory;
import org.treesweep.rendezvous.Ipv4;
import org.treesweep.rendezvous.PimHash;
import org.treesweep.settings.BadInputException;
import picocli.CommandLine.Option;

/** The options of {@code rp} that tell routers' addresses and interfaces, and groups to look up. */
final class RouterOptions {
  /** One word, so that a name can add neither an argument nor a line to a configuration. */
  private static final Pattern INTERFACE = Pattern.compile("[A-Za-z][A-Za-z0-9._/:-]{0,62}");

  @Option(
      names = "--address",
      split = ",",
      paramLabel = "NODE=A.B.C.D",
      description = "A router's RP address. It overrides --address-attribute.")
  private List<String> addresses = new ArrayList<>();

  @Option(
      names = "--address-attribute",
      paramLabel = "KEY",
      description = "The node attribute that holds each candidate's RP address.")
  private @Nullable String addressKey;

  @Option(
      names = "--interface",
      paramLabel = "NAME",
      description = "The interface with the RP address, where no attribute names one.")
  private @Nullable String sharedInterface;

  @Option(
      names = "--interface-attribute",
      paramLabel = "KEY",
      description = "The node attribute that names each candidate's interface.")
  private @Nullable String interfaceKey;

  @Option(
      names = "--groups",
      split = ",",
      paramLabel = "A.B.C.D",
      description = "Tell which RP these groups map to. Needs the RPs' addresses.")
  private List<String> groups = new ArrayList<>();

  @Option(
      names = "--hash-mask",
      paramLabel = "BITS",
      description = "The length of the bootstrap router's hash mask, for --groups; 30 by default.")
  private String hashMask = PimHash.MASK_LENGTH.fallback().orElseThrow();

  /** Refuses what is wrong whatever the network. */
  void check() {
    PimHash.MASK_LENGTH.parse(hashMask);
    groups.forEach(RouterOptions::group);
    addresses.forEach(RouterOptions::pair);
    if (sharedInterface != null) {
      checkInterface("--interface", sharedInterface);
    }
  }

  RouterDirectory read(String file, Component part, int[] candidates) {
    RouterDirectory directory = new RouterDirectory(new TreeMap<>(), new TreeMap<>());
    for (String text : addresses) {
      Map.Entry<String, Ipv4> pair = pair(text);
      Ipv4 before = directory.addresses().put(part.node(pair.getKey()), pair.getValue());
      if (before != null && !before.equals(pair.getValue())) {
        throw new BadInputException(
            "--address: " + quote(pair.getKey()) + " has two addresses. Give one for each router.");
      }
    }
    for (int node : candidates) {
      String where = where(file, part, node);
      String key = addressKey;
      if (key != null && !directory.addresses().containsKey(node)) {
        String text =
            attribute(part, node, key).orElseThrow(() -> missing(where, key, "--address"));
        directory.addresses().put(node, unicast(where, text));
      }
      Optional<String> name =
          attribute(part, node, interfaceKey).or(() -> Optional.ofNullable(sharedInterface));
      if (name.isEmpty() && interfaceKey != null) {
        throw missing(where, interfaceKey, "--interface");
      }
      name.ifPresent(text -> directory.interfaces().put(node, checkInterface(where, text)));
    }
    Map<Ipv4, Integer> owners = new HashMap<>();
    directory
        .addresses()
        .forEach(
            (node, address) -> {
              Integer owner = owners.put(address, node);
              if (owner != null) {
                throw new BadInputException(
                    where(file, part, node)
                        + ": "
                        + address
                        + " is also the address of node "
                        + quote(part.topology().id(owner))
                        + ". Give each router its own.");
              }
            });
    return directory;
  }

  /** The RP of each group asked for, among these of equal priority. */
  Map<Ipv4, Integer> mapGroups(String file, Component part, int[] rps, RouterDirectory directory) {
    Map<Ipv4, Integer> mapped = new LinkedHashMap<>();
    if (groups.isEmpty()) {
      return mapped;
    }
    List<Ipv4> rpAddresses = new ArrayList<>();
    for (int rp : rps) {
      Ipv4 address = directory.addresses().get(rp);
      if (address == null) {
        throw new BadInputException(
            where(file, part, rp)
                + ": this RP has no address, and --groups needs it. Give --address or"
                + " --address-attribute.");
      }
      rpAddresses.add(address);
    }
    PimHash hash = new PimHash(PimHash.MASK_LENGTH.parse(hashMask));
    groups.stream()
        .map(RouterOptions::group)
        .forEach(group -> mapped.put(group, rps[hash.choose(group, rpAddresses)]));
    return mapped;
  }

  private static Optional<String> attribute(Component part, int node, @Nullable String key) {
    return Optional.ofNullable(key)
        .flatMap(name -> part.attribute(node, name))
        .map(String::strip)
        .filter(text -> !text.isEmpty());
  }

  private static Map.Entry<String, Ipv4> pair(String text) {
    int equals = text.lastIndexOf('=');
    if (equals < 1) {
      throw new BadInputException(
          "--address: found " + quote(text) + "; give a node and its address, as in r1=10.0.0.1.");
    }
    return Map.entry(
        text.substring(0, equals).strip(), unicast("--address", text.substring(equals + 1)));
  }

  private static Ipv4 unicast(String where, String text) {
    return address(where, text, Ipv4::isUnicast, "a unicast IPv4 address such as 10.0.0.1");
  }

  private static Ipv4 group(String text) {
    return address(
        "--groups", text, Ipv4::isMulticast, "a multicast IPv4 address such as 239.1.1.1");
  }

  private static Ipv4 address(String where, String text, Predicate<Ipv4> fits, String accepted) {
    return Ipv4.parse(text.strip())
        .filter(fits)
        .orElseThrow(
            () ->
                new BadInputException(
                    where
                        + ": found "
                        + quote(text)
                        + "; give "
                        + accepted
                        + ", without a mask or leading zeros."));
  }

  private static String checkInterface(String where, String name) {
    if (!INTERFACE.matcher(name).matches()) {
      throw new BadInputException(
          where
              + ": found the interface "
              + quote(name)
              + "; give one word of letters, digits and . _ / : - that starts with a letter, such"
              + " as Loopback0.");
    }
    return name;
  }

  private static BadInputException missing(String where, String key, String option) {
    return new BadInputException(
        where
            + ": the attribute "
            + quote(key)
            + " is missing. Add it, give "
            + option
            + ", or leave the node out of --candidates.");
  }

  private static String where(String file, Component part, int node) {
    return file + ", node " + quote(part.topology().id(node));
  }

  private static String quote(String text) {
    return "'" + text.replaceAll("\\p{Cc}", " ") + "'";
  }
}
