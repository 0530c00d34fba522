package org.treesweep.overlay.internal.protocol;

import java.math.BigDecimal;
import java.util.Optional;
import org.treesweep.overlay.Overlay;
import org.treesweep.overlay.OverlayAlgorithm;
import org.treesweep.overlay.internal.algorithms.Rdga;
import org.treesweep.routing.Network;
import org.treesweep.settings.Parameter;
import org.treesweep.tree.Trace;

/**
 * A form of R-DGA as a distributed protocol (Aharoni and Cohen, III-B), with the settings that all
 * nodes share.
 *
 * @param gap the time between requests, in the user's units; without one, a request waits until no
 *     message is on its way
 */
public record RdgaProtocol(Rdga form, Rules rules, Optional<BigDecimal> gap)
    implements OverlayAlgorithm {
  public static final Parameter<BigDecimal> GAP =
      Parameter.decimal(
          "gap", "time between requests", "a number from 0 up", gap -> gap.signum() >= 0);

  /** How overlapping requests are kept from closing a cycle. */
  public enum Rules {
    /**
     * A parent refuses a child that chose an earlier membership of its node, and the source offers
     * an orphan no member that is itself waiting to be linked to the source.
     */
    GUARDED,
    /** Only as the paper says, which is not enough. */
    PAPER
  }

  /** Whether the source has to know the tree, and so is told of each choice (IV-B and V). */
  boolean reportsParents() {
    return !form.equals(Rdga.PLAIN);
  }

  @Override
  public Overlay start(Network network, int source, Trace trace) {
    return new RdgaSimulation(network.routes(), source, this, trace);
  }
}
