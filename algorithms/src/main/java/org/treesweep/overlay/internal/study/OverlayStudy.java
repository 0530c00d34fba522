package org.treesweep.overlay.internal.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.treesweep.graph.Shape;
import org.treesweep.group.Event;
import org.treesweep.group.EventSource;
import org.treesweep.group.Membership;
import org.treesweep.overlay.Overlay;
import org.treesweep.overlay.OverlayAlgorithm;
import org.treesweep.overlay.internal.protocol.CycleException;
import org.treesweep.random.Seed;
import org.treesweep.routing.Network;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;
import org.treesweep.steiner.internal.algorithms.exact.ExactSolver;
import org.treesweep.steiner.internal.algorithms.heuristics.Sph;
import org.treesweep.study.Column;
import org.treesweep.study.Entrant;
import org.treesweep.study.Rows;
import org.treesweep.study.TooSmallException;
import org.treesweep.study.Trial;
import org.treesweep.study.internal.BuiltInStudy;
import org.treesweep.tree.Request;
import org.treesweep.tree.Trace;

/**
 * The {@code overlay} study (Aharoni and Cohen, IV-B). Members come and go so that the group stays
 * near a density, and the tree after the last event is measured.
 */
public final class OverlayStudy extends BuiltInStudy<OverlayAlgorithm, OverlayRow> {
  private static final Parameter<BigDecimal> DENSITY = Parameter.share("density", "group density");
  private static final Parameter<Integer> EVENTS =
      Parameter.integer("events", "joins and leaves", 1, Integer.MAX_VALUE).orElse("500");
  private static final Parameter<Boolean> OPTIMUM =
      Parameter.flag("optimum", "score each tree against the Steiner optimum");

  public OverlayStudy() {
    super(
        "overlay",
        "Trees of tunnels between members alone, against trees that may fork anywhere.",
        OverlayAlgorithm.class,
        List.of("dga", "spath", "r-dga", "improved-r-dga", "c-r-dga", "mph"),
        List.of(DENSITY, EVENTS, OPTIMUM));
  }

  @Override
  public List<Column<OverlayRow>> columns() {
    return OverlayRow.columns();
  }

  @Override
  public Point<OverlayRow> configure(Settings settings, List<Entrant<OverlayAlgorithm>> entrants) {
    return new Comparison(
        settings.get(DENSITY), settings.get(EVENTS), settings.get(OPTIMUM), entrants);
  }

  private record Comparison(
      BigDecimal density,
      int events,
      boolean seeksOptimum,
      List<Entrant<OverlayAlgorithm>> entrants)
      implements PointOnDelays<OverlayRow> {

    @Override
    public void check(Shape shape) {
      if (shape.nodes() < 2) {
        throw new TooSmallException(
            DENSITY, "a topology of one node has no room for a member; give a larger one.");
      }
    }

    @Override
    public Optional<Request> request(Trial trial) {
      List<Event> all = new ArrayList<>();
      replay(trial, (group, node) -> all.add(new Event(node, group.contains(node), "events")));
      Request alone = Request.of(new int[] {source(trial)}, new int[0]);
      return Optional.of(alone.then(all, trial.network().topology()));
    }

    @Override
    public void run(Trial trial, Rows<OverlayRow> rows) {
      int[] members = replay(trial, (group, node) -> {}).members();
      if (members.length == 0) {
        return;
      }
      Network network = trial.network();
      // In order of number, so that the search for the optimum depends on the group alone.
      Arrays.sort(members);
      int[] terminals = Request.of(new int[] {source(trial)}, members).terminals();
      OverlayRow.Group group =
          new OverlayRow.Group(
              network.topology(),
              members.length,
              (events - members.length) / 2,
              new Sph().solve(network, terminals, Trace.NONE).tree().cost(),
              seeksOptimum
                  ? ExactSolver.REFERENCE.solve(network, terminals, Trace.NONE).bound()
                  : Optional.empty());
      for (Entrant<OverlayAlgorithm> entrant : entrants) {
        Overlay.Report report = serve(trial, entrant);
        rows.add(
            entrant.variant(),
            new OverlayRow(group, report),
            report == null ? null : report::outcome);
      }
    }

    /** Runs an algorithm through the trial's requests. Null if a protocol closed a cycle. */
    private Overlay.@Nullable Report serve(Trial trial, Entrant<OverlayAlgorithm> entrant) {
      Overlay overlay = entrant.algorithm().start(trial.network(), source(trial), Trace.NONE);
      try {
        replay(
            trial,
            (group, node) -> {
              if (group.contains(node)) {
                overlay.join(node);
              } else {
                overlay.leave(node);
              }
            });
        return overlay.report();
      } catch (CycleException e) {
        return null;
      } catch (IllegalStateException e) {
        String run = entrant.variant() + ", on the events of seed " + seed(trial).hex();
        throw new IllegalStateException(run + ": " + e.getMessage(), e);
      }
    }

    /** Draws the trial's requests anew, so that none is kept. Returns the last group. */
    private Membership replay(Trial trial, ObjIntConsumer<Membership> listener) {
      Membership group = new Membership(trial.network().topology().nodes(), source(trial));
      EventSource requests = EventSource.hovering(group, density.doubleValue(), seed(trial));
      for (int event = 0; event < events; event++) {
        listener.accept(group, requests.next());
      }
      return group;
    }

    private Seed seed(Trial trial) {
      return trial.seed("events").with(density.toPlainString());
    }

    private static int source(Trial trial) {
      return trial.seed("group").random().nextInt(trial.network().topology().nodes());
    }
  }
}
