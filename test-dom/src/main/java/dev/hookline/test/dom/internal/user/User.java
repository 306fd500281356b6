package dev.hookline.test.dom.internal.user;

import dev.hookline.html.Event.Button;
import dev.hookline.html.FormFile;
import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.forms.CustomControl;
import dev.hookline.test.dom.internal.forms.Scale;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A person at one page. An action that no person could do fails with an {@link AssertionError}. The
 * page settles after each event of an action.
 */
public final class User {
  private final Page page;
  private final Clipboard clipboard;
  private final Widgets widgets = new Widgets();
  private final HeldKeys keys;
  private final Cursor cursor;
  private final Pointer pointer;
  private final Keyboard keyboard;
  private final Choices choices;

  public User(Page page) {
    this(page, new HeldKeys());
  }

  private User(Page page, HeldKeys keys) {
    this.page = page;
    this.keys = keys;
    TabOrder tabs = new TabOrder(page, widgets);
    cursor = new Cursor(page, keys);
    pointer = new Pointer(page, widgets, cursor);
    clipboard = new Clipboard(page);
    keyboard = new Keyboard(page, widgets, new KeyActions(widgets, tabs, clipboard), keys, pointer);
    choices = new Choices(pointer, widgets);
  }

  /** The same person at the next page, still holding the same keys. */
  public User movedTo(Page next) {
    return new User(next, keys);
  }

  /** Moves the mouse to the element and clicks it. */
  public void click(TreeElement element) {
    ActionChecks.requirePointable("click", element);
    act(() -> pointer.click(element));
  }

  /** Clicks while modifier keys, such as {@code Control+Shift}, are held. */
  public void click(TreeElement element, String modifiers) {
    List<String> held = Keystroke.parseModifiers(modifiers);
    ActionChecks.requirePointable("click", element);
    act(() -> keyboard.holding(held, () -> pointer.click(element)));
  }

  public void doubleClick(TreeElement element) {
    ActionChecks.requirePointable("double-click", element);
    act(() -> pointer.doubleClick(element));
  }

  public void rightClick(TreeElement element) {
    ActionChecks.requirePointable("right-click", element);
    act(() -> pointer.rightClick(element));
  }

  /** Presses the left button on the element, and keeps it down. */
  public void pointerDown(TreeElement element) {
    ActionChecks.requirePointable("press on", element);
    pointer.requireButtonUp("press on", element);
    act(
        () -> {
          reach(element);
          pointer.down(Button.LEFT, 1);
        });
  }

  /** Moves the mouse to a place so far from the element's top left corner. */
  public void pointerMove(TreeElement element, double x, double y) {
    requireFinite("offset", x, y);
    ActionChecks.requirePointable("move the mouse to", element);
    act(() -> pointer.moveTo(element, Point.in(element, x, y)));
  }

  /** Releases the button on the element, which makes a click or a drop. */
  public void pointerUp(TreeElement element) {
    String action = "release the mouse on";
    ActionChecks.requirePointable(action, element);
    ActionChecks.require(
        pointer.canRelease(), action, element, "no button is down. Call pointerDown() first");
    act(
        () -> {
          reach(element);
          pointer.up(keys.modifiers().ctrl());
        });
  }

  /** A mouse that is on the element already stays where it is. */
  private void reach(TreeElement element) {
    if (!cursor.isOn(element)) {
      pointer.moveTo(element);
    }
  }

  /** Presses on one element, moves to another and releases there. */
  public void drag(TreeElement source, TreeElement target) {
    ActionChecks.requirePointable("drag", source);
    ActionChecks.require(
        target.tree().equals(source.tree()), "drag to", target, "it is on another screen");
    pointer.requireButtonUp("drag", source);
    act(
        () -> {
          pointer.moveTo(source);
          pointer.down(Button.LEFT, 1);
          // Some places to drop show only once a drag has begun.
          if (!ActionChecks.isPointable(target)) {
            pointer.pullTo(cursor.under());
          }
          try {
            ActionChecks.requirePointable("drag to", target);
          } catch (AssertionError outOfReach) {
            pointer.abandon();
            throw outOfReach;
          }
          pointer.pullTo(target);
          pointer.up(false);
        });
  }

  /** Drags files from outside the page to the element, and lets go. */
  public void dropFiles(TreeElement element, List<FormFile> files) {
    if (files.isEmpty()) {
      throw new IllegalArgumentException("Give at least one file to drop.");
    }
    ActionChecks.requirePointable("drop files on", element);
    pointer.requireButtonUp("drop files on", element);
    act(
        () -> {
          // The page hears of no move, so the mouse's own place stays as it was.
          Cursor carrier = new Cursor(page, keys);
          carrier.place(element, Point.centreOf(element));
          Drag.dropFiles(carrier, files);
        });
  }

