package org.treesweep.compare.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.treesweep.centers.GroupSize;
import org.treesweep.graph.Shape;
import org.treesweep.graph.Topology;
import org.treesweep.group.Event;
import org.treesweep.group.EventSource;
import org.treesweep.group.Membership;
import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.routing.Network;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Count;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;
import org.treesweep.study.TooSmallException;
import org.treesweep.study.Trial;
import org.treesweep.study.internal.GivenNodes;
import org.treesweep.study.internal.NodeNeeds;
import org.treesweep.tree.Request;

/**
 * The groups of a point: drawn among the hosts, or the user's own, and then changed by any events.
 *
 * @param size of a drawn group, with shares taken of the hosts
 * @param events how many random joins and leaves follow
 * @param given the user's groups on the network at hand
 */
record Groups(
    GroupSize size,
    Hosts hosts,
    boolean isClustered,
    int events,
    NodeNeeds needs,
    List<GivenNodes.Group> given) {
  private static final Parameter<Optional<Count>> MEMBERS =
      GroupSize.MEMBERS.orWord(NodeNeeds.TERMINALS);
  private static final Parameter<Count> SOURCES = GroupSize.SOURCES.orElse("1");
  private static final Parameter<Spread> PLACEMENT =
      Parameter.choice("placement", "where members lie", Spread.class).orElse("uniform");
  private static final Parameter<String> GROUP_FILE =
      Parameter.text(NodeNeeds.GROUP_FILE, "table of your own groups");
  private static final Parameter<String> EVENTS =
      Parameter.text(NodeNeeds.EVENTS, "joins and leaves, as a count or a file");
  private static final Parameter<Integer> EVENT_COUNT =
      Parameter.integer(NodeNeeds.EVENTS, "events", 0, 10_000_000);

  static final List<Parameter<?>> PARAMETERS =
      List.of(MEMBERS, SOURCES, Hosts.PARAMETER, PLACEMENT, GROUP_FILE, EVENTS);

  private enum Spread {
    UNIFORM,
    CLUSTERED
  }

  /**
   * One group of a trial.
   *
   * @param members how many it had before any event, its sources included
   */
  record Drawn(@Nullable String name, int members, Request request, BigDecimal rate) {}

  static Groups of(Settings settings) {
    Optional<String> eventsFile =
        settings.find(EVENTS).filter(text -> NodeNeeds.isPath(NodeNeeds.EVENTS, text));
    int events =
        eventsFile.isPresent() ? 0 : settings.find(EVENTS).map(EVENT_COUNT::parse).orElse(0);
    Hosts hosts = Hosts.of(settings);
    Optional<Count> members = settings.get(MEMBERS);
    NodeNeeds needs =
        new NodeNeeds(
            settings.find(GROUP_FILE),
            eventsFile,
            hosts.named(),
            members.isEmpty() ? Optional.of(settings.get(SOURCES)) : Optional.empty(),
            Optional.empty());
    Settings changed = settings.withoutDefaults(List.of(SOURCES, PLACEMENT));
    if (needs.groupFile().isPresent()) {
      refuse(changed, "the group file gives the groups", MEMBERS, SOURCES, PLACEMENT);
    } else if (members.isEmpty()) {
      refuse(changed, "the file's terminals are the group", PLACEMENT);
    } else if (eventsFile.isPresent()) {
      refuse(
          changed,
          "the events file names the members, and its first one is the source",
          MEMBERS,
          SOURCES,
          PLACEMENT);
    }
    if (needs.givesGroups() && events == 0) {
      refuse(changed, "no member is drawn", Hosts.PARAMETER);
    }
    GroupSize size =
        new GroupSize(
            members.orElseGet(() -> GroupSize.MEMBERS.parse("100%")), settings.get(SOURCES));
    Groups groups =
        new Groups(
            size, hosts, settings.get(PLACEMENT) == Spread.CLUSTERED, events, needs, List.of());
    if (!needs.givesGroups() && !size.members().isShare()) {
      groups.checkCounts();
    }
    return groups;
  }

  /** Refuses keys that have no effect. */
  static void refuse(Settings settings, String reason, Parameter<?>... keys) {
    for (Parameter<?> key : keys) {
      if (settings.has(key)) {
        throw new BadSettingException(key, "has no effect, since " + reason + ". Remove it.");
      }
    }
  }

  /** Refuses counts that fit no network, rather than skip every network as too small. */
  private void checkCounts() {
    int members = size.membersOn(0);
    if (size.sourcesOn(0) > members) {
      throw new BadSettingException(
          SOURCES,
          "found %s for %s members. Sources are members, so give at most that many."
              .formatted(size.sources(), members));
    }
    if (hosts.count().filter(count -> !count.isShare() && count.of(0) < members).isPresent()) {
      throw new BadSettingException(
          Hosts.PARAMETER,
          "found the count %s, which is too few for %s members. A list is an axis of the sweep, and each of its values is %s."
              .formatted(hosts.count().get(), members, Hosts.FORMS));
    }
  }

  Groups on(GivenNodes nodes) {
    return new Groups(size, hosts.on(nodes), isClustered, events, needs, nodes.groups());
  }

  /** Whether a trial on a real network would be the same as any other of the same group. */
  boolean areFixed() {
    return needs.givesGroups() && events == 0;
  }

  /** Throws unless the groups fit a topology and the demands. */
  void check(Shape shape, Demands demands) {
    int among = hosts.size(shape.nodes());
    if (among > shape.nodes()) {
      throw new TooSmallException(
          Hosts.PARAMETER,
          "found %s for %s nodes; give at most that many, or a share."
              .formatted(among, shape.nodes()));
    }
    given.forEach(group -> demands.checkSources(group.sources().length));
    if (needs.givesGroups()) {
      return;
    }
    checkFits(among);
    demands.checkSources(size.sourcesOn(among));
    if (size.sourcesOn(among) == (events > 0 ? among : size.membersOn(among))
        && (events > 0 || !demands.sourcesReceive())) {
      throw new TooSmallException(
          SOURCES,
          "every member is a source, so none is left to "
              + (events > 0 ? "join or leave" : "receive")
              + ". Give fewer sources.");
    }
  }

  /** A notice if some of the user's groups send nothing. Random events may yet add a receiver. */
  Optional<String> idleNotice(Demands demands) {
    List<GivenNodes.Group> idle =
        given.stream()
            .filter(
                group -> {
                  Request start = Request.of(group.sources(), group.members());
                  int change =
                      group.events().stream().mapToInt(event -> event.isJoin() ? 1 : -1).sum();
                  return events == 0
                      && demands.isIdle(start.sources().length, start.members().length + change);
                })
            .toList();
    return idle.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Demands.describeIdle(
                idle.stream().flatMap(group -> Stream.ofNullable(group.name())).toList()));
  }

  private void checkFits(int among) {
    if (!hosts.areAll() && size.membersOn(among) > among) {
      throw new TooSmallException(
          MEMBERS,
          "found %s members for %s hosts; give fewer members or more hosts."
              .formatted(size.members(), among));
    }
    size.check(among);
  }

  /** The one group of a trial. The user's groups take turns. */
  Drawn of(Trial trial) {
    return given.isEmpty()
        ? draw(trial, hosts.of(trial), size, 0)
        : given(trial, trial.number() % given.size());
  }

  /** One of the user's groups. */
  Drawn given(Trial trial, int index) {
    GivenNodes.Group group = given.get(index);
    Request request = group.request(trial.network().topology());
    Seed seed = trial.seed("given").with(index);
    return new Drawn(
        group.name(),
        Request.of(group.sources(), group.members()).terminals().length,
        (events == 0 ? request : changed(trial, hosts.of(trial), request, seed.with("events")))
            .withSeed(seed.with("algorithm")),
        group.rate());
  }

  /**
   * Draws a group among some hosts. The first of a trial is that of the centers study, if all nodes
   * are hosts and the placement is uniform.
   */
  Drawn draw(Trial trial, int[] among, GroupSize wanted, int index) {
    checkFits(among.length);
    Function<String, Seed> seed =
        purpose ->
            index == 0
                ? wanted.seed(trial, purpose, among.length)
                : wanted.seed(trial, purpose, among.length).with(index);
    UniformRandomProvider random = seed.apply("group").random();
    int count = wanted.membersOn(among.length);
    int[] members =
        isClustered
            ? cluster(trial.network(), among, count, random)
            : Arrays.stream(Draws.distinct(random, among.length, count))
                .map(i -> among[i])
                .toArray();
    Request request = Request.of(Arrays.copyOf(members, wanted.sourcesOn(among.length)), members);
    return new Drawn(
        null,
        count,
        (events == 0 ? request : changed(trial, among, request, seed.apply("events")))
            .withSeed(seed.apply("algorithm")),
        BigDecimal.ONE);
  }

  /** The hosts that are nearest to a random one, in random order. Chance settles ties. */
  private static int[] cluster(
      Network network, int[] among, int count, UniformRandomProvider random) {
    int[] shuffled = among.clone();
    Draws.shuffle(random, shuffled);
    int[] members =
        Arrays.stream(shuffled)
            .boxed()
            .sorted(Comparator.comparingLong(host -> network.routes().distance(host, shuffled[0])))
            .limit(count)
            .mapToInt(host -> host)
            .toArray();
    Draws.shuffle(random, members);
    return members;
  }

  /** The request after random events among the hosts, under which it hovers about its size. */
  private Request changed(Trial trial, int[] among, Request start, Seed seed) {
    Topology topology = trial.network().topology();
    BitSet barred = new BitSet();
    barred.set(0, topology.nodes());
    IntStream.concat(Arrays.stream(among), Arrays.stream(start.members())).forEach(barred::clear);
    Arrays.stream(start.sources()).forEach(barred::set);
    Membership group = new Membership(topology.nodes(), barred.stream().toArray());
    if (group.eligible() == 0) {
      throw new BadSettingException(
          EVENTS,
          "every host is a source, so none can join or leave. Give more hosts, or no events.");
    }
    Arrays.stream(start.members()).forEach(group::toggle);
    EventSource source =
        EventSource.hovering(group, (double) group.size() / group.eligible(), seed);
    List<Event> drawn = new ArrayList<>(events);
    while (drawn.size() < events) {
      int node = source.next();
      drawn.add(new Event(node, group.contains(node), "events"));
    }
    return start.then(drawn, topology);
  }
}
