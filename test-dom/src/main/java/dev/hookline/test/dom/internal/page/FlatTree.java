package dev.hookline.test.dom.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.DomText;
import org.jspecify.annotations.Nullable;

/** The tree as a person sees it: a host shows its shadow tree, and a slot what it was given. */
public final class FlatTree {
  private FlatTree() {}

  /** The slot that shows this node, if its parent is a host and has one for it. */
  public static @Nullable LiveElement assignedSlot(DomNode node) {
    ShadowRoot shadow = LiveElement.shadowRootOf(node.getParentNode());
    return shadow == null ? null : shadow.slotFor(node);
  }

  /** The host's children that a slot shows; none for any other element. */
  public static List<DomNode> assignedNodes(LiveElement slot) {
    if (!slot.is("slot") || !(Trees.root(slot.node()) instanceof ShadowRoot shadow)) {
      return List.of();
    }
    List<DomNode> assigned = new ArrayList<>();
    for (DomNode child : shadow.host().node().getChildren()) {
      if (slot.equals(shadow.slotFor(child))) {
        assigned.add(child);
      }
    }
    return assigned;
  }

  /** Null at the top, and for what is left out: a child without a slot, or unused fallback. */
  public static @Nullable LiveElement parent(LiveElement element) {
    if (element.node().getParentNode() instanceof ShadowRoot shadow) {
      return shadow.host();
    }
    LiveElement parent = element.parent();
    if (parent == null) {
      return null;
    }
    ShadowRoot shadow = parent.shadowRoot();
    if (shadow != null) {
      return shadow.slotFor(element.node());
    }
    return assignedNodes(parent).isEmpty() ? parent : null;
  }

  /** The element itself or its nearest ancestor that passes a test. */
  public static @Nullable LiveElement closest(LiveElement element, Predicate<LiveElement> test) {
    LiveElement candidate = element;
    while (candidate != null && !test.test(candidate)) {
      candidate = parent(candidate);
    }
    return candidate;
  }

  /** Gives each child, text included, to {@code action}. */
  public static void forEachChild(LiveElement element, Consumer<DomNode> action) {
    List<DomNode> assigned = assignedNodes(element);
    if (!assigned.isEmpty()) {
      assigned.forEach(action);
      return;
    }
    DomNode parent = Objects.requireNonNullElse(element.shadowRoot(), element.node());
    for (DomNode child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      action.accept(child);
    }
  }

  /** The elements below this one that pass a test, in order. */
  public static List<LiveElement> descendants(LiveElement element, Predicate<LiveElement> test) {
    return descendants(element, FlatTree::forEachChild, test);
  }

  /** The same, in the tree that {@code children} gives. */
  public static List<LiveElement> descendants(
      LiveElement element,
      BiConsumer<LiveElement, Consumer<DomNode>> children,
      Predicate<LiveElement> test) {
    List<LiveElement> found = new ArrayList<>();
    children.accept(
        element,
        new Consumer<>() {
          @Override
          public void accept(DomNode node) {
            if (node instanceof DomElement child) {
              LiveElement candidate = LiveElement.of(child);
              if (test.test(candidate)) {
                found.add(candidate);
              }
              children.accept(candidate, this);
            }
          }
        });
    return found;
  }

  /** The text below this element, without that of styles, scripts and templates. */
  public static String text(LiveElement element) {
    StringBuilder text = new StringBuilder();
    appendText(element, text);
    return text.toString();
  }

  /** Whether the element's content is for the browser rather than for a reader. */
  public static boolean holdsCode(LiveElement element) {
    return element.is("style") || element.is("script") || element.is("template");
  }

  private static void appendText(LiveElement element, StringBuilder text) {
    forEachChild(
        element,
        node -> {
          if (node instanceof DomText data) {
            text.append(data.getData());
          } else if (node instanceof DomElement child && !holdsCode(LiveElement.of(child))) {
            appendText(LiveElement.of(child), text);
          }
        });
  }
}
