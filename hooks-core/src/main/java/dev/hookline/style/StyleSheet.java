package dev.hookline.style;

import java.util.Objects;

/** CSS for components. Immutable, so that many can share one. */
public final class StyleSheet {
  private final String css;

  private StyleSheet(String css) {
    this.css = css;
  }

  /** A sheet of this text. */
  public static StyleSheet of(String css) {
    return new StyleSheet(Objects.requireNonNull(css, "css"));
  }

  /** The text. */
  public String css() {
    return css;
  }

  @Override
  public String toString() {
    return css;
  }
}
