package dev.hookline.internal.node;

import org.jspecify.annotations.Nullable;

/** A text node. */
public class TextSpec extends NodeSpec {
  public final String text;

  public TextSpec(String text) {
    super(null);
    this.text = text;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof TextSpec spec && text.equals(spec.text);
  }

  @Override
  public final int hashCode() {
    return text.hashCode();
  }

  @Override
  public final String toString() {
    return text;
  }
}
