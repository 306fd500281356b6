package dev.hookline.internal.server;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element, a text node or a shadow root, with no more than writing it out needs. */
final class ServerNode {
  /** Empty for all but elements. */
  final String tag;

  final Map<String, String> attributes = new LinkedHashMap<>(4);
  @Nullable String text;
  @Nullable ServerNode shadowRoot;
  boolean delegatesFocus;

  // The state of a controlled input.
  @Nullable String value;
  @Nullable Boolean checked;

  @Nullable ServerNode parent;
  @Nullable ServerNode first;
  @Nullable ServerNode next;
  private @Nullable ServerNode previous;

  ServerNode(String tag) {
    this.tag = tag;
  }

  void insert(ServerNode child, @Nullable ServerNode after) {
    child.remove();
    child.parent = this;
    child.previous = after;
    child.next = after == null ? first : after.next;
    if (child.next != null) {
      child.next.previous = child;
    }
    if (after == null) {
      first = child;
    } else {
      after.next = child;
    }
  }

  void remove() {
    if (previous != null) {
      previous.next = next;
    } else if (parent != null) {
      parent.first = next;
    }
    if (next != null) {
      next.previous = previous;
    }
    parent = null;
    previous = null;
    next = null;
  }

  /** All the text in it. */
  String textContent() {
    StringBuilder all = new StringBuilder(text == null ? "" : text);
    for (ServerNode child = first; child != null; child = child.next) {
      all.append(child.textContent());
    }
    return all.toString();
  }
}
