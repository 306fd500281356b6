package dev.hookline.test.dom.internal.user;

import dev.hookline.html.EventType;
import dev.hookline.test.dom.internal.page.BrowserEvents;
import dev.hookline.test.dom.internal.page.InputType;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Modifiers;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.page.PageEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The events of a key and its default action, each aimed at whatever has the focus by then. */
final class Keyboard {
  private final Page page;
  private final List<String> down = new ArrayList<>();

  Keyboard(Page page) {
    this.page = page;
  }

  void press(Keystroke stroke) {
    down.clear();
    stroke.held().forEach(this::keyDown);
    String key = stroke.key();
    LiveElement pressedOn = focused();
    boolean allowed = keyDown(key);
    if (allowed) {
      act(key, Keystroke.modifiers(down));
    }
    boolean clicks =
        allowed && key.equals(" ") && pressedOn.equals(focused()) && clicksOnSpace(pressedOn);
    if (keyUp(key) && clicks) {
      Activation.click(pressedOn);
    }
    for (int i = stroke.held().size() - 1; i >= 0; i--) {
      keyUp(stroke.held().get(i));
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
    return focused().fire(PageEvent.of(type).withKey(key).withModifiers(Keystroke.modifiers(down)));
  }

  private LiveElement focused() {
    return Objects.requireNonNullElseGet(page.focus().current(), page::body);
  }

  private void act(String key, Modifiers modifiers) {
    LiveElement target = focused();
    if (modifiers.ctrl() || modifiers.alt() || modifiers.meta()) {
      if (modifiers.ctrl() && key.equals("a") && TextEditing.isField(target)) {
        TextEditing.selectAll(target);
      }
    } else if (key.equals("Tab")) {
      TabOrder.move(page, modifiers.shift());
    } else if (key.equals("Enter") || Keystroke.isCharacter(key)) {
      if (fire(BrowserEvents.KEY_PRESS, key)) {
        enter(focused(), key);
      }
    } else if (TextEditing.isField(target)) {
      TextEditing.command(target, key);
    }
  }

  private static void enter(LiveElement target, String key) {
    if (!key.equals("Enter")) {
      if (TextEditing.isField(target)) {
        TextEditing.insert(target, key);
      }
    } else if (target.is("textarea")) {
      TextEditing.insert(target, "\n");
    } else if (isButton(target) || (target.is("a") && target.has("href"))) {
      Activation.click(target);
    } else if (target.is("input")) {
      target.control().commit();
      FormActions.submitImplicitly(target);
    }
  }

  private static boolean isButton(LiveElement element) {
    return element.is("button")
        || element.is("summary")
        || (element.is("input") && element.inputType().isButton());
  }

  private static boolean clicksOnSpace(LiveElement element) {
    return isButton(element)
        || element.is(InputType.CHECKBOX)
        || (element.is(InputType.RADIO) && !element.checked());
  }
}
