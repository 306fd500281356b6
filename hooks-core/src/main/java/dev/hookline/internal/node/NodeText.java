package dev.hookline.internal.node;

import java.util.ArrayDeque;
import java.util.Deque;

/** Prints a tree of any depth like markup. For messages only: nothing is escaped. */
final class NodeText {
  private final StringBuilder out = new StringBuilder();

  /** The nodes and end tags that are still to be printed. */
  private final Deque<Object> rest = new ArrayDeque<>();

  private NodeText() {}

  static String of(NodeSpec node) {
    NodeText text = new NodeText();
    for (Object next = node; next != null; next = text.rest.poll()) {
      text.print(next);
    }
    return text.out.toString();
  }

  private void print(Object next) {
    if (next instanceof TagSpec tag) {
      printStartTag(tag);
      rest.push("</" + tag.tag() + ">");
      pushAll(tag.children);
    } else if (next instanceof FragmentSpec fragment) {
      pushAll(fragment.children);
    } else if (next instanceof PortalSpec portal) {
      pushAll(portal.children);
    } else if (next instanceof SuspenseSpec suspense) {
      rest.push(suspense.content);
    } else {
      out.append(next);
    }
  }

  private void printStartTag(TagSpec tag) {
    out.append('<').append(tag.tag());
    for (Binding binding : tag.bindings) {
      if (binding.kind() == Binding.Kind.ATTRIBUTE && binding.value() != null) {
        out.append(' ').append(binding.name()).append("=\"").append(binding.value()).append('"');
      }
    }
    out.append('>');
  }

  private void pushAll(NodeSpec[] children) {
    for (int i = children.length - 1; i >= 0; i--) {
      rest.push(children[i]);
    }
  }
}
