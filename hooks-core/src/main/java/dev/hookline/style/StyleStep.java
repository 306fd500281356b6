package dev.hookline.style;

import java.util.Objects;

/** A change to a style sheet, such as adding {@link Tokens}. See {@link StyleSheet#with}. */
@FunctionalInterface
public interface StyleStep {
  /** The changed sheet. */
  StyleSheet apply(StyleSheet sheet);

  /** This step and then another, as one. */
  default StyleStep andThen(StyleStep next) {
    Objects.requireNonNull(next, "next");
    return sheet -> next.apply(apply(sheet));
  }
}
