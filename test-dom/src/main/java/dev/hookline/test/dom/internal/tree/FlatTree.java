package dev.hookline.test.dom.internal.tree;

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

  /** The slot that shows this element, if its parent is a host and has one for it. */
  public static @Nullable TreeElement assignedSlot(TreeElement element) {
    DomNode node = element.node();
    ShadowRoot shadow = TreeElement.shadowRootOf(node.getParentNode());
    return shadow == null ? null : shadow.slotFor(node);
  }

  /** The host's child elements that a slot shows; none for any other element. */
  public static List<TreeElement> assignedElements(TreeElement slot) {
    List<TreeElement> elements = new ArrayList<>();
    for (DomNode node : assignedNodes(slot)) {
      if (node instanceof DomElement element) {
        elements.add(TreeElement.of(element));
      }
    }
    return elements;
  }

  private static List<DomNode> assignedNodes(TreeElement slot) {
    if (!slot.is("slot") || !(slot.root() instanceof ShadowRoot shadow)) {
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

  /** Whether something else is shown in place of the element's own children. */
  public static boolean replacesChildren(TreeElement element) {
    return element.shadowRoot() != null || !assignedNodes(element).isEmpty();
  }

  /**
   * The parent. Null at the top, and for what is left out: a child without a slot, or unused
   * fallback.
   */
  public static @Nullable TreeElement parent(TreeElement element) {
    if (element.node().getParentNode() instanceof ShadowRoot.Fragment shadow) {
      return shadow.host();
    }
    TreeElement parent = element.parent();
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
  public static @Nullable TreeElement closest(TreeElement element, Predicate<TreeElement> test) {
    TreeElement candidate = element;
    while (candidate != null && !test.test(candidate)) {
      candidate = parent(candidate);
    }
    return candidate;
  }

  /** Gives each child element to {@code action}. */
  public static void forEachChild(TreeElement element, Consumer<TreeElement> action) {
    forEachChild(element, action, text -> {});
  }

  /** Gives each child, in order, to the action for its kind. */
  public static void forEachChild(
      TreeElement element, Consumer<TreeElement> onElement, Consumer<String> onText) {
    List<DomNode> assigned = assignedNodes(element);
    if (!assigned.isEmpty()) {
      assigned.forEach(child -> visit(child, onElement, onText));
      return;
    }
    DomNode parent = Objects.<TreeNode>requireNonNullElse(element.shadowRoot(), element).domNode();
    for (DomNode child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      visit(child, onElement, onText);
    }
  }

  private static void visit(
      DomNode node, Consumer<TreeElement> onElement, Consumer<String> onText) {
    if (node instanceof DomElement element) {
      onElement.accept(TreeElement.of(element));
    } else if (node instanceof DomText text) {
      onText.accept(text.getData());
    }
  }

  /** The elements below this one that pass a test, in order. */
  public static List<TreeElement> descendants(TreeElement element, Predicate<TreeElement> test) {
    return descendants(element, FlatTree::forEachChild, test);
  }

  /** The same, in the tree that {@code children} gives. */
  public static List<TreeElement> descendants(
      TreeElement element,
      BiConsumer<TreeElement, Consumer<TreeElement>> children,
      Predicate<TreeElement> test) {
    List<TreeElement> found = new ArrayList<>();
    children.accept(
        element,
        new Consumer<>() {
          @Override
          public void accept(TreeElement child) {
            if (test.test(child)) {
              found.add(child);
            }
            children.accept(child, this);
          }
        });
    return found;
  }

  /** The text below this element, without that of styles, scripts and templates. */
  public static String text(TreeElement element) {
    StringBuilder text = new StringBuilder();
    appendText(element, text);
    return text.toString();
  }

  /** Whether the element's content is for the browser rather than for a reader. */
  public static boolean holdsCode(TreeElement element) {
    return element.is("style") || element.is("script") || element.is("template");
  }

  private static void appendText(TreeElement element, StringBuilder text) {
    forEachChild(
        element,
        child -> {
          if (!holdsCode(child)) {
            appendText(child, text);
          }
        },
        text::append);
  }
}
