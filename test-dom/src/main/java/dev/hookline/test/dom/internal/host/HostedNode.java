package dev.hookline.test.dom.internal.host;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element, a text or a shadow root. Two objects for the same node are equal. */
public sealed interface HostedNode permits HostedElement, HostedNode.Text, HostedNode.Shadow {
  /** The element or shadow root that holds this node. */
  @Nullable HostedNode parent();

  /** The element or text before this one. */
  @Nullable HostedNode previousSibling();

  /** The elements and texts in this node. An element's shadow root is not among them. */
  List<HostedNode> children();

  /** A run of text. */
  non-sealed interface Text extends HostedNode {
    String text();
  }

  /** The root of an element's shadow tree. */
  non-sealed interface Shadow extends HostedNode {
    HostedElement host();

    boolean delegatesFocus();
  }
}
