package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.page.Dialogs;
import dev.hookline.test.dom.internal.page.Forms;
import dev.hookline.test.dom.internal.page.InputType;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Modifiers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** What the browser does for a key whose event no listener has prevented. */
final class KeyActions {
  private final Widgets widgets;
  private final TabOrder tabs;
  private final Clipboard clipboard;

  KeyActions(Widgets widgets, TabOrder tabs, Clipboard clipboard) {
    this.widgets = widgets;
    this.tabs = tabs;
    this.clipboard = clipboard;
  }

  /** Tells whether the key is used up, so that no {@code keypress} follows. */
  boolean keyDown(LiveElement target, String key, Modifiers held) {
    if (key.equals("Enter") && target.is("a") && target.has("href")) {
      Activation.click(target, held);
      return true;
    }
    if (held.alt() || held.meta()) {
      if (held.alt()
          && Widgets.isDropDown(target)
          && (key.equals("ArrowDown") || key.equals("ArrowUp"))) {
        widgets.openMenu(target);
      }
    } else if (key.equals("Tab")) {
      if (!held.ctrl() && !(DateField.is(target) && widgets.date(target).tab(held.shift()))) {
        tabs.move(held.shift());
      }
    } else if (key.equals("Escape")) {
      escape(target);
    } else if (held.ctrl() && Keystroke.isCharacter(key)) {
      shortcut(target, key.toLowerCase(Locale.ROOT));
    } else {
      operate(target, key, held);
    }
    return false;
  }

  private static void escape(LiveElement target) {
    Dialogs dialogs = target.page().focus().dialogs();
    LiveElement modal = dialogs.top();
    if (target.is(InputType.SEARCH) && !target.has("readonly") && !target.value().isEmpty()) {
      TextEditing.replace(target, 0, Integer.MAX_VALUE, "");
    } else if (modal != null && !modal.attributeIs("closedby", "none")) {
      dialogs.requestClose(modal, null);
    }
  }

  private void shortcut(LiveElement target, String key) {
    if (key.equals("c") || key.equals("x")) {
      clipboard.copy(target, key.equals("x"));
    } else if (key.equals("v")) {
      clipboard.paste(target);
    } else if (key.equals("a") && TextEditing.isField(target)) {
      Caret.selectAll(target);
    } else if (key.equals("a") && target.is("select") && target.has("multiple")) {
      SelectField.choose(
          target, target.control().options().stream().filter(SelectField::isOffered).toList());
    }
  }

  private void operate(LiveElement target, String key, Modifiers held) {
    if (target.is(InputType.NUMBER) && (key.equals("ArrowUp") || key.equals("ArrowDown"))) {
      NumberFields.step(target, key.equals("ArrowUp"));
      target.control().commit();
    } else if (TextEditing.isField(target)) {
      if (key.equals("Backspace") || key.equals("Delete")) {
        TextEditing.delete(target, key.equals("Delete"), held.ctrl());
      } else {
        Caret.move(target, key, held);
      }
    } else if (target.is(InputType.RANGE)) {
      NumberFields.slide(target, key);
    } else if (target.is("select")) {
      widgets.select(target).keyDown(key, held);
    } else if (DateField.is(target)) {
      widgets.date(target).keyDown(key);
    } else if (target.is(InputType.RADIO) && key.startsWith("Arrow") && !held.ctrl()) {
      nextRadio(target, key.equals("ArrowLeft") || key.equals("ArrowUp"));
    }
  }

  private static void nextRadio(LiveElement radio, boolean backwards) {
    List<LiveElement> group = new ArrayList<>(Forms.radioGroup(radio));
    if (backwards) {
      Collections.reverse(group);
    }
    Collections.rotate(group, -group.indexOf(radio));
    group.stream()
        .skip(1)
        .filter(radio.page().focus()::canTake)
        .findFirst()
        .ifPresent(
            next -> {
              next.focus();
              Activation.click(next, Modifiers.NONE);
            });
  }

  void keyPress(LiveElement target, String key) {
    if (key.equals("Enter")) {
      enter(target);
    } else if (TextEditing.isField(target)) {
      TextEditing.insert(target, key, false);
    } else if (DateField.is(target)) {
      widgets.date(target).type(key);
    } else if (target.is("select")) {
      SelectField field = widgets.select(target);
      if (key.equals(" ") && Widgets.isDropDown(target) && !field.isSearching()) {
        widgets.openMenu(target);
      } else {
        field.type(key);
      }
    }
  }

  private void enter(LiveElement target) {
    if (target.is("textarea")) {
      TextEditing.insert(target, "\n", false);
    } else if (isButton(target)) {
      Activation.click(target, Modifiers.NONE);
    } else if (Widgets.isDropDown(target)) {
      widgets.openMenu(target);
    } else if (target.is("input") || target.is("select")) {
      if (!TextEditing.isField(target)
          || target.has("readonly")
          || TextEditing.mayEdit(target, "")) {
        target.control().commit();
        FormActions.submitImplicitly(target);
      }
    }
  }

  void spaceUp(LiveElement target) {
    if (isButton(target)
        || target.is(InputType.CHECKBOX)
        || (target.is(InputType.RADIO) && !target.isChecked())) {
      Activation.click(target, Modifiers.NONE);
    }
  }

  private static boolean isButton(LiveElement element) {
    return element.is("button")
        || element.is("summary")
        || element.is(InputType.FILE)
        || element.is(InputType.COLOR)
        || (element.is("input") && element.inputType().isButton());
  }
}
