package org.treesweep.overlay.internal.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.treesweep.overlay.internal.protocol.RdgaMessage.Candidate;
import org.treesweep.overlay.internal.protocol.RdgaMessage.Offer;
import org.treesweep.overlay.internal.protocol.RdgaMessage.Ticket;
import org.treesweep.simulation.Program;
import org.treesweep.simulation.Router;
import org.treesweep.simulation.RoutingTable;

/**
 * One node's part in the R-DGA protocol. The source's node also keeps the {@link MemberDirectory}.
 */
final class RdgaNode implements Program<RdgaMessage> {
  private enum State {
    OUTSIDE,
    /** Has sent a join, and waits for its offer. */
    JOINING,
    /** The only state in which an attach is accepted. */
    MEMBER,
    /** Has sent a leave, and ignores offers until the source releases it. */
    LEAVING,
    /** Released by the source, and still forwarding to orphans. */
    LINGERING
  }

  /** Is told what the nodes do, in order to time and check it. The nodes learn nothing from it. */
  interface Witness {
    void askedToJoin(int node);

    void askedToLeave(int node);

    /** The leaver has told its children to find new parents. */
    void released(int node, List<Ticket> children);

    /** The parent now forwards to the child. */
    void linked(int parent, Ticket child);

    /** The parent forwards to the child no longer. */
    void unlinked(int parent, Ticket child);
  }

  private final Router<RdgaMessage> router;
  private final RdgaProtocol protocol;
  private final int source;
  private final Witness witness;
  private final @Nullable MemberDirectory directory;

  /** The multicast routing table: whom this node forwards to. */
  private final List<Ticket> children = new ArrayList<>();

  /** The former parents that linger for this node. */
  private final List<Integer> lingering = new ArrayList<>();

  private State state;
  private Ticket ticket;
  private OptionalInt parent = OptionalInt.empty();

  /** The requests that wait for the source's answer to the one before. */
  private int backlog;

  RdgaNode(Router<RdgaMessage> router, RdgaProtocol protocol, int source, Witness witness) {
    this.router = router;
    this.protocol = protocol;
    this.source = source;
    this.witness = witness;
    ticket = new Ticket(router.id(), 0);
    state = router.id() == source ? State.MEMBER : State.OUTSIDE;
    directory = router.id() == source ? new MemberDirectory(router, protocol) : null;
  }

  /** Takes the node's next request. Its requests alternate between a join and a leave. */
  void request() {
    backlog++;
    startNextRequest();
  }

  List<Ticket> children() {
    return children;
  }

  Ticket ticket() {
    return ticket;
  }

  /** The parent that this node has chosen, which may not have adopted it yet. */
  OptionalInt parent() {
    return parent;
  }

  /** Stops forwarding to a child. */
  void drop(Ticket child) {
    if (children.remove(child)) {
      witness.unlinked(router.id(), child);
    }
    if (state == State.LINGERING && children.isEmpty()) {
      depart();
    }
  }

  /** Finds the tunnel from its parent broken, and asks the source for other parents. */
  void loseTunnel() {
    router.send(source, new RdgaMessage.Broken(parent.orElseThrow()));
    parent = OptionalInt.empty();
  }

  boolean isMember() {
    return state == State.MEMBER;
  }

  /** Whether this membership stands, and the node has not asked to end it. */
  boolean holds(Ticket membership) {
    return isMember() && ticket.equals(membership);
  }

  boolean isAtRest() {
    return state == State.OUTSIDE ? children.isEmpty() : isMember();
  }

