package dev.hookline.test.dom.internal.user;

import dev.hookline.html.EventType;
import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.KeyboardData;
import dev.hookline.test.dom.internal.events.Modifiers;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The events of a key, each aimed at whatever has the focus by then. */
final class Keyboard {
  private final Page page;
  private final Widgets widgets;
  private final KeyActions actions;
  private final HeldKeys held;
  private final Pointer pointer;

  /** The element that Space went down on, which its release will press. */
  private @Nullable TreeElement armed;

  Keyboard(Page page, Widgets widgets, KeyActions actions, HeldKeys held, Pointer pointer) {
    this.page = page;
    this.widgets = widgets;
    this.actions = actions;
    this.held = held;
    this.pointer = pointer;
  }

  /** Characters that a US keyboard lacks come without key events, as from an input method. */
  void type(String text) {
    for (int character : text.codePoints().toArray()) {
      if (character < 0x80) {
        press(Keystroke.typing(character));
      } else if (TextEditing.isField(focused())) {
        TextEditing.insert(focused(), Character.toString(character), false);
      }
    }
  }

  void press(Keystroke stroke) {
    holding(stroke.held(), () -> tap(stroke.key()));
  }

  /** Runs an action while modifier keys are down. Those that were down already stay so. */
  void holding(List<String> modifiers, Runnable action) {
    List<String> pressed = pressMissing(modifiers);
    try {
      action.run();
    } finally {
      releaseAll(pressed);
    }
  }

  /** Presses a key, or repeats it if it is down. */
  void hold(Keystroke stroke) {
    pressMissing(stroke.held());
    keyDown(stroke.key());
  }

  void release(Keystroke stroke) {
    keyUp(stroke.key());
    releaseAll(stroke.held());
  }

  private List<String> pressMissing(List<String> modifiers) {
    List<String> missing = new ArrayList<>(modifiers);
    missing.removeIf(held::has);
    missing.forEach(this::keyDown);
    return missing;
  }

  private void releaseAll(List<String> keys) {
    for (int i = keys.size() - 1; i >= 0; i--) {
      keyUp(keys.get(i));
    }
  }

  private void tap(String key) {
    boolean endsDrag = key.equals("Escape") && pointer.isDragging();
    keyDown(key);
    if (endsDrag) {
      held.remove(key);
    } else {
      keyUp(key);
    }
  }

  /** A drag and the menu of a select take the keys in place of the page. */
  private void keyDown(String key) {
    boolean repeats = !held.add(key);
    TreeElement menu = widgets.menu();
    if (pointer.isDragging()) {
      if (key.equals("Escape")) {
        pointer.cancelDrag();
      }
    } else if (menu == null) {
      keyDownInPage(key, repeats);
    } else if (!Keystroke.isModifier(key)) {
      widgets.keyInMenu(menu, key);
    }
  }

  private void keyDownInPage(String key, boolean repeats) {
    TreeElement pressedOn = focused();
    if (!fire(BrowserEvents.KEY_DOWN, key, repeats) || Keystroke.isModifier(key)) {
      return;
    }
    if (key.equals(" ")) {
      armed = pressedOn;
    }
    Modifiers modifiers = held.modifiers();
    boolean produces =
        (key.equals("Enter") || Keystroke.isCharacter(key))
            && !modifiers.ctrl()
            && !modifiers.alt()
            && !modifiers.meta();
    if (!actions.keyDown(focused(), key, modifiers)
        && produces
        && fire(BrowserEvents.KEY_PRESS, key, repeats)) {
      actions.keyPress(focused(), key, modifiers);
    }
  }

  private void keyUp(String key) {
    held.remove(key);
    TreeElement pressed = null;
    if (key.equals(" ")) {
      pressed = focused().equals(armed) ? armed : null;
      armed = null;
    }
    if (fire(BrowserEvents.KEY_UP, key, false) && pressed != null) {
      actions.spaceUp(pressed, held.modifiers());
    }
  }

  private boolean fire(EventType<@Nullable Void> type, String key, boolean repeats) {
    return widgets.menu() != null
        || pointer.isDragging()
        || EventTarget.of(focused()).fire(event(type, key, repeats, held.modifiers()));
  }

  static PageEvent<?> event(
      EventType<@Nullable Void> type, String key, boolean repeats, Modifiers modifiers) {
    return PageEvent.of(type)
        .withKey(key)
        .withKeyboard(new KeyboardData(KeyCodes.of(key), repeats, ""))
        .withModifiers(modifiers);
  }

  private TreeElement focused() {
    return Objects.requireNonNullElseGet(page.focus().current(), page::body);
  }
}
