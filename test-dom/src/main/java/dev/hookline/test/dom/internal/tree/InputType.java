package dev.hookline.test.dom.internal.tree;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The types of {@code <input>}. */
public enum InputType {
  TEXT,
  SEARCH,
  TEL,
  URL,
  EMAIL,
  PASSWORD,
  NUMBER,
  DATE,
  MONTH,
  WEEK,
  TIME,
  DATETIME_LOCAL,
  RANGE,
  COLOR,
  FILE,
  CHECKBOX,
  RADIO,
  HIDDEN,
  SUBMIT,
  IMAGE,
  RESET,
  BUTTON;

  private static final Map<String, InputType> BY_KEYWORD = new HashMap<>();

  static {
    for (InputType type : values()) {
      BY_KEYWORD.put(type.keyword(), type);
    }
  }

  /** The type that an attribute names; text if it names none. */
  static InputType of(@Nullable String attribute) {
    return attribute == null
        ? TEXT
        : BY_KEYWORD.getOrDefault(attribute.toLowerCase(Locale.ROOT), TEXT);
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether it is a line of text with a caret. */
  public boolean isText() {
    return switch (this) {
      case TEXT, SEARCH, TEL, URL, EMAIL, PASSWORD, NUMBER -> true;
      default -> false;
    };
  }

  public boolean isDateOrTime() {
    return switch (this) {
      case DATE, MONTH, WEEK, TIME, DATETIME_LOCAL -> true;
      default -> false;
    };
  }

  public boolean isCheckable() {
    return this == CHECKBOX || this == RADIO;
  }

  public boolean isButton() {
    return this == SUBMIT || this == IMAGE || this == RESET || this == BUTTON;
  }

  /** Whether the user can change its value, which a form's reset then restores. */
  public boolean hasEditableValue() {
    return !isCheckable() && !isButton() && this != HIDDEN;
  }
}