  @Override
  public void receive(int from, RdgaMessage message) {
    if (message instanceof RdgaMessage.Members members) {
      takeOffer(members);
    } else if (message instanceof RdgaMessage.Attach attach) {
      adopt(attach);
    } else if (message instanceof RdgaMessage.Detach detach) {
      drop(detach.child());
    } else if (message instanceof RdgaMessage.Adopted adopted) {
      if (adopted.child().equals(ticket)) {
        releaseLingering();
      }
    } else if (message instanceof RdgaMessage.Release release) {
      rehomeChildren(release.offers());
    } else if (message instanceof RdgaMessage.Rehome rehome) {
      if (protocol.lingers() && rehome.child().equals(ticket) && parent.isPresent()) {
        lingering.add(from);
      }
      loseParent(rehome.child(), rehome.offer());
    } else if (message instanceof RdgaMessage.Refuse refuse) {
      loseParent(refuse.child(), Optional.empty());
    } else {
      Objects.requireNonNull(directory).receive(from, message);
    }
  }

  private void startNextRequest() {
    if (backlog > 0 && state == State.OUTSIDE) {
      backlog--;
      state = State.JOINING;
      witness.askedToJoin(router.id());
      router.send(source, new RdgaMessage.Join());
    } else if (backlog > 0 && state == State.MEMBER) {
      backlog--;
      state = State.LEAVING;
      witness.askedToLeave(router.id());
      router.send(source, new RdgaMessage.Leave(List.copyOf(children)));
    }
  }

  /** The source answers in order, so an offer that finds this node joining is for that join. */
  private void takeOffer(RdgaMessage.Members members) {
    if (state == State.JOINING) {
      state = State.MEMBER;
      ticket = members.chooser();
    }
    if (state == State.MEMBER) {
      choose(members.offer());
      startNextRequest();
    }
  }

  /**
   * Attaches to the cheapest candidate that keeps the delay within the limit (conditions 1 and 2 of
   * section V). The source always meets the limit.
   */
  private void choose(Offer offer) {
    RoutingTable table = router.table();
    Ticket best = offer.candidates().get(0).ticket();
    long least = table.costFrom(best.node());
    for (Candidate candidate : offer.candidates()) {
      int node = candidate.ticket().node();
      long cost = table.costFrom(node);
      if ((cost < least || (cost == least && node < best.node()))
          && candidate.delay() + table.distance(node) <= offer.limit()) {
        best = candidate.ticket();
        least = cost;
      }
    }
    parent = OptionalInt.of(best.node());
    if (protocol.reportsParents()) {
      router.send(source, new RdgaMessage.Parent(best, table.distance(best.node())));
    }
    router.send(best.node(), new RdgaMessage.Attach(ticket, best));
  }

  private void adopt(RdgaMessage.Attach attach) {
    boolean isMeant =
        protocol.rules() == RdgaProtocol.Rules.PAPER || attach.parent().equals(ticket);
    if (state == State.MEMBER && isMeant) {
      children.add(attach.child());
      witness.linked(router.id(), attach.child());
      if (protocol.lingers()) {
        router.send(attach.child().node(), new RdgaMessage.Adopted(attach.child()));
      }
    } else {
      router.send(attach.child().node(), new RdgaMessage.Refuse(attach.child()));
    }
  }

  private void rehomeChildren(Map<Ticket, Offer> offers) {
    for (Ticket child : children) {
      router.send(
          child.node(), new RdgaMessage.Rehome(child, Optional.ofNullable(offers.get(child))));
    }
    witness.released(router.id(), children);
    if (protocol.lingers() && !children.isEmpty()) {
      state = State.LINGERING;
      return;
    }
    children.forEach(child -> witness.unlinked(router.id(), child));
    children.clear();
    depart();
  }

  private void releaseLingering() {
    lingering.forEach(node -> router.send(node, new RdgaMessage.Detach(ticket)));
    lingering.clear();
  }

  private void depart() {
    releaseLingering();
    parent.ifPresent(node -> router.send(node, new RdgaMessage.Detach(ticket)));
    parent = OptionalInt.empty();
    state = State.OUTSIDE;
    startNextRequest();
  }

  private void loseParent(Ticket addressee, Optional<Offer> offer) {
    if (!addressee.equals(ticket)) {
      return;
    }
    parent = OptionalInt.empty();
    if (state == State.MEMBER) {
      offer.ifPresentOrElse(this::choose, () -> router.send(source, new RdgaMessage.Ask()));
    }
  }
}