  /** Moves the mouse to the element and turns the wheel. */
  public void wheel(TreeElement element, double dx, double dy) {
    requireFinite("distance", dx, dy);
    ActionChecks.requirePointable("turn the wheel over", element);
    act(
        () -> {
          pointer.moveTo(element);
          Wheel.turn(cursor, dx, dy);
        });
  }

  private static void requireFinite(String what, double x, double y) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new IllegalArgumentException(
          "The " + what + " must be finite, but is " + x + ", " + y + ".");
    }
  }

  public void hover(TreeElement element) {
    ActionChecks.requirePointable("hover over", element);
    act(() -> pointer.moveTo(element));
  }

  /** Moves the mouse off the element, to the bare page. */
  public void unhover(TreeElement element) {
    ActionChecks.require(cursor.isOver(element), "unhover", element, "the mouse is not over it");
    act(() -> pointer.moveTo(page.body()));
  }

  /** Gives the element the focus, without the mouse. */
  public void focus(TreeElement element) {
    ActionChecks.requireUsable("focus", element);
    ActionChecks.require(
        page.focus().receiver(element) != null,
        "focus",
        element,
        "it is not a control or a link, and has no tabindex");
    if (!element.equals(page.focus().current())) {
      widgets.enter(element, false);
    } else if (DateField.is(element)) {
      widgets.date(element).refocus();
    }
    act(() -> page.focus().request(element));
  }

  /** Clicks at the end of the element's text, then presses a key for each character. */
  public void type(TreeElement element, String text) {
    ActionChecks.requirePointable("type into", element);
    ActionChecks.requireEnabled("type into", element);
    if (DateField.is(element) && Scale.parse(element.inputType(), text) != null) {
      choose(picker -> picker.pick(element, text));
      return;
    }
    act(() -> pointer.click(element));
    ActionChecks.require(
        page.focus().current() != null,
        "type into",
        element,
        "a click on it gives nothing the focus");
    keyboard(text);
  }

  /** Presses a key for each character, wherever the focus is. */
  public void keyboard(String text) {
    act(() -> keyboard.type(withPlainBreaks(text)));
  }

  /**
   * Presses and releases a key, such as {@code Enter} or {@code Shift+Tab}, wherever the focus is.
   */
  public void press(String keys) {
    Keystroke stroke = Keystroke.parse(keys);
    act(() -> keyboard.press(stroke));
  }

  /** Presses a key and keeps it down. If it is down already, it repeats. */
  public void keyDown(String key) {
    Keystroke stroke = Keystroke.parse(key);
    act(() -> keyboard.hold(stroke));
  }

  /** Releases what {@link #keyDown} pressed. */
  public void keyUp(String key) {
    Keystroke stroke = Keystroke.parse(key);
    if (!keys.has(stroke.key()) || !stroke.held().stream().allMatch(keys::has)) {
      throw new AssertionError(
          "Cannot release \"" + key + "\": it is not down. Call keyDown(...) first.");
    }
    act(() -> keyboard.release(stroke));
  }

  /** Focuses a field, selects its text and deletes it. */
  public void clear(TreeElement element) {
    TreeElement inner = CustomControl.of(element) == null ? null : page.focus().receiver(element);
    if (inner != null && !inner.equals(element)) {
      ActionChecks.requireUsable("clear", element);
      clear(inner);
      return;
    }
    if (DateField.is(element)) {
      choose(picker -> picker.pick(element, ""));
      return;
    }
    ActionChecks.require(TextEditing.isField(element), "clear", element, "it is not a text field");
    ActionChecks.requireUsable("clear", element);
    ActionChecks.require(!element.has("readonly"), "clear", element, "it is read-only");
    focus(element);
    Caret.selectAll(element);
    press("Backspace");
  }

  /** Focuses the element, puts the text on the clipboard and presses Control+V. */
  public void paste(TreeElement element, String text) {
    ActionChecks.requireUsable("paste into", element);
    focus(element);
    clipboard.put(withPlainBreaks(text));
    press("Control+v");
  }

  /** Picks options, files or a value. */
  public void choose(Consumer<Choices> action) {
    act(() -> action.accept(choices));
  }

  /** A browser's event by its name, with a key such as {@code Shift+Tab} or none for null. */
  public static PageEvent<?> event(String type, @Nullable String keys) {
    if (keys == null) {
      return PageEvent.of(BrowserEvents.named(type));
    }
    Keystroke stroke = Keystroke.parse(keys);
    return Keyboard.event(
        BrowserEvents.named(type), stroke.key(), false, Keystroke.modifiers(stroke.held()));
  }

  private void act(Runnable action) {
    page.events()
        .asUser(
            () -> {
              action.run();
              // A style that follows the mouse or the focus may have hidden the focused element.
              page.focus().update();
            });
  }

  private static String withPlainBreaks(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }
}
