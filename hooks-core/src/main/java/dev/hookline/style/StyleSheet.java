package dev.hookline.style;

import dev.hookline.internal.tokens.Source;
import java.nio.file.Path;
import java.util.Objects;

/**
 * CSS for components. Immutable, so that many can share one. Each {@code @tokens} rule in it is
 * expanded when the sheet is made.
 */
public sealed interface StyleSheet permits Sheet {
  /** A sheet of this text, whose {@code @tokens} paths start from the working directory. */
  static StyleSheet of(String css) {
    return Sheet.read(Source.of("style sheet", Objects.requireNonNull(css, "css")));
  }

  /** The sheet in a file, whose {@code @tokens} paths start from its folder. */
  static StyleSheet load(Path file) {
    return Sheet.read(Source.file(file));
  }

  /** The sheet in a resource, found as by {@link Class#getResource}, as are its token files. */
  static StyleSheet resource(Class<?> owner, String name) {
    return Sheet.read(Source.resource(owner, name));
  }

  /** This sheet after these steps, in order. */
  default StyleSheet with(StyleStep... steps) {
    StyleSheet sheet = this;
    for (StyleStep step : steps) {
      sheet = step.apply(sheet);
    }
    return sheet;
  }

  /** The text. With {@link Utilities}, it lacks the rules that depend on what is rendered. */
  String css();
}
