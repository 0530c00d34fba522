package org.example.multicast;

import org.treesweep.delivery.Delivery;
import org.treesweep.delivery.DeliveryAlgorithm;
import org.treesweep.delivery.DeliveryProblem;

/** Passes each packet from one receiver to the next, through tunnels. */
final class Relay implements DeliveryAlgorithm {
  @Override
  public Delivery deliver(DeliveryProblem problem) {
    return Delivery.of(
        problem,
        (packet, source) -> {
          int from = source;
          for (int receiver : problem.receivers()) {
            packet.tunnel(problem.network().routes().toward(receiver).path(from));
            from = receiver;
          }
        });
  }
}
