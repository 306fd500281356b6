package dev.hookline.test.dom.internal.style.selector;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The pseudo-classes that only the page can answer. */
public enum PseudoState {
  ACTIVE,
  CHECKED,
  DEFAULT,
  DISABLED,
  ENABLED,
  FOCUS,
  FOCUS_VISIBLE,
  FOCUS_WITHIN,
  HOVER,
  INDETERMINATE,
  IN_RANGE,
  INVALID,
  MODAL,
  OPTIONAL,
  OUT_OF_RANGE,
  PLACEHOLDER_SHOWN,
  POPOVER_OPEN,
  READ_ONLY,
  READ_WRITE,
  REQUIRED,
  TARGET,
  USER_INVALID,
  USER_VALID,
  VALID;

  static @Nullable PseudoState named(String pseudoClass) {
    for (PseudoState state : values()) {
      if (state.name().toLowerCase(Locale.ROOT).replace('_', '-').equals(pseudoClass)) {
        return state;
      }
    }
    return null;
  }
}
