package org.treesweep.dynamic.internal.algorithms;

/** Where a joining node attaches to a tree: all that tells the algorithms apart. */
interface AttachmentRule {
  /** The tree node that the joiner heads for. */
  int point(int joiner);

  /** What has to hear of the tree's changes. */
  NodePenalty remoteness();

  /** Every node heads for the root. */
  static AttachmentRule toRoot(MutableTree tree) {
    NodePenalty none = NodePenalty.zero(tree);
    return new AttachmentRule() {
      @Override
      public int point(int joiner) {
        return tree.root();
      }

      @Override
      public NodePenalty remoteness() {
        return none;
      }
    };
  }
}
