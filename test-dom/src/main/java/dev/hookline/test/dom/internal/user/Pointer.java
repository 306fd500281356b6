package dev.hookline.test.dom.internal.user;

import dev.hookline.html.Event.Button;
import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.PointerState;
import dev.hookline.test.dom.internal.focus.Focus;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.Obstacle;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The mouse's buttons: what a press does, and whether it ends as a click or as a drag. */
final class Pointer {
  /** How many pixels a press must travel to become a drag. */
  private static final double DRAG_DISTANCE = 4;

  /**
   * A button that is down.
   *
   * @param mouseEvents false if {@code pointerdown} was prevented
   * @param tookEffect false if that or {@code mousedown} was
   */
  private record Press(
      TreeElement target,
      Point point,
      Button button,
      int clicks,
      boolean mouseEvents,
      boolean tookEffect) {}

  private final Page page;
  private final Widgets widgets;
  private final Cursor cursor;
  private @Nullable Press press;
  private @Nullable Drag drag;
  private boolean mayStartDrag;
  private boolean dragWasCancelled;

  Pointer(Page page, Widgets widgets, Cursor cursor) {
    this.page = page;
    this.widgets = widgets;
    this.cursor = cursor;
  }

  /** Whether there is a button to release. After Escape has ended a drag, there still is. */
  boolean canRelease() {
    return press != null || dragWasCancelled;
  }

  boolean isDragging() {
    return drag != null;
  }

  void requireButtonUp(String action, TreeElement target) {
    ActionChecks.require(
        press == null, action, target, "the mouse's button is down. Call pointerUp() first");
  }

  /** Tells whether there was a click, and no listener prevented it. */
  boolean click(TreeElement target) {
    return click(target, Button.LEFT, cursor.modifiers().ctrl());
  }

  /** Clicks an option of a list box, which either toggles it or chooses it alone. */
  void clickOption(TreeElement option, boolean toggles) {
    click(option, Button.LEFT, toggles);
  }

  void rightClick(TreeElement target) {
    click(target, Button.RIGHT, false);
  }

  private boolean click(TreeElement target, Button button, boolean toggles) {
    requireButtonUp("click", target);
    moveTo(target);
    down(button, 1);
    return up(toggles);
  }

  void doubleClick(TreeElement target) {
    click(target);
    if (ActionChecks.isPointable(target)) {
      down(Button.LEFT, 2);
      up(false);
      if (TextEditing.isField(target)) {
        int end = FormControl.of(target).text().length();
        FormControl.of(target).select(Caret.before(target, end, true), end);
      }
      if (!isOnDisabledControl(target)) {
        cursor.fire(target, BrowserEvents.DOUBLE_CLICK, Button.LEFT, 2);
      }
    }
  }

  void moveTo(TreeElement target) {
    moveTo(target, Point.centreOf(target));
  }

  void moveTo(TreeElement target, Point point) {
    move(target, point, press != null && isFar(press, target, point));
  }

  /** Moves far enough to start a drag, even if that is within the pressed element. */
  void pullTo(TreeElement target) {
    move(target, Point.centreOf(target), true);
  }

  private static boolean isFar(Press press, TreeElement target, Point point) {
    return !target.equals(press.target)
        || Math.abs(point.x() - press.point.x()) >= DRAG_DISTANCE
        || Math.abs(point.y() - press.point.y()) >= DRAG_DISTANCE;
  }

  private void move(TreeElement target, Point point, boolean far) {
    if (drag != null) {
      cursor.place(target, point);
    } else {
      cursor.move(target, point, press == null || press.mouseEvents);
      if (press != null && far && mayStartDrag) {
        mayStartDrag = false;
        drag = state().wasPressedRemoved() ? null : Drag.start(cursor, press.target, press.point);
      }
    }
    if (drag != null) {
      drag.update();
    }
  }

