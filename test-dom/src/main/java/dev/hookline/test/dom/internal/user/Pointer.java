package dev.hookline.test.dom.internal.user;

import dev.hookline.html.EventType;
import dev.hookline.test.dom.internal.page.BrowserEvents;
import dev.hookline.test.dom.internal.page.FlatTree;
import dev.hookline.test.dom.internal.page.Focus;
import dev.hookline.test.dom.internal.page.Forms;
import dev.hookline.test.dom.internal.page.InputType;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Modifiers;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.page.PageEvent;
import dev.hookline.test.dom.internal.page.Trees;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mouse: where it is, and the events of moving and clicking. */
final class Pointer {
  private final Page page;
  private final Widgets widgets;
  private final TabOrder tabs;

  /** The element under the mouse, then its ancestors. */
  private List<LiveElement> hovered = List.of();

  Pointer(Page page, Widgets widgets, TabOrder tabs) {
    this.page = page;
    this.widgets = widgets;
    this.tabs = tabs;
  }

  boolean isOver(LiveElement element) {
    return hovered.contains(element);
  }

  /** Tells whether there was a click, and no listener prevented it. */
  boolean click(LiveElement target) {
    return click(target, Modifiers.NONE);
  }

  boolean click(LiveElement target, Modifiers held) {
    moveTo(target);
    return pressAndRelease(target, held, chosenByClick(target, held), false);
  }

  /** Clicks an option of a list box so that exactly these are chosen. */
  void clickOption(LiveElement option, List<LiveElement> chosen) {
    moveTo(option);
    pressAndRelease(option, Modifiers.NONE, chosen, false);
  }

  void doubleClick(LiveElement target) {
    click(target);
    if (isInPage(target) && Focus.inertBy(target) == null && page.styles().isVisible(target)) {
      pressAndRelease(target, Modifiers.NONE, chosenByClick(target, Modifiers.NONE), true);
      if (TextEditing.isField(target)) {
        int end = target.control().text().length();
        target.control().select(Caret.before(target, end, true), end);
      }
      if (!isOnDisabledControl(target)) {
        target.fire(BrowserEvents.DOUBLE_CLICK);
      }
    }
  }

  private static List<LiveElement> chosenByClick(LiveElement target, Modifiers held) {
    LiveElement select = target.is("option") ? target.ancestor("select") : null;
    List<LiveElement> chosen = new ArrayList<>();
    if (select != null && select.has("multiple") && held.ctrl()) {
      chosen.addAll(select.control().selectedOptions());
    }
    if (!chosen.remove(target)) {
      chosen.add(target);
    }
    return chosen;
  }

  private boolean pressAndRelease(
      LiveElement target, Modifiers held, List<LiveElement> chosen, boolean second) {
    boolean mouseEvents = fire(target, BrowserEvents.POINTER_DOWN, held);
    boolean pressed =
        !mouseEvents || isOnDisabledControl(target) || fire(target, BrowserEvents.MOUSE_DOWN, held);
    if (pressed) {
      press(target);
    }
    // If the press removed the element, the release lands on whatever was behind it.
    LiveElement released =
        hovered.stream().filter(Pointer::isInPage).findFirst().orElseGet(page::body);
    fire(released, BrowserEvents.POINTER_UP, held);
    if (mouseEvents && !isOnDisabledControl(released)) {
      fire(released, BrowserEvents.MOUSE_UP, held);
    }
    if (!isInPage(target) || isOnDisabledControl(target)) {
      return false;
    }
    LiveElement select = target.is("option") ? target.ancestor("select") : null;
    if (pressed && select != null) {
      SelectField.choose(select, chosen);
    } else if (target.is(InputType.RANGE)) {
      target.control().commit();
      page.events().atOnce(target.control()::edited);
    }
    return Activation.click(target, held, second);
  }

  private static boolean fire(LiveElement target, EventType<@Nullable Void> type, Modifiers held) {
    return target.fire(PageEvent.of(type).withModifiers(held));
  }

  private void press(LiveElement target) {
    LiveElement menu = widgets.menu();
    widgets.closeMenu();
    if (target.is(InputType.RANGE) && !Forms.isDisabled(target)) {
      NumberFields.grab(target);
    }
    tabs.startFrom(target);
    focusFrom(target);
    if (Widgets.isDropDown(target) && !target.equals(menu)) {
      widgets.openMenu(target);
    }
  }

  void moveTo(LiveElement target) {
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
      Caret.moveToEnd(receiver);
    } else if (receiver != null) {
      widgets.enter(receiver, false);
    }
  }

  private static boolean isInPage(LiveElement element) {
    return Trees.isConnected(element.node());
  }

  private static boolean isOnDisabledControl(LiveElement target) {
    return FlatTree.closest(target, above -> above.isAnyControl() && Forms.isDisabled(above))
        != null;
  }
}
