package dev.hookline.test.dom.internal.capture;

import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.style.selector.PseudoState;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The states that markup cannot hold, as the words of one attribute. */
final class CapturedStates {
  static final String ATTRIBUTE = "data-hookline-state";

  /** The copy's selectors test the attribute for these. */
  private static final List<PseudoState> SELECTED =
      List.of(
          PseudoState.ACTIVE,
          PseudoState.FOCUS,
          PseudoState.FOCUS_VISIBLE,
          PseudoState.FOCUS_WITHIN,
          PseudoState.HOVER,
          PseudoState.TARGET,
          PseudoState.USER_INVALID,
          PseudoState.USER_VALID);

  /** Whoever shows the copy brings these about. */
  private static final List<PseudoState> RESTORED =
      List.of(PseudoState.INDETERMINATE, PseudoState.MODAL, PseudoState.POPOVER_OPEN);

  private static final List<PseudoState> ALL =
      Stream.concat(SELECTED.stream(), RESTORED.stream()).toList();

  private static final Map<String, String> SELECTORS =
      SELECTED.stream()
          .map(CapturedStates::word)
          .collect(Collectors.toMap(word -> word, word -> "[" + ATTRIBUTE + "~=" + word + "]"));

  private CapturedStates() {}

  /** The attribute's value; empty if the element is in none of the states. */
  static String of(TreeElement element, Page page) {
    StringJoiner words = new StringJoiner(" ");
    for (PseudoState state : ALL) {
      if (page.styles().states().is(element, state)) {
        words.add(word(state));
      }
    }
    if (page.focus().dialogs().isModal(element) && !element.equals(page.focus().dialogs().top())) {
      words.add("modal-behind");
    }
    if (element.equals(page.focus().current())) {
      words.add("focused");
    }
    return words.toString();
  }

  /** What replaces a pseudo-class, with the same specificity; null if it can stay. */
  static @Nullable String selectorFor(String pseudoClass) {
    // No script defines the copy's custom elements.
    return pseudoClass.equals("defined") ? ":nth-child(n)" : SELECTORS.get(pseudoClass);
  }

  private static String word(PseudoState state) {
    return state.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
