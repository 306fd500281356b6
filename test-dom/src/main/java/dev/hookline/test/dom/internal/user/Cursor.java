package dev.hookline.test.dom.internal.user;

import dev.hookline.html.Event.Button;
import dev.hookline.html.EventType;
import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.Modifiers;
import dev.hookline.test.dom.internal.events.MouseData;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where the mouse is and what it holds, which each of its events tells, and the events of a move.
 */
final class Cursor {
  private final Page page;
  private final HeldKeys keys;
  private final Crossings pointer =
      new Crossings(
          BrowserEvents.POINTER_OUT,
          BrowserEvents.POINTER_LEAVE,
          BrowserEvents.POINTER_OVER,
          BrowserEvents.POINTER_ENTER);
  private final Crossings mouse =
      new Crossings(
          BrowserEvents.MOUSE_OUT,
          BrowserEvents.MOUSE_LEAVE,
          BrowserEvents.MOUSE_OVER,
          BrowserEvents.MOUSE_ENTER);

  /** The element that the mouse was moved to, then its ancestors at that time. */
  private List<TreeElement> hovered = List.of();

  private Point point = Point.ORIGIN;
  private Set<Button> held = Set.of();

  Cursor(Page page, HeldKeys keys) {
    this.page = page;
    this.keys = keys;
  }

  Point point() {
    return point;
  }

  Modifiers modifiers() {
    return keys.modifiers();
  }

  boolean isOver(TreeElement element) {
    return hovered.contains(element);
  }

  boolean isOn(TreeElement element) {
    return hovered.indexOf(element) == 0;
  }

  /** The element under the mouse. If the one that it went to has gone, that is an ancestor. */
  TreeElement under() {
    for (TreeElement element : hovered) {
      if (ActionChecks.isPointable(element)) {
        return element;
      }
    }
    return page.body();
  }

  void hold(Button button) {
    held = button == Button.NONE ? Set.of() : Set.of(button);
  }

  /** Goes somewhere without an event, as during a drag. */
  void place(TreeElement target, Point at) {
    List<TreeElement> chain = new ArrayList<>();
    for (TreeElement above = target; above != null; above = FlatTree.parent(above)) {
      chain.add(above);
    }
    hovered = chain;
    point = at;
  }

  /** After a prevented {@code pointerdown}, a move has no {@code mousemove}. */
  void move(TreeElement target, Point at, boolean withMouseMove) {
    place(target, at);
    pointer.cross(hovered);
    mouse.cross(hovered);
    fire(target, BrowserEvents.POINTER_MOVE, Button.NONE, 0);
    if (withMouseMove) {
      fire(target, BrowserEvents.MOUSE_MOVE, Button.NONE, 0);
    }
  }

  /** After a drag, tells the page where the mouse has got to, if no move has done so yet. */
  void reenter() {
    if (pointer.entered.isEmpty()) {
      place(under(), point);
      pointer.cross(hovered);
      mouse.cross(hovered);
    }
  }

  /**
   * Tells the page that the browser has taken the pointer for a drag. These events have no place.
   */
  void cancel() {
    Point at = point;
    hold(Button.NONE);
    point = Point.ORIGIN;
    fire(under(), BrowserEvents.POINTER_CANCEL, Button.NONE, 0);
    pointer.cross(List.of());
    point = at;
  }

  boolean fire(TreeElement target, EventType<@Nullable Void> type, Button button, int clicks) {
    return EventTarget.of(target).fire(event(type, button, clicks));
  }

  PageEvent<?> event(EventType<@Nullable Void> type) {
    return event(type, Button.NONE, 0);
  }

  private PageEvent<?> event(EventType<@Nullable Void> type, Button button, int clicks) {
    // Only pointer events have fractions of a pixel.
    MouseData data =
        type.name().startsWith("pointer")
            ? new MouseData(button, held, point.x(), point.y(), clicks, 0, 0)
            : data(button, clicks);
    return PageEvent.of(type).withModifiers(modifiers()).withMouse(data);
  }

  MouseData data(Button button, int clicks) {
    return new MouseData(button, held, Math.floor(point.x()), Math.floor(point.y()), clicks, 0, 0);
  }

  /**
   * The events of leaving and entering elements. A drag ends the pointer's, but not the mouse's.
   */
  private final class Crossings {
    private final EventType<@Nullable Void> out;
    private final EventType<@Nullable Void> leave;
    private final EventType<@Nullable Void> over;
    private final EventType<@Nullable Void> enter;
    private List<TreeElement> entered = List.of();

    Crossings(
        EventType<@Nullable Void> out,
        EventType<@Nullable Void> leave,
        EventType<@Nullable Void> over,
        EventType<@Nullable Void> enter) {
      this.out = out;
      this.leave = leave;
      this.over = over;
      this.enter = enter;
    }

    void cross(List<TreeElement> after) {
      List<TreeElement> before = new ArrayList<>(entered);
      before.removeIf(element -> !element.isConnected());
      entered = after;
      if (before.equals(after)) {
        return;
      }
      TreeElement from = before.isEmpty() ? null : before.get(0);
      TreeElement to = after.isEmpty() ? null : after.get(0);
      if (from != null) {
        send(from, out, to);
      }
      for (TreeElement left : before) {
        if (!after.contains(left)) {
          send(left, leave, to);
        }
      }
      if (to == null) {
        return;
      }
      send(to, over, from);
      for (int i = after.size() - 1; i >= 0; i--) {
        if (!before.contains(after.get(i))) {
          send(after.get(i), enter, from);
        }
      }
    }

    private void send(
        TreeElement target, EventType<@Nullable Void> type, @Nullable TreeElement related) {
      EventTarget.of(target).fire(event(type).withRelated(related));
    }
  }
}
