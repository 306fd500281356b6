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
    if (lastNode(fiber, any -> true) == null || isHidden(fiber)) {
      return;
    }
    NodeFiber parent = NodeFiber.above(fiber);
    insert(
        parent.dom,
        parent.node(),
        fiber,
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
    Fiber parent = Objects.requireNonNull(fiber.parent);
    return !(parent instanceof NodeFiber)
        && (SuspendedSubtree.isHiding(parent) || isHidden(parent));
  }

  private static Fiber[] shownChildren(Fiber fiber) {
    return SuspendedSubtree.isHiding(fiber) ? Fiber.NO_CHILDREN : fiber.children();
  }

  /** Returns the last node that is now in place. */
  private static @Nullable Object insert(
      Dom dom, Object parent, Fiber fiber, @Nullable Object previous) {
    if (!(fiber instanceof NodeFiber holder)) {
      return insertAll(dom, parent, shownChildren(fiber), previous);
    }
    if (!holder.isChildNode()) {
      return previous;
    }
    dom.insert(parent, holder.node(), previous);
    return holder.node();
  }

  private static @Nullable Object insertAll(
      Dom dom, Object parent, Fiber[] fibers, @Nullable Object previous) {
    Object last = previous;
    for (Fiber fiber : fibers) {
      last = insert(dom, parent, fiber, last);
    }
    return last;
  }

  private static @Nullable Object nodeBefore(Fiber fiber, Predicate<Object> inPlace) {
    Fiber parent = Objects.requireNonNull(fiber.parent);
    Object node = lastNode(parent.children(), fiber.index(), inPlace);
    return node != null || parent instanceof NodeFiber ? node : nodeBefore(parent, inPlace);
  }

  private static @Nullable Object lastNode(Fiber fiber, Predicate<Object> wanted) {
    if (fiber instanceof NodeFiber holder) {
      return holder.isChildNode() && wanted.test(holder.node()) ? holder.node() : null;
    }
    Fiber[] children = shownChildren(fiber);
    return lastNode(children, children.length, wanted);
  }

  private static @Nullable Object lastNode(Fiber[] fibers, int end, Predicate<Object> wanted) {
    for (int i = end - 1; i >= 0; i--) {
      Object node = lastNode(fibers[i], wanted);
      if (node != null) {
        return node;
      }
    }
    return null;
  }
}
