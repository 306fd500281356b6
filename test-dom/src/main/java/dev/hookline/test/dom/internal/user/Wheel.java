package dev.hookline.test.dom.internal.user;

import dev.hookline.html.Element;
import dev.hookline.html.Event.Button;
import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.MouseData;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.style.ComputedStyles;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import dev.hookline.test.dom.internal.window.Layout;
import java.util.List;
import java.util.Set;

/** A turn of the wheel, and the scrolling that follows. Content has a start but no end. */
final class Wheel {
  private static final Set<String> SCROLLING = Set.of("auto", "scroll", "overlay");
  private static final Set<String> LOCKED = Set.of("hidden", "clip");

  private Wheel() {}

  static void turn(Cursor cursor, double dx, double dy) {
    TreeElement target = cursor.under();
    MouseData at = cursor.data(Button.NONE, 0);
    MouseData turn = new MouseData(Button.NONE, at.held(), at.x(), at.y(), 0, dx, dy);
    // With Control, the wheel zooms.
    if (EventTarget.of(target).fire(cursor.event(BrowserEvents.WHEEL).withMouse(turn))
        && !cursor.modifiers().ctrl()) {
      scroll(target, dx, dy);
    }
  }

  /** Scrolls the nearest element that can move that way. */
  private static void scroll(TreeElement target, double dx, double dy) {
    Layout layout = Page.of(target).window().layout();
    for (TreeElement box = target; box != null; box = FlatTree.parent(box)) {
      Element.Scroll from = layout.scroll(box);
      double left = scrolls(box, "x") ? Math.max(0, from.left() + dx) : from.left();
      double top = scrolls(box, "y") ? Math.max(0, from.top() + dy) : from.top();
      if (left != from.left() || top != from.top()) {
        layout.scrollTo(box, left, top);
        return;
      }
    }
  }

  /** The body's {@code overflow} is the page's. */
  private static boolean scrolls(TreeElement box, String axis) {
    String overflow = overflow(box, axis);
    if (box.isDocumentElement()) {
      return !LOCKED.contains(overflow) && !LOCKED.contains(overflow(box.tree().body(), axis));
    }
    return overflow.isEmpty()
        ? box.is("textarea")
        : SCROLLING.contains(overflow) && !box.is("body");
  }

  private static String overflow(TreeElement box, String axis) {
    ComputedStyles styles = Page.of(box).styles();
    String own = styles.computed(box, "overflow-" + axis);
    List<String> both = Whitespace.tokens(styles.computed(box, "overflow"));
    if (!own.isEmpty() || both.isEmpty()) {
      return own;
    }
    return both.get(axis.equals("x") ? 0 : both.size() - 1);
  }
}
