package dev.hookline.test.dom.internal.focus;

import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where Tab carries on from while nothing has the focus: the element that was last focused or
 * pressed, or the gap that it left.
 */
public final class StartingPoint {
  private enum Place {
    ON,
    AFTER,
    BEFORE_CHILDREN
  }

  private @Nullable TreeElement anchor;
  private Place place = Place.ON;

  StartingPoint() {}

  /** Puts it on an element, or for null back at the ends of the page. */
  public void set(@Nullable TreeElement element) {
    anchor = element;
    place = Place.ON;
  }

  /** The element that Tab goes on from, and does not stop at. Null means an end of the page. */
  public @Nullable TreeElement element(boolean backwards) {
    if (anchor == null || !anchor.isConnected()) {
      return null;
    }
    if (place == Place.ON) {
      return anchor;
    }
    List<TreeElement> inside =
        place == Place.AFTER ? FlatTree.descendants(anchor, any -> true) : List.of();
    TreeElement before = inside.isEmpty() ? anchor : inside.get(inside.size() - 1);
    if (!backwards) {
      return before;
    }
    List<TreeElement> all = FlatTree.descendants(anchor.tree().documentElement(), any -> true);
    int after = all.indexOf(before) + 1;
    return after < all.size() ? all.get(after) : null;
  }

  /** Call this while a node that is being removed is still in its place. */
  void willRemove(Object node) {
    if (anchor == null || !Tree.holds(node, anchor)) {
      return;
    }
    TreeElement removed = Tree.element(node);
    anchor = removed.previousElement();
    place = Place.AFTER;
    if (anchor == null) {
      TreeNode parent = removed.parentNode();
      anchor = parent == null || parent instanceof TreeElement ? removed.parent() : parent.host();
      place = Place.BEFORE_CHILDREN;
    }
  }
}
