package dev.hookline.test.dom.internal.user;

import dev.hookline.html.EventType;
import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.Modifiers;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.focus.Focus;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mouse: where it is, and the events of moving and clicking. */
final class Pointer {
  private final Page page;
  private final Widgets widgets;
  private final TabOrder tabs;

  /** The element under the mouse, then its ancestors. */
  private List<TreeElement> hovered = List.of();

  Pointer(Page page, Widgets widgets, TabOrder tabs) {
    this.page = page;
    this.widgets = widgets;
    this.tabs = tabs;
  }

  boolean isOver(TreeElement element) {
    return hovered.contains(element);
  }

  /** Tells whether there was a click, and no listener prevented it. */
  boolean click(TreeElement target) {
    return click(target, Modifiers.NONE);
  }

  boolean click(TreeElement target, Modifiers held) {
    moveTo(target);
    return pressAndRelease(target, held, held.ctrl(), false);
  }

  /** Clicks an option of a list box, which either toggles it or chooses it alone. */
  void clickOption(TreeElement option, boolean toggles) {
    moveTo(option);
    pressAndRelease(option, Modifiers.NONE, toggles, false);
  }

  void doubleClick(TreeElement target) {
    click(target);
    if (isInPage(target)
        && page.focus().inertBy(target) == null
        && page.styles().isVisible(target)) {
      pressAndRelease(target, Modifiers.NONE, false, true);
      if (TextEditing.isField(target)) {
        int end = FormControl.of(target).text().length();
        FormControl.of(target).select(Caret.before(target, end, true), end);
      }
      if (!isOnDisabledControl(target)) {
        EventTarget.of(target).fire(BrowserEvents.DOUBLE_CLICK);
      }
    }
  }

  private boolean pressAndRelease(
      TreeElement target, Modifiers held, boolean toggles, boolean second) {
    page.window().popovers().pointerDown(target);
    boolean mouseEvents = fire(target, BrowserEvents.POINTER_DOWN, held);
    boolean pressed =
        !mouseEvents || isOnDisabledControl(target) || fire(target, BrowserEvents.MOUSE_DOWN, held);
    if (pressed) {
      press(target);
    }
    // If the press removed the element, the release lands on whatever was behind it.
    TreeElement released =
        hovered.stream().filter(Pointer::isInPage).findFirst().orElseGet(page::body);
    page.window().popovers().pointerUp(released);
    fire(released, BrowserEvents.POINTER_UP, held);
    if (mouseEvents && !isOnDisabledControl(released)) {
      fire(released, BrowserEvents.MOUSE_UP, held);
    }
    if (!isInPage(target) || isOnDisabledControl(target)) {
      return false;
    }
    TreeElement select = target.is("option") ? target.ancestor("select") : null;
    if (pressed && select != null) {
      if (toggles && select.has("multiple")) {
        SelectField.toggle(select, target);
      } else {
        SelectField.choose(select, List.of(target));
      }
    } else if (target.is(InputType.RANGE)) {
      FormControl.of(target).commit();
      page.events().atOnce(FormControl.of(target)::edited);
    }
    return ClickActions.click(target, held, second);
  }

  private static boolean fire(TreeElement target, EventType<@Nullable Void> type, Modifiers held) {
    return EventTarget.of(target).fire(PageEvent.of(type).withModifiers(held));
  }

  private void press(TreeElement target) {
    TreeElement menu = widgets.menu();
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

  void moveTo(TreeElement target) {
    List<TreeElement> before = hovered.stream().filter(Pointer::isInPage).toList();
    List<TreeElement> after = new ArrayList<>();
    for (TreeElement above = target; above != null; above = FlatTree.parent(above)) {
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
    EventTarget.of(target).fire(BrowserEvents.POINTER_MOVE);
    EventTarget.of(target).fire(BrowserEvents.MOUSE_MOVE);
  }

  private void cross(
      List<TreeElement> before,
      EventType<@Nullable Void> out,
      EventType<@Nullable Void> leave,
      EventType<@Nullable Void> over,
      EventType<@Nullable Void> enter) {
    TreeElement from = before.isEmpty() ? null : before.get(0);
    TreeElement to = hovered.get(0);
    if (from != null) {
      EventTarget.of(from).fire(PageEvent.of(out).withRelated(to));
    }
    for (TreeElement left : before) {
      if (!hovered.contains(left)) {
        EventTarget.of(left).fire(PageEvent.of(leave).withRelated(to));
      }
    }
    EventTarget.of(to).fire(PageEvent.of(over).withRelated(from));
    for (int i = hovered.size() - 1; i >= 0; i--) {
      if (!before.contains(hovered.get(i))) {
        EventTarget.of(hovered.get(i)).fire(PageEvent.of(enter).withRelated(from));
      }
    }
  }

  private void focusFrom(TreeElement target) {
    Focus focus = page.focus();
    TreeElement taker = FlatTree.closest(target, above -> focus.receiver(above) != null);
    TreeElement receiver = taker == null ? null : focus.receiver(taker);
    focus.moveTo(receiver);
    if (receiver != null && TextEditing.isField(receiver)) {
      Caret.moveToEnd(receiver);
    } else if (receiver != null) {
      widgets.enter(receiver, false);
    }
  }

  private static boolean isInPage(TreeElement element) {
    return element.isConnected();
  }

  private static boolean isOnDisabledControl(TreeElement target) {
    return FlatTree.closest(target, above -> above.isAnyControl() && Forms.isDisabled(above))
        != null;
  }
}
