package dev.hookline.html;

import dev.hookline.Snapshot;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns values into the text of attributes. */
final class Attributes {
  /** Where an empty or absent attribute does not mean what true and false do. */
  private static final Set<String> SPELLED_OUT =
      Set.of("contenteditable", "draggable", "spellcheck", "value");

  private Attributes() {}

  /** What a state holds, or else the value itself. */
  static @Nullable Object current(@Nullable Object value) {
    return value instanceof Snapshot<?> state ? current(state.get()) : value;
  }

  static @Nullable String text(String name, @Nullable Object value) {
    if (value instanceof Snapshot<?> state) {
      return text(name, state.get());
    }
    if (value instanceof Boolean present
        && !name.startsWith("aria-")
        && !name.startsWith("data-")
        && !SPELLED_OUT.contains(name)) {
      return present ? "" : null;
    }
    return value == null ? null : value.toString();
  }
}
