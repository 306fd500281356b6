package dev.hookline.test.dom.internal.focus;

import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * HTML's rule for {@code autofocus}: of the elements that enter the page with it, the first that
 * can take the focus gets it. That happens once for a page, and never if the focus is elsewhere.
 */
public final class Autofocus {
  private final Focus focus;
  private final Set<TreeElement> candidates = new LinkedHashSet<>();
  private boolean active;

  /** Spares the pages that never use the attribute a search of all that is inserted. */
  private boolean attributeWasSet;

  Autofocus(Focus focus) {
    this.focus = focus;
  }

  /** Turns the rule on. A page that a real browser shows leaves it to that browser. */
  public void enable() {
    active = true;
  }

  public void attributeChanged(String name) {
    attributeWasSet |= active && name.equalsIgnoreCase("autofocus");
  }

  public void inserted(Object node) {
    if (!active
        || !attributeWasSet
        || !Tree.isConnected(node)
        || !(Tree.node(node) instanceof TreeElement top)) {
      return;
    }
    if (top.has("autofocus")) {
      candidates.add(top);
    }
    candidates.addAll(FlatTree.descendantsWithLeftOut(top, below -> below.has("autofocus")));
    if (!candidates.isEmpty()) {
      focus.updateLater();
    }
  }

  void flush() {
    if (candidates.isEmpty()) {
      return;
    }
    List<TreeElement> waiting = List.copyOf(candidates);
    candidates.clear();
    for (TreeElement candidate : waiting) {
      if (focus.holder() != null) {
        active = false;
        return;
      }
      if (candidate.isConnected() && focus.receiver(candidate) != null) {
        active = false;
        focus.request(candidate);
        return;
      }
    }
  }
}
