package dev.hookline.test.dom.internal.host;

import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads whether elements are checked, selected or open. It works out each select's options once, so
 * make a new one after the page has changed.
 */
public final class ControlFlags {
  private final Map<TreeElement, Set<TreeElement>> selections = new HashMap<>();

  /** Whether it is checked, selected or open; null if it can be none of these. */
  public @Nullable Boolean of(HostedElement hosted) {
    TreeElement element = ElementAdapter.unwrap(hosted);
    if (ControlKind.of(element) == ControlKind.CHECKABLE) {
      return Forms.isChecked(element);
    }
    if (element.is("details")) {
      return element.has("open");
    }
    TreeElement select = selectOf(element);
    if (select == null) {
      return null;
    }
    return selections
        .computeIfAbsent(select, key -> new HashSet<>(FormControl.of(key).selectedOptions()))
        .contains(element);
  }

  /** Checks, selects or opens an element, or does the opposite, with no event. */
  static void set(TreeElement element, boolean on) {
    TreeElement select = selectOf(element);
    if (element.is("details")) {
      Page.of(element).setAttribute(element, "open", on ? "" : null);
    } else if (select == null) {
      FormControl.of(element).setChecked(on);
    } else if (select.has("multiple")) {
      List<TreeElement> chosen = new ArrayList<>(FormControl.of(select).selectedOptions());
      chosen.remove(element);
      if (on) {
        chosen.add(element);
      }
      FormControl.of(select).choose(chosen);
    } else if (on) {
      FormControl.of(select).choose(List.of(element));
    }
  }

  private static @Nullable TreeElement selectOf(TreeElement option) {
    return option.is("option") ? option.ancestor("select") : null;
  }
}
