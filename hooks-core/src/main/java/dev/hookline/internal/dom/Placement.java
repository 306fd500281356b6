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
    if (outerNode(fiber, End.LAST, any -> true) == null || isHidden(fiber)) {
      return;
    }
    NodeFiber parent = NodeFiber.above(fiber);
    insertAll(parent.dom, parent.node(), new Fiber[] {fiber}, nodeBefore(fiber, parent));
  }

  /** Fills the new node of {@code parent} with those of its children. */
  static void fill(NodeFiber parent) {
    insertAll(parent.dom, parent.node(), parent.children(), parent.beforeChildren());
  }

  /** Takes a fiber's nodes out of the DOM, to be placed again later. */
  static void takeOut(Fiber fiber) {
    if (fiber instanceof NodeFiber holder) {
      if (holder.isChildNode()) {
        holder.dom.remove(holder.node());
      }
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
    return !(above instanceof NodeFiber holder && holder.showsChildren());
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

  /**
   * Looks back through the siblings at each level, for the node that the fiber's come after. Many
   * may have no node yet, as while they are suspended, so for a new fiber it also looks ahead. The
   * nearer side ends the search, and a list then fills up quickly in any order.
   */
  private static @Nullable Object nodeBefore(Fiber fiber, NodeFiber parent) {
    Predicate<Object> inPlace = node -> parent.dom.isChildOf(node, parent.node());
    for (Fiber child = fiber; child != parent; child = Objects.requireNonNull(child.parent)) {
      Fiber[] siblings = Objects.requireNonNull(child.parent).children();
      int ahead = fiber.isNew() ? child.index() + 1 : siblings.length;
      for (int back = child.index() - 1; back >= 0; back--) {
        Object before = outerNode(siblings[back], End.LAST, inPlace);
        if (before != null) {
          return before;
        }
        // Only a sibling that this commit leaves alone is sure to be where it belongs.
        if (ahead < siblings.length && !siblings[ahead].awaitsCommit()) {
          Object after = outerNode(siblings[ahead++], End.FIRST, inPlace);
          if (after != null) {
            return parent.dom.previousSibling(after);
          }
        }
      }
    }
    return parent.beforeChildren();
  }

  private enum End {
    FIRST,
    LAST
  }

  /** The first or the last of a fiber's nodes, among those that are wanted. */
  private static @Nullable Object outerNode(Fiber fiber, End end, Predicate<Object> wanted) {
    if (fiber instanceof NodeFiber holder) {
      return holder.isChildNode() && wanted.test(holder.node()) ? holder.node() : null;
    }
    Fiber[] children = shownChildren(fiber);
    Object node = null;
    for (int i = 0; i < children.length && node == null; i++) {
      node = outerNode(children[end == End.FIRST ? i : children.length - 1 - i], end, wanted);
    }
    return node;
  }
}
