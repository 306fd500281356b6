package dev.hookline.test.dom.internal.user;

import dev.hookline.html.Event.Button;
import dev.hookline.html.EventType;
import dev.hookline.html.FormFile;
import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.MouseData;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.events.TransferData;
import dev.hookline.test.dom.internal.events.TransferData.Access;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.Obstacle;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One HTML drag, from {@code dragstart} or from outside the page to its drop or cancellation. */
final class Drag {
  private final Cursor cursor;

  /** Null for files from outside. */
  private final @Nullable TreeElement source;

  private final TransferData data;
  private @Nullable TreeElement target;

  private Drag(Cursor cursor, @Nullable TreeElement source, TransferData data) {
    this.cursor = cursor;
    this.source = source;
    this.data = data.with(Access.PROTECTED);
  }

  /** Starts to drag what was pressed. Null if that is not draggable, or a listener prevents it. */
  static @Nullable Drag start(Cursor cursor, TreeElement pressed, Point at) {
    TreeElement source = FlatTree.closest(pressed, Drag::isDraggable);
    if (source == null) {
      Page.met(Obstacle.NOT_DRAGGABLE, pressed);
      return null;
    }
    TransferData data = new TransferData(Access.WRITE, ownData(source), List.of());
    MouseData mouse =
        new MouseData(
            Button.NONE, Set.of(Button.LEFT), Math.floor(at.x()), Math.floor(at.y()), 0, 0, 0);
    PageEvent<?> start = cursor.event(BrowserEvents.DRAG_START).withMouse(mouse).withTransfer(data);
    if (!EventTarget.of(source).fire(start)) {
      return null;
    }
    cursor.cancel();
    return new Drag(cursor, source, data);
  }

  /** Brings files from outside the page to the element under the mouse, and lets go of them. */
  static void dropFiles(Cursor cursor, List<FormFile> files) {
    Drag drag = new Drag(cursor, null, new TransferData(Access.READ, Map.of(), files));
    drag.enter();
    boolean accepted = drag.over();
    TreeElement target = cursor.under();
    if (accepted) {
      drag.drop();
    } else if (target.is(InputType.FILE)
        && !Forms.isDisabled(target)
        && (files.size() == 1 || target.has("multiple"))) {
      if (drag.drop()) {
        FormControl.of(target).setFiles(files);
        EventTarget.of(target).fire(BrowserEvents.INPUT);
        EventTarget.of(target).fire(BrowserEvents.CHANGE);
      }
    } else {
      Page.met(Obstacle.DROP_NOT_ALLOWED, target);
    }
  }

  private static boolean isDraggable(TreeElement element) {
    return element.attributeIs("draggable", "true")
        || (address(element) != null && !element.attributeIs("draggable", "false"));
  }

  private static @Nullable String address(TreeElement element) {
    if (element.is("img")) {
      return element.attribute("src");
    }
    return element.is("a") ? element.attribute("href") : null;
  }

  /** A link or an image carries its address. */
  private static Map<String, String> ownData(TreeElement source) {
    String address = address(source);
    Map<String, String> texts = new LinkedHashMap<>();
    WebUrl url = address == null ? null : Page.of(source).window().address().resolve(address);
    if (url != null) {
      if (source.is("a")) {
        texts.put(TransferData.TEXT, url.toString());
      }
      texts.put(TransferData.URLS, url.toString());
    }
    return texts;
  }

  /** Follows the mouse, and tells whether the element under it would take a drop. */
  boolean update() {
    tellSource(BrowserEvents.DRAG);
    enter();
    return over();
  }

  /** Lets go. The page may have changed since the last move, so the target is asked once more. */
  void release() {
    if (update()) {
      drop();
      tellSource(BrowserEvents.DRAG_END);
    } else {
      Page.met(Obstacle.DROP_NOT_ALLOWED, cursor.under());
      tellSource(BrowserEvents.DRAG);
      cancel();
    }
  }

  void cancel() {
    if (target != null) {
      send(target, BrowserEvents.DRAG_LEAVE, null);
    }
    tellSource(BrowserEvents.DRAG_END);
  }

  private void enter() {
    TreeElement left = target;
    TreeElement entered = cursor.under();
    target = entered;
    if (!entered.equals(left)) {
      send(entered, BrowserEvents.DRAG_ENTER, left);
      if (left != null) {
        send(left, BrowserEvents.DRAG_LEAVE, entered);
      }
    }
  }

  private boolean over() {
    enter(); // A render after dragenter may have put something else under the mouse.
    return !send(cursor.under(), BrowserEvents.DRAG_OVER, null);
  }

  private boolean drop() {
    return EventTarget.of(cursor.under())
        .fire(cursor.event(BrowserEvents.DROP).withTransfer(data.with(Access.READ)));
  }

  private void tellSource(EventType<@Nullable Void> type) {
    if (source != null) {
      send(source, type, null);
    }
  }

  private boolean send(
      TreeElement element, EventType<@Nullable Void> type, @Nullable TreeElement related) {
    return EventTarget.of(element).fire(cursor.event(type).withTransfer(data).withRelated(related));
  }
}
