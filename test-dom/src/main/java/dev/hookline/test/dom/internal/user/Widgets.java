package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The editing state of date fields and selects, such as the active part or the open menu. */
final class Widgets {
  private final Map<TreeElement, DateField> dates = new HashMap<>();
  private final Map<TreeElement, SelectField> selects = new HashMap<>();
  private @Nullable TreeElement menu;
  private @Nullable TreeElement highlighted;

  DateField date(TreeElement input) {
    return dates.computeIfAbsent(input, DateField::new);
  }

  SelectField select(TreeElement select) {
    return selects.computeIfAbsent(select, SelectField::new);
  }

  /** Readies a control for the focus that the user brings. */
  void enter(TreeElement element, boolean backwards) {
    if (DateField.is(element)) {
      date(element).enter(backwards);
    } else if (element.is("select")) {
      select(element).enter();
    }
  }

  static boolean isDropDown(TreeElement element) {
    return element.is("select") && !FormControl.of(element).isListBox();
  }

  void openMenu(TreeElement select) {
    menu = select;
    highlighted = select(select).current();
  }

  /** The drop-down whose menu is open, and takes the keys in place of the page. */
  @Nullable TreeElement menu() {
    return menu != null && menu.equals(Page.of(menu).focus().current()) ? menu : null;
  }

  /** Closes the menu, if there is one, and takes the option that the keys have led to. */
  void closeMenu() {
    TreeElement select = menu();
    menu = null;
    if (select != null && highlighted != null) {
      SelectField.choose(select, List.of(highlighted));
    }
  }

  void pickInMenu(TreeElement option) {
    highlighted = option;
    closeMenu();
  }

  void keyInMenu(TreeElement select, String key) {
    if (key.equals("Enter") || key.equals("Tab") || key.equals("Escape")) {
      closeMenu();
      if (key.equals("Enter")) {
        EventTarget.of(select).fire(BrowserEvents.CLICK);
      }
    } else if (!key.equals("ArrowLeft") && !key.equals("ArrowRight")) {
      SelectField field = select(select);
      TreeElement next =
          Keystroke.isCharacter(key)
              ? field.search(highlighted, key)
              : field.next(highlighted, key);
      highlighted = next == null ? highlighted : next;
    }
  }
}
