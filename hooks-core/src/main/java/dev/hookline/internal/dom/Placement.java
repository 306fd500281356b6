package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Puts a fiber's nodes where they belong. Siblings are committed in their new order, so the nodes
 * before a fiber are already in place and serve as its anchor.
 */
final class Placement {
  private Placement() {}

  static void placeIfMoved(Fiber fiber) {
    if (fiber.isMoved()) {
      place(fiber);
    }
  }

  static void place(Fiber fiber) {
    Fiber[] alone = {fiber};
    if (lastNode(alone, 1, any -> true) == null || isHidden(fiber)) {
      return;
    }
    NodeFiber parent = NodeFiber.above(fiber);
    insertAll(
        parent.dom,
        parent.node(),
        alone,
        nodeBefore(fiber, node -> parent.dom.isChildOf(node, parent.node())));
  }

  /** Fills the new node of {@code parent} with those of its children. */
  static void fill(NodeFiber parent) {
    insertAll(parent.dom, parent.node(), parent.children(), null);
  }

  /** Takes a fiber's nodes out of the DOM, to be placed again later. */
  static void takeOut(Fiber fiber) {
    if (fiber instanceof NodeFiber holder) {
      holder.dom.remove(holder.node());
    } else {
      for (Fiber child : shownChildren(fiber)) {
        takeOut(child);
      }
    }
  }

  private static boolean isHidden(Fiber fiber) {
    Fiber above = Objects.requireNonNull(fiber.parent);
    while (!(above instanceof NodeFiber) && !SuspendedSubtree.isHiding(above)) {
      above = Objects.requireNonNull(above.parent);
    }
    return SuspendedSubtree.isHiding(above);
  }

  private static Fiber[] shownChildren(Fiber fiber) {
    return SuspendedSubtree.isHiding(fiber) ? Fiber.NO_CHILDREN : fiber.children();
  }

  /** Returns the last node that is now in place. */
  private static @Nullable Object insertAll(
      Dom dom, Object parent, Fiber[] fibers, @Nullable Object previous) {
    Object last = previous;
    for (Fiber fiber : fibers) {
      if (!(fiber instanceof NodeFiber holder)) {
        last = insertAll(dom, parent, shownChildren(fiber), last);
      } else if (holder.isChildNode()) {
        dom.insert(parent, holder.node(), last);
        last = holder.node();
      }
    }
    return last;
  }

  private static @Nullable Object nodeBefore(Fiber fiber, Predicate<Object> inPlace) {
    Fiber child = fiber;
    while (true) {
      Fiber parent = Objects.requireNonNull(child.parent);
      Object node = lastNode(parent.children(), child.index(), inPlace);
      if (node != null || parent instanceof NodeFiber) {
        return node;
      }
      child = parent;
    }
  }

  private static @Nullable Object lastNode(Fiber[] fibers, int end, Predicate<Object> wanted) {
    Object node = null;
    for (int i = end - 1; i >= 0 && node == null; i--) {
      if (!(fibers[i] instanceof NodeFiber holder)) {
        Fiber[] children = shownChildren(fibers[i]);
        node = lastNode(children, children.length, wanted);
      } else if (holder.isChildNode() && wanted.test(holder.node())) {
        node = holder.node();
      }
    }
    return node;
  }
}
