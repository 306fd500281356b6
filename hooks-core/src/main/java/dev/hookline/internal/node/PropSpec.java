package dev.hookline.internal.node;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A prop's declaration. Props are told apart by identity. */
public final class PropSpec {
  /** Stands for a prop that was not passed, since null is a value. */
  public static final Object UNSET = new Object();

  public final String name;

  /** Makes the default, once for each instance. Null if the prop is required. */
  public final @Nullable Supplier<? extends @Nullable Object> fallback;

  /** Null if the prop has no text form. */
  public final @Nullable Attribute attribute;

  /**
   * How a prop is written in markup.
   *
   * @param expected what good text looks like, for the message about bad text
   * @param printer gives null where the attribute should be absent
   */
  public record Attribute(
      String name,
      boolean reflected,
      String expected,
      Function<String, ? extends @Nullable Object> parser,
      Function<Object, @Nullable String> printer) {}

  public PropSpec(
      String name,
      @Nullable Supplier<? extends @Nullable Object> fallback,
      @Nullable Attribute attribute) {
    this.name = name;
    this.fallback = fallback;
    this.attribute = attribute;
  }

  /** The value that an attribute's text stands for, or {@link #UNSET} if it is absent. */
  public @Nullable Object parse(Object component, @Nullable String text) {
    if (text == null || attribute == null) {
      return UNSET;
    }
    try {
      return attribute.parser.apply(text);
    } catch (RuntimeException bad) {
      throw new IllegalArgumentException(
          String.format(
              "%s cannot take %s=\"%s\" for its %s, which needs %s.",
              component, attribute.name, text, this, attribute.expected),
          bad);
    }
  }

  /** The attribute's text for a value, or null where there should be no attribute. */
  public @Nullable String print(@Nullable Object value) {
    if (value == null || attribute == null) {
      return null;
    }
    String text = attribute.printer.apply(value);
    // An absent attribute means the default, so a flag that is true by default spells false out.
    return text == null && (fallback == null || !value.equals(fallback.get())) ? "false" : text;
  }

  @Override
  public String toString() {
    return "prop " + name;
  }
}
