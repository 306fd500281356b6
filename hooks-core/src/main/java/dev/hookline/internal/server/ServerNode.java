package dev.hookline.internal.server;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element, a text node or a shadow root, with no more than writing it out needs. */
final class ServerNode {
  /** Empty for all but elements. */
  final String tag;

  /** The tag as a parser reads it, in lower case. */
  final String name;

  final Map<String, String> attributes = new LinkedHashMap<>(4);
  @Nullable String text;
  @Nullable ServerNode shadowRoot;
  boolean delegatesFocus;

  // The state of a controlled input.
  @Nullable String value;
  @Nullable List<?> choices;
  @Nullable Boolean checked;

  @Nullable ServerNode parent;
  @Nullable ServerNode first;
  @Nullable ServerNode next;
  @Nullable ServerNode previous;

  ServerNode(String tag) {
    this.tag = tag;
    this.name = tag.toLowerCase(Locale.ROOT);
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

  @Nullable ServerNode firstElement() {
    ServerNode child = first;
    while (child != null && child.text != null) {
      child = child.next;
    }
    return child;
  }

  /** All the text in this element. */
  String textContent() {
    StringBuilder all = new StringBuilder();
    Deque<ServerNode> rest = new ArrayDeque<>();
    for (ServerNode node = first; node != null; node = rest.poll()) {
      if (node.text != null) {
        all.append(node.text);
      }
      if (node.next != null) {
        rest.push(node.next);
      }
      if (node.first != null) {
        rest.push(node.first);
      }
    }
    return all.toString();
  }
}
