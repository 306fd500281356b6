package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.function.Predicate;

/** Asks that an element be in a state. {@code wanted} is for messages. */
public record Filter(AriaState state, Object wanted, Predicate<String> test) {
  public static Filter is(AriaState state, Object value) {
    return new Filter(state, value, value.toString()::equals);
  }

  public static Filter matches(AriaState state, TextMatch match) {
    return new Filter(state, match, match);
  }

  boolean passes(TreeElement element) {
    String value = state.of(element);
    return value != null && test.test(value);
  }

  /** Describes the element's actual state, for a failure. */
  String found(TreeElement element) {
    String value = state.of(element);
    if (value == null || value.isEmpty()) {
      return "no " + state;
    }
    return state + "=" + (wanted instanceof TextMatch ? Descriptions.quote(value) : value);
  }

  @Override
  public String toString() {
    return state + "=" + wanted;
  }
}
