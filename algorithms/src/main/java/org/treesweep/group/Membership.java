package org.treesweep.group;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** The members of a changing group. Every operation takes constant time and allocates nothing. */
public final class Membership {
  /** The members, then the other nodes that may join, then those that may not. */
  private final int[] order;

  private final int[] position;
  private int eligible;
  private int size;

  /** An empty group on {@code nodes} nodes, which the {@code excluded} ones never join. */
  public Membership(int nodes, int... excluded) {
    order = new int[nodes];
    Arrays.setAll(order, node -> node);
    position = order.clone();
    eligible = nodes;
    for (int node : excluded) {
      moveTo(node, --eligible);
    }
  }

  public int size() {
    return size;
  }

  /** How many nodes may be members. */
  public int eligible() {
    return eligible;
  }

  public boolean contains(int node) {
    return position[node] < size;
  }

  /** Lets a member leave, or an eligible non-member join. */
  public void toggle(int node) {
    moveTo(node, contains(node) ? --size : size++);
  }

  /** The members, in no particular order. */
  public int[] members() {
    return Arrays.copyOf(order, size);
  }

  int randomMember(UniformRandomProvider random) {
    return order[random.nextInt(size)];
  }

  /** A uniformly random node among those that could join. */
  int randomOutsider(UniformRandomProvider random) {
    return order[size + random.nextInt(eligible - size)];
  }

  private void moveTo(int node, int place) {
    int displaced = order[place];
    order[position[node]] = displaced;
    position[displaced] = position[node];
    order[place] = node;
    position[node] = place;
  }
}
