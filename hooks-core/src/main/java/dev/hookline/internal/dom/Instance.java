package dev.hookline.internal.dom;

import dev.hookline.internal.node.NodeSpec;

/** A fiber that was made from a node, and can take later nodes of the same type. */
public interface Instance {
  NodeSpec spec();

  /** Whether {@code next} is of this type. Keys are the caller's concern. */
  boolean accepts(NodeSpec next);

  /** Takes an accepted node, and asks for a render if it may differ. */
  void receive(NodeSpec next);
}