  /** Presses a button on the element under the mouse. */
  void down(Button button, int clicks) {
    TreeElement target = cursor.under();
    page.window().popovers().pointerDown(target);
    cursor.hold(button);
    cursor.reenter();
    boolean mouseEvents = cursor.fire(target, BrowserEvents.POINTER_DOWN, button, 0);
    boolean tookEffect =
        mouseEvents
            && (isOnDisabledControl(target)
                || cursor.fire(target, BrowserEvents.MOUSE_DOWN, button, clicks));
    press = new Press(target, cursor.point(), button, clicks, mouseEvents, tookEffect);
    // In a field, a press that moves selects text or slides the thumb.
    mayStartDrag = tookEffect && !TextEditing.isField(target) && !target.is(InputType.RANGE);
    dragWasCancelled = false;
    // If a listener took the element out, what is pressed now is the parent that it had.
    TreeElement pressed = Objects.requireNonNullElse(state().pressed(), target);
    // Chromium forgets where a removed text field was.
    TreeElement remains = TextEditing.isField(target) ? null : pressed;
    page.focus().startingPoint().set(target.isConnected() ? target : remains);
    if (tookEffect) {
      takeEffect(pressed, button);
    }
    if (button == Button.RIGHT) {
      cursor.fire(cursor.under(), BrowserEvents.CONTEXT_MENU, button, 0);
    }
  }

  private void takeEffect(TreeElement target, Button button) {
    TreeElement menu = widgets.menu();
    widgets.closeMenu();
    if (button == Button.LEFT && target.is(InputType.RANGE) && !Forms.isDisabled(target)) {
      NumberFields.grab(target);
    }
    focusFrom(target);
    if (button == Button.LEFT && Widgets.isDropDown(target) && !target.equals(menu)) {
      widgets.openMenu(target);
    }
  }

  /** Releases the button where the mouse is, and tells whether that made a click that stood. */
  boolean up(boolean toggles) {
    Press released = press;
    Drag dropped = drag;
    letGo();
    if (dropped != null) {
      dropped.release();
      return false;
    }
    if (released == null) {
      return false;
    }
    TreeElement under = cursor.under();
    page.window().popovers().pointerUp(under);
    cursor.fire(under, BrowserEvents.POINTER_UP, released.button, 0);
    if (released.mouseEvents && !isOnDisabledControl(under)) {
      cursor.fire(under, BrowserEvents.MOUSE_UP, released.button, released.clicks);
    }
    TreeElement clicked = commonAncestor(released.target, under);
    if (clicked == null || state().wasPressedRemoved()) {
      return false;
    }
    if (released.button != Button.LEFT) {
      return cursor.fire(clicked, BrowserEvents.AUX_CLICK, released.button, released.clicks);
    }
    TreeElement disabled = disabledControlAt(clicked);
    if (disabled != null) {
      Page.met(Obstacle.DISABLED, disabled);
      return false;
    }
    finishEdit(released, toggles);
    return ClickActions.click(
        clicked, cursor.modifiers(), cursor.data(Button.LEFT, released.clicks));
  }

  /** Ends a drag without a drop, as Escape does. */
  void cancelDrag() {
    Drag cancelled = drag;
    if (cancelled != null) {
      letGo();
      dragWasCancelled = true;
      cancelled.cancel();
    }
  }

  /** Gives up a press that cannot be finished, with neither a click nor a drop. */
  void abandon() {
    cancelDrag();
    if (press != null) {
      cursor.cancel();
    }
    letGo();
  }

  private void letGo() {
    press = null;
    drag = null;
    dragWasCancelled = false;
    cursor.hold(Button.NONE);
  }

  private void finishEdit(Press released, boolean toggles) {
    TreeElement target = released.target;
    TreeElement select = target.is("option") ? target.ancestor("select") : null;
    if (released.tookEffect && select != null) {
      if (toggles && select.has("multiple")) {
        SelectField.toggle(select, target);
      } else {
        SelectField.choose(select, List.of(target));
      }
    } else if (target.is(InputType.RANGE)) {
      FormControl.of(target).commit();
      page.events().atOnce(FormControl.of(target)::edited);
    }
  }

  private static @Nullable TreeElement commonAncestor(TreeElement one, TreeElement other) {
    return one.isConnected()
        ? FlatTree.closest(one, above -> FlatTree.closest(other, above::equals) != null)
        : null;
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

  private PointerState state() {
    return page.events().pointer();
  }

  private static boolean isOnDisabledControl(TreeElement target) {
    return disabledControlAt(target) != null;
  }

  private static @Nullable TreeElement disabledControlAt(TreeElement target) {
    return FlatTree.closest(target, above -> above.isAnyControl() && Forms.isDisabled(above));
  }
}
