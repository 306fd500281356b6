package dev.hookline.test.dom.internal.user;

import dev.hookline.html.EventType;
import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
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
  private final List<String> down = new ArrayList<>();

  Keyboard(Page page, Widgets widgets, KeyActions actions) {
    this.page = page;
    this.widgets = widgets;
    this.actions = actions;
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

  /** Runs an action while modifier keys are down. */
  void holding(List<String> modifiers, Runnable action) {
    down.clear();
    modifiers.forEach(this::keyDown);
    action.run();
    for (int i = modifiers.size() - 1; i >= 0; i--) {
      keyUp(modifiers.get(i));
    }
  }

  private void tap(String key) {
    TreeElement menu = widgets.menu();
    if (menu != null) {
      widgets.keyInMenu(menu, key);
      keyUp(key);
      return;
    }
    TreeElement pressedOn = focused();
    boolean allowed = keyDown(key);
    Modifiers held = Keystroke.modifiers(down);
    boolean produces =
        (key.equals("Enter") || Keystroke.isCharacter(key))
            && !held.ctrl()
            && !held.alt()
            && !held.meta();
    if (allowed
        && !actions.keyDown(focused(), key, held)
        && produces
        && fire(BrowserEvents.KEY_PRESS, key)) {
      actions.keyPress(focused(), key);
    }
    boolean armed = allowed && key.equals(" ") && pressedOn.equals(focused());
    if (keyUp(key) && armed) {
      actions.spaceUp(pressedOn);
    }
  }

  private boolean keyDown(String key) {
    down.add(key);
    return fire(BrowserEvents.KEY_DOWN, key);
  }

  private boolean keyUp(String key) {
    down.remove(key);
    return fire(BrowserEvents.KEY_UP, key);
  }

  private boolean fire(EventType<@Nullable Void> type, String key) {
    return widgets.menu() != null
        || EventTarget.of(focused())
            .fire(PageEvent.of(type).withKey(key).withModifiers(Keystroke.modifiers(down)));
  }

  private TreeElement focused() {
    return Objects.requireNonNullElseGet(page.focus().current(), page::body);
  }
}
