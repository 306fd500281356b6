package dev.hookline.test.dom.internal.user;

import dev.hookline.html.EventType;
import dev.hookline.test.dom.internal.page.BrowserEvents;
import dev.hookline.test.dom.internal.page.FlatTree;
import dev.hookline.test.dom.internal.page.Focus;
import dev.hookline.test.dom.internal.page.Forms;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.page.PageEvent;
import dev.hookline.test.dom.internal.page.Trees;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mouse: where it is, and the events of moving and clicking. */
final class Pointer {
  private final Page page;

  /** The element under the mouse, then its ancestors. */
  private List<LiveElement> hovered = List.of();

  Pointer(Page page) {
    this.page = page;
  }

  void click(LiveElement target) {
    moveTo(target);
    boolean mouseEvents = target.fire(BrowserEvents.POINTER_DOWN) && !isOnDisabledControl(target);
    if (!mouseEvents || target.fire(BrowserEvents.MOUSE_DOWN)) {
      focusFrom(target);
    }
    // If the press removed the element, the release lands on whatever was behind it.
    LiveElement released =
        hovered.stream().filter(Pointer::isInPage).findFirst().orElseGet(page::body);
    released.fire(BrowserEvents.POINTER_UP);
    if (mouseEvents && !isOnDisabledControl(released)) {
      released.fire(BrowserEvents.MOUSE_UP);
    }
    if (isInPage(target) && !isOnDisabledControl(target)) {
      Activation.click(target);
    }
  }

  private void moveTo(LiveElement target) {
    List<LiveElement> before = hovered.stream().filter(Pointer::isInPage).toList();
    List<LiveElement> after = new ArrayList<>();
    for (LiveElement above = target; above != null; above = FlatTree.parent(above)) {
      after.add(above);
    }
    hovered = after;
    if (!before.equals(after)) {
      cross(
          before,
          BrowserEvents.POINTER_OUT,
          BrowserEvents.POINTER_LEAVE,
          BrowserEvents.POINTER_OVER,
          BrowserEvents.POINTER_ENTER);
      cross(
          before,
          BrowserEvents.MOUSE_OUT,
          BrowserEvents.MOUSE_LEAVE,
          BrowserEvents.MOUSE_OVER,
          BrowserEvents.MOUSE_ENTER);
    }
    target.fire(BrowserEvents.POINTER_MOVE);
    target.fire(BrowserEvents.MOUSE_MOVE);
  }

  private void cross(
      List<LiveElement> before,
      EventType<@Nullable Void> out,
      EventType<@Nullable Void> leave,
      EventType<@Nullable Void> over,
      EventType<@Nullable Void> enter) {
    LiveElement from = before.isEmpty() ? null : before.get(0);
    LiveElement to = hovered.get(0);
    if (from != null) {
      from.fire(PageEvent.of(out).withRelated(to));
    }
    for (LiveElement left : before) {
      if (!hovered.contains(left)) {
        left.fire(PageEvent.of(leave).withRelated(to));
      }
    }
    to.fire(PageEvent.of(over).withRelated(from));
    for (int i = hovered.size() - 1; i >= 0; i--) {
      if (!before.contains(hovered.get(i))) {
        hovered.get(i).fire(PageEvent.of(enter).withRelated(from));
      }
    }
  }

  private void focusFrom(LiveElement target) {
    Focus focus = page.focus();
    LiveElement taker = FlatTree.closest(target, above -> focus.receiver(above) != null);
    LiveElement receiver = taker == null ? null : focus.receiver(taker);
    focus.moveTo(receiver);
    if (receiver != null && TextEditing.isField(receiver)) {
      TextEditing.moveToEnd(receiver);
    }
  }

  private static boolean isInPage(LiveElement element) {
    return Trees.isConnected(element.node());
  }

  private static boolean isOnDisabledControl(LiveElement target) {
    return FlatTree.closest(target, Forms::isDisabled) != null;
  }
}
