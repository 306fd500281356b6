package dev.hookline.test.dom.internal.host;

import dev.hookline.test.dom.internal.page.LiveElement;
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
  private final Map<LiveElement, Set<LiveElement>> selections = new HashMap<>();

  /** Whether it is checked, selected or open; null if it can be none of these. */
  public @Nullable Boolean of(HostedElement hosted) {
    LiveElement element = ElementAdapter.unwrap(hosted);
    if (ControlKind.of(element) == ControlKind.CHECKABLE) {
      return element.isChecked();
    }
    if (element.is("details")) {
      return element.has("open");
    }
    LiveElement select = selectOf(element);
    if (select == null) {
      return null;
    }
    return selections
        .computeIfAbsent(select, key -> new HashSet<>(key.control().selectedOptions()))
        .contains(element);
  }

  /** Checks, selects or opens an element, or does the opposite, with no event. */
  static void set(LiveElement element, boolean on) {
    LiveElement select = selectOf(element);
    if (element.is("details")) {
      element.page().setAttribute(element, "open", on ? "" : null);
    } else if (select == null) {
      element.control().setChecked(on);
    } else if (select.has("multiple")) {
      List<LiveElement> chosen = new ArrayList<>(select.control().selectedOptions());
      chosen.remove(element);
      if (on) {
        chosen.add(element);
      }
      select.control().choose(chosen);
    } else if (on) {
      select.control().choose(List.of(element));
    }
  }

  private static @Nullable LiveElement selectOf(LiveElement option) {
    return option.is("option") ? option.ancestor("select") : null;
  }
}
