package org.treesweep.jobs.routers.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treesweep.rendezvous.Ipv4;

/** How a kind of router is told to be a candidate RP for all groups. In both, lower values win. */
public enum RouterSyntax {
  /** From the command definitions and the test configurations in FRRouting's repository. */
  FRR(
      "FRRouting 10.2 and later",
      "its highest loopback address",
      List.of(
          "It needs 'ip pim' on the RP's interface, and a bootstrap router.",
          "FRR 10.2 uses one RP for a whole range of groups, and so does not spread the load.")) {
    @Override
    List<String> lines(int priority, @Nullable Ipv4 address, @Nullable String name) {
      String source =
          address != null ? "address " + address : name != null ? "interface " + name : "loopback";
      return List.of(
          "router pim",
          " bsr candidate-rp priority " + priority + " source " + source,
          " bsr candidate-rp group 224.0.0.0/4",
          "exit");
    }
  },

  /** From Cisco's model of the IOS XE 17.9 configuration, Cisco-IOS-XE-multicast.yang. */
  IOS(
      "Cisco IOS XE 17",
      "Loopback0",
      List.of(
          "It needs 'ip pim sparse-mode' on the RP's interface, and a bootstrap router.",
          "Give that a hash mask, as in 'ip pim bsr-candidate Loopback0 30', to spread the"
              + " load.")) {
    @Override
    List<String> lines(int priority, @Nullable Ipv4 address, @Nullable String name) {
      String source = name == null ? fallback() : name;
      String line = "ip pim rp-candidate " + source + " priority " + priority;
      // IOS takes no address here, and to set one on the interface could cut the router off.
      return address == null
          ? List.of(line)
          : List.of("! " + source + " must have " + address, line);
    }
  };

  private final String versions;
  private final String fallback;
  private final String needs;

  RouterSyntax(String versions, String fallback, List<String> needs) {
    this.versions = versions;
    this.fallback = fallback;
    this.needs = String.join("\n", needs);
  }

  /** One router's lines. The interface's name must have been checked. */
  abstract List<String> lines(int priority, @Nullable Ipv4 address, @Nullable String name);

  /** What a router announces if nothing is known of it. */
  String fallback() {
    return fallback;
  }

  /** What the operator must know before loading the lines. */
  List<String> caveats() {
    return ("For "
            + versions
            + ". This output has never been loaded on a router: try it in a lab.\n"
            + needs)
        .lines()
        .toList();
  }
}
