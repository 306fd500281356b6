package dev.hookline.test.dom.internal.snapshot;

import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.query.AriaState;
import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of an element's line that both formats write alike. */
final class Lines {
  private static final List<AriaState> STATES =
      List.of(
          AriaState.LEVEL,
          AriaState.CHECKED,
          AriaState.SELECTED,
          AriaState.PRESSED,
          AriaState.EXPANDED,
          AriaState.CURRENT,
          AriaState.BUSY,
          AriaState.VALUENOW);

  private Lines() {}

  /**
   * The role if it says anything. A field may have none, as a password has, and goes by its tag.
   */
  static @Nullable String word(TreeElement element, String role) {
    if (Descriptions.isTelling(role)) {
      return role;
    }
    return element.is("input") || element.isFirst("summary", "details") ? element.tag() : null;
  }

  /** The states that come first, in a list to which more can be added. */
  static List<String> mainStates(TreeElement element) {
    List<String> states = new ArrayList<>();
    for (AriaState state : STATES) {
      String value = state.of(element);
      boolean telling = state == AriaState.PRESSED || state == AriaState.EXPANDED;
      if (value != null && (telling || !value.equals("false"))) {
        states.add(value.equals("true") ? state.toString() : state + "=" + value);
      }
    }
    return states;
  }

  /** What a field shows, with a password masked; empty for any other element. */
  static String value(TreeElement element) {
    boolean showsText =
        element.isControl()
            && AriaState.VALUENOW.of(element) == null
            && (FormControl.of(element).isTextField()
                || (element.is("input") && element.inputType().isDateOrTime()));
    String value = showsText ? element.handle().value() : "";
    return element.is(InputType.PASSWORD) ? "•".repeat(value.length()) : value;
  }

  static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}
