package dev.hookline.test.dom.internal.window;

import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What an element's {@code popover} attribute makes of it. */
public enum PopoverKind {
  AUTO,
  HINT,
  MANUAL;

  /** The element's kind; null if it is no popover. */
  public static @Nullable PopoverKind of(TreeElement element) {
    return element.isSvg() ? null : parse(element.attribute("popover"));
  }

  static @Nullable PopoverKind parse(@Nullable String attribute) {
    if (attribute == null) {
      return null;
    }
    return switch (attribute.toLowerCase(Locale.ROOT)) {
      case "", "auto" -> AUTO;
      case "hint" -> HINT;
      default -> MANUAL;
    };
  }
}
