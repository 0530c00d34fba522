package org.treesweep.jobs.routers.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.treesweep.rendezvous.Ipv4;

/** How each kind of router is told about RPs. Names of interfaces must have been checked. */
public enum RouterSyntax {
  /** Loaded on FRRouting 10.3 by {@code benchmarks/routers.sh}. */
  FRR(
      "!",
      "its highest loopback address",
      0,
      "For FRRouting 10.2 and later, and tried on 10.3. Version 8.4 rejects these lines.",
      "PIM must be on ('ip pim') on all links and on the interface with the RP address.") {
    @Override
    List<String> candidate(Source source, int priority, List<GroupRange> ranges) {
      List<String> lines = new ArrayList<>();
      lines.add("bsr candidate-rp priority " + priority + " source " + source(source));
      ranges.forEach(range -> lines.add("bsr candidate-rp group " + range));
      return lines;
    }

    @Override
    List<String> staticRp(Ipv4 address, boolean isSelf, List<GroupRange> ranges) {
      return ranges.stream().map(range -> "rp " + address + " " + range).toList();
    }

    @Override
    String bootstrap(Source source, int priority, int hashMask) {
      return "bsr candidate-bsr priority " + priority + " source " + source(source);
    }

    @Override
    List<String> sharedTree() {
      return List.of("spt-switchover infinity-and-beyond");
    }

    @Override
    List<String> enclose(List<String> lines) {
      List<String> block = new ArrayList<>(List.of("router pim"));
      lines.forEach(line -> block.add(" " + line));
      block.add("exit");
      return block;
    }

    private String source(Source source) {
      if (source.address() != null) {
        return "address " + source.address();
      }
      return source.name() == null ? "loopback" : "interface " + source.name();
    }
  },

  /** From Cisco's model of the IOS XE 17.9 configuration, and its Catalyst configuration guides. */
  IOS(
      "!",
      "Loopback0",
      0,
      "For Cisco IOS XE 17. This output has never been loaded on a router: try it in a lab.",
      "PIM must be on ('ip pim sparse-mode') on all links and on the interface with the RP"
          + " address.") {
    @Override
    List<String> candidate(Source source, int priority, List<GroupRange> ranges) {
      List<String> lines = new ArrayList<>();
      // IOS takes no address here, and to set one on the interface could cut the router off.
      if (source.address() != null) {
        lines.add("! " + name(source) + " must have " + source.address());
      }
      String groups = "";
      if (!ranges.equals(List.of(GroupRange.ALL))) {
        lines.addAll(accessList("RP-GROUPS", ranges));
        groups = " group-list RP-GROUPS";
      }
      lines.add("ip pim rp-candidate " + name(source) + groups + " priority " + priority);
      return lines;
    }

    @Override
    List<String> staticRp(Ipv4 address, boolean isSelf, List<GroupRange> ranges) {
      String list = "RP-GROUPS-" + address;
      List<String> lines = accessList(list, ranges);
      lines.add("ip pim rp-address " + address + " " + list);
      return lines;
    }

    @Override
    String bootstrap(Source source, int priority, int hashMask) {
      return "ip pim bsr-candidate " + name(source) + " " + hashMask + " " + priority;
    }

    @Override
    List<String> sharedTree() {
      return List.of("ip pim spt-threshold infinity");
    }

    private String name(Source source) {
      return Objects.requireNonNullElse(source.name(), fallback());
    }

    private List<String> accessList(String name, List<GroupRange> ranges) {
      List<String> lines = new ArrayList<>(List.of("ip access-list standard " + name));
      ranges.forEach(range -> lines.add(" permit " + range.first() + " " + range.wildcard()));
      lines.add("exit");
      return lines;
    }
  },

  /**
   * From Juniper's reference. Priorities start at 1, since 0 lets the bootstrap router override a
   * candidate's range.
   */
  JUNOS(
      "#",
      "",
      1,
      "For Junos OS. This output has never been loaded on a router: try it in a lab.",
      "Priorities start at 1, since 0 would let the bootstrap router override the groups.",
      "PIM must be on in sparse mode on all links and on the interface with the RP address.") {
    @Override
    List<String> candidate(Source source, int priority, List<GroupRange> ranges) {
      List<String> lines = local(Objects.requireNonNull(source.address()), ranges);
      lines.add(JUNOS_LOCAL + "priority " + priority);
      return lines;
    }

    @Override
    List<String> staticRp(Ipv4 address, boolean isSelf, List<GroupRange> ranges) {
      String rp = "set protocols pim rp static address " + address;
      // Older releases take a static RP to speak version 1 of PIM.
      List<String> lines = new ArrayList<>(List.of(rp + " version 2"));
      ranges.forEach(range -> lines.add(rp + " group-ranges " + range));
      return isSelf ? local(address, ranges) : lines;
    }

    @Override
    String bootstrap(Source source, int priority, int hashMask) {
      return "set protocols pim rp bootstrap family inet priority " + priority;
    }

    @Override
    List<String> sharedTree() {
      String term = "set policy-options policy-statement SHARED-TREE term all ";
      return List.of(
          term + "from route-filter " + GroupRange.ALL + " orlonger",
          term + "then accept",
          "set protocols pim spt-threshold infinity SHARED-TREE");
    }

    private List<String> local(Ipv4 address, List<GroupRange> ranges) {
      List<String> lines = new ArrayList<>(List.of(JUNOS_LOCAL + "address " + address));
      ranges.forEach(range -> lines.add(JUNOS_LOCAL + "group-ranges " + range));
      return lines;
    }
  };

  private static final String JUNOS_LOCAL = "set protocols pim rp local family inet ";

  private final String commentMark;
  private final String fallback;
  private final int bestPriority;
  private final String caveats;

  /**
   * What is known of the address under which a router offers itself: that, or its interface's name.
   */
  record Source(@Nullable Ipv4 address, @Nullable String name) {}

  RouterSyntax(String commentMark, String fallback, int bestPriority, String... caveats) {
    this.commentMark = commentMark;
    this.fallback = fallback;
    this.bestPriority = bestPriority;
    this.caveats = String.join("\n", caveats);
  }

  /** Offers a router as an RP to the bootstrap router. The lowest priority wins. */
  abstract List<String> candidate(Source source, int priority, List<GroupRange> ranges);

  /** Tells a router of an RP, which may be the router itself. */
  abstract List<String> staticRp(Ipv4 address, boolean isSelf, List<GroupRange> ranges);

  /** Offers a router as the bootstrap router. The highest priority wins. */
  abstract String bootstrap(Source source, int priority, int hashMask);

  /** Keeps a router's receivers on the shared tree. */
  abstract List<String> sharedTree();

  /** Puts all of a router's lines into the part of the configuration where they belong. */
  List<String> enclose(List<String> lines) {
    return lines;
  }

  String commentMark() {
    return commentMark;
  }

  /** What a router announces if nothing is known of it. Junos must be given an address. */
  String fallback() {
    return fallback;
  }

  int bestPriority() {
    return bestPriority;
  }

  /** What the operator must know before loading the lines. */
  List<String> caveats() {
    return caveats.lines().toList();
  }
}
