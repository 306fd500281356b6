package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.page.BrowserEvents;
import dev.hookline.test.dom.internal.page.LiveElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the browser remembers about the user's work on controls with parts of their own. */
final class Widgets {
  private final Map<LiveElement, DateField> dates = new HashMap<>();
  private final Map<LiveElement, SelectField> selects = new HashMap<>();
  private @Nullable LiveElement menu;
  private @Nullable LiveElement highlighted;

  DateField date(LiveElement input) {
    return dates.computeIfAbsent(input, DateField::new);
  }

  SelectField select(LiveElement select) {
    return selects.computeIfAbsent(select, SelectField::new);
  }

  /** Readies a control for the focus that the user brings. */
  void enter(LiveElement element, boolean backwards) {
    if (DateField.is(element)) {
      date(element).enter(backwards);
    } else if (element.is("select")) {
      select(element).enter();
    }
  }

  static boolean isDropDown(LiveElement element) {
    return element.is("select") && !element.control().isListBox();
  }

  void openMenu(LiveElement select) {
    menu = select;
    highlighted = select(select).current();
  }

  /** The drop-down whose menu is open, and takes the keys in place of the page. */
  @Nullable LiveElement menu() {
    return menu != null && menu.equals(menu.page().focus().current()) ? menu : null;
  }

  /** Closes the menu, if there is one, and takes the option that the keys have led to. */
  void closeMenu() {
    LiveElement select = menu();
    menu = null;
    if (select != null && highlighted != null) {
      SelectField.choose(select, List.of(highlighted));
    }
  }

  void pickInMenu(LiveElement option) {
    highlighted = option;
    closeMenu();
  }

  void keyInMenu(LiveElement select, String key) {
    if (key.equals("Enter") || key.equals("Tab") || key.equals("Escape")) {
      closeMenu();
      if (key.equals("Enter")) {
        select.fire(BrowserEvents.CLICK);
      }
    } else if (!key.equals("ArrowLeft") && !key.equals("ArrowRight")) {
      SelectField field = select(select);
      LiveElement next =
          Keystroke.isCharacter(key)
              ? field.search(highlighted, key)
              : field.next(highlighted, key);
      highlighted = next == null ? highlighted : next;
    }
  }
}
