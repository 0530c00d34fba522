package org.treesweep.steiner.internal.protocol;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.treesweep.SampleGraphs;
import org.treesweep.routing.Network;
import org.treesweep.simulation.Router;
import org.treesweep.steiner.Solution;
import org.treesweep.tree.Trace;

class SteinerProtocolTest {
  private static final int[] GROUP = {0, 1};

  /** A node that sends nothing, and claims what it is told to. */
  private record Idle(BooleanSupplier done, int[] neighbours)
      implements SteinerProgram<SphMessage> {
    @Override
    public void start() {}

    @Override
    public void receive(int from, SphMessage message) {}

    @Override
    public boolean isDone() {
      return done.getAsBoolean();
    }

    @Override
    public IntStream branches() {
      return Arrays.stream(neighbours);
    }
  }

  private static Solution run(Function<Router<SphMessage>, SteinerProgram<SphMessage>> factory) {
    SteinerProtocol<SphMessage> protocol = (router, group) -> factory.apply(router);
    return protocol.connect(Network.computed(SampleGraphs.path(2, 1)), GROUP, Trace.NONE);
  }

  @Test
  void aStallIsAnErrorEvenIfTheLinksFormATree() {
    assertThatThrownBy(() -> run(router -> new Idle(() -> false, router.table().neighbours())))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("stalled");
  }

  @Test
  void aMissingLinkIsAnError() {
    assertThatThrownBy(() -> run(router -> new Idle(() -> true, new int[0])))
        .hasMessageContaining("does not connect terminal 1 to terminal 0");
  }

  @Test
  void aLinkThatOnlyOneEndHoldsIsAnError() {
    assertThatThrownBy(() -> run(router -> new Idle(() -> true, new int[router.id()])))
        .hasMessageContaining("disagree");
  }
}
