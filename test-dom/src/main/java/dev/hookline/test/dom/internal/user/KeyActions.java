package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.events.Modifiers;
import dev.hookline.test.dom.internal.focus.Dialogs;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.forms.RadioGroup;
import dev.hookline.test.dom.internal.page.Obstacle;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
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
  boolean keyDown(TreeElement target, String key, Modifiers held) {
    if (key.equals("Enter") && (target.is("a") || target.is("area")) && target.has("href")) {
      ClickActions.click(target, held);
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

  private static void escape(TreeElement target) {
    Dialogs dialogs = Page.of(target).focus().dialogs();
    TreeElement modal = dialogs.top();
    if (target.is(InputType.SEARCH)
        && !target.has("readonly")
        && !target.handle().value().isEmpty()) {
      TextEditing.replace(target, 0, Integer.MAX_VALUE, "", "");
    } else if (!Page.of(target).window().popovers().closeTopmost()
        && modal != null
        && !modal.attributeIs("closedby", "none")) {
      dialogs.requestClose(modal, null);
    }
  }

  private void shortcut(TreeElement target, String key) {
    if (key.equals("c") || key.equals("x")) {
      clipboard.copy(target, key.equals("x"));
    } else if (key.equals("v")) {
      clipboard.paste(target);
    } else if (key.equals("a") && TextEditing.isField(target)) {
      Caret.selectAll(target);
    } else if (key.equals("a") && target.is("select") && target.has("multiple")) {
      SelectField.choose(
          target,
          FormControl.of(target).options().stream().filter(SelectField::isOffered).toList());
    }
  }

  private void operate(TreeElement target, String key, Modifiers held) {
    if (target.is(InputType.NUMBER) && (key.equals("ArrowUp") || key.equals("ArrowDown"))) {
      NumberFields.step(target, key.equals("ArrowUp"));
      FormControl.of(target).commit();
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

  private static void nextRadio(TreeElement radio, boolean backwards) {
    List<TreeElement> group = new ArrayList<>(RadioGroup.of(radio).members());
    if (backwards) {
      Collections.reverse(group);
    }
    Collections.rotate(group, -group.indexOf(radio));
    group.stream()
        .skip(1)
        .filter(Page.of(radio).focus()::canTake)
        .findFirst()
        .ifPresent(
            next -> {
              next.handle().focus();
              ClickActions.click(next, Modifiers.NONE);
            });
  }

  void keyPress(TreeElement target, String key, Modifiers held) {
    if (key.equals("Enter")) {
      enter(target, held);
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
    } else if (!key.equals(" ")) {
      Page.met(Obstacle.NOT_A_FIELD, target);
    }
  }

  private void enter(TreeElement target, Modifiers held) {
    if (target.is("textarea")) {
      TextEditing.insert(target, "\n", false);
    } else if (isButton(target)) {
      ClickActions.click(target, held);
    } else if (Widgets.isDropDown(target)) {
      widgets.openMenu(target);
    } else if (target.is("input") || target.is("select")) {
      if (!TextEditing.isField(target)
          || target.has("readonly")
          || TextEditing.mayEdit(target, "", "insertLineBreak")) {
        FormControl.of(target).commit();
        FormActions.submitImplicitly(target);
      }
    }
  }

  void spaceUp(TreeElement target, Modifiers held) {
    if (isButton(target)
        || target.is(InputType.CHECKBOX)
        || (target.is(InputType.RADIO) && !Forms.isChecked(target))) {
      ClickActions.click(target, held);
    }
  }

  private static boolean isButton(TreeElement element) {
    return element.is("button")
        || element.is("summary")
        || element.is(InputType.FILE)
        || element.is(InputType.COLOR)
        || (element.is("input") && element.inputType().isButton());
  }
}
