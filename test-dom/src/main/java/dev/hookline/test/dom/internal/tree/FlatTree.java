package dev.hookline.test.dom.internal.tree;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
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
    return slot.is("slot") && slot.root() instanceof ShadowRoot shadow
        ? shadow.assignedTo(slot)
        : List.of();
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

  /** Hears of the nodes of a {@link #walk}. */
  @FunctionalInterface
  public interface Visitor {
    /** Tells whether to visit the element's children, and then to {@link #leave} it. */
    boolean enter(TreeElement element);

    default void text(String text) {}

    default void leave(TreeElement element) {}
  }

  /** Visits all that is below an element, in order. No depth of the tree can overflow the stack. */
  public static void walk(TreeElement top, Visitor visitor) {
    walk(top, false, visitor);
  }

  private static void walk(TreeElement top, boolean withLeftOut, Visitor visitor) {
    Level level = new Level(top, null, withLeftOut);
    while (level != null) {
      DomNode node = level.take();
      if (node == null) {
        if (level.above != null) {
          visitor.leave(level.element);
        }
        level = level.above;
      } else if (node instanceof DomElement child) {
        TreeElement element = level.elementOf(child);
        if (visitor.enter(element)) {
          level = new Level(element, level, withLeftOut);
        }
      } else if (node instanceof DomText text) {
        visitor.text(text.getData());
      }
    }
  }

  /** How far a walk has come among one element's children. */
  private static final class Level {
    private final TreeElement element;
    private final @Nullable Level above;

    /** The children, unless they are simply the element's own. */
    private @Nullable Iterator<DomNode> replaced;

    private @Nullable DomNode next;
    private @Nullable TreeElement previous;

    Level(TreeElement element, @Nullable Level above, boolean withLeftOut) {
      this.element = element;
      this.above = above;
      if (replacesChildren(element)) {
        replaced = replacedChildren(element, withLeftOut).iterator();
      } else {
        next = element.node().getFirstChild();
      }
    }

    @Nullable DomNode take() {
      if (replaced != null) {
        return replaced.hasNext() ? replaced.next() : null;
      }
      DomNode node = next;
      next = node == null ? null : node.getNextSibling();
      return node;
    }

    /** The object of the element that was just taken. */
    TreeElement elementOf(DomElement child) {
      if (replaced != null) {
        return TreeElement.of(child);
      }
      previous = previous == null ? element.asFirst(child) : previous.asNext(child);
      return previous;
    }
  }

  private static List<DomNode> replacedChildren(TreeElement element, boolean withLeftOut) {
    List<DomNode> children = new ArrayList<>(assignedNodes(element));
    ShadowRoot shadow = element.shadowRoot();
    if (shadow != null) {
      shadow.domNode().getChildren().forEach(children::add);
    }
    if (withLeftOut) {
      for (TreeElement child : element.childElements()) {
        if (assignedSlot(child) == null) {
          children.add(child.node());
        }
      }
    }
    return children;
  }

  /** The elements below this one that pass a test, in order. */
  public static List<TreeElement> descendants(TreeElement element, Predicate<TreeElement> test) {
    return descendants(element, false, test);
  }

  /** The same, but an element's children are followed by those that the flat tree leaves out. */
  public static List<TreeElement> descendantsWithLeftOut(
      TreeElement element, Predicate<TreeElement> test) {
    return descendants(element, true, test);
  }

  private static List<TreeElement> descendants(
      TreeElement element, boolean withLeftOut, Predicate<TreeElement> test) {
    List<TreeElement> found = new ArrayList<>();
    walk(
        element,
        withLeftOut,
        child -> {
          if (test.test(child)) {
            found.add(child);
          }
          return true;
        });
    return found;
  }

  /** The text below this element, without that of styles, scripts and templates. */
  public static String text(TreeElement element) {
    StringBuilder all = new StringBuilder();
    walk(
        element,
        new Visitor() {
          @Override
          public boolean enter(TreeElement child) {
            return !holdsCode(child);
          }

          @Override
          public void text(String text) {
            all.append(text);
          }
        });
    return all.toString();
  }

  /** Whether the element's content is for the browser rather than for a reader. */
  public static boolean holdsCode(TreeElement element) {
    return element.is("style") || element.is("script") || element.is("template");
  }
}
