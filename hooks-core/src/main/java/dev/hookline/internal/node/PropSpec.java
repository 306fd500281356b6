package dev.hookline.internal.node;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A prop's declaration. Props are told apart by identity. */
public final class PropSpec {
  /** Stands for a prop that the parent did not pass, since null is a value. */
  public static final Object UNSET = new Object();

  public final String name;

  /** Makes the default, once for each instance. Null if the prop is required. */
  public final @Nullable Supplier<? extends @Nullable Object> fallback;

  /** The attribute's text for a value, or null for no attribute. Null if it has no text form. */
  public final @Nullable Function<Object, @Nullable String> printer;

  /** The attribute that shows the value, if it is reflected. */
  public final @Nullable String reflectedTo;

  public PropSpec(
      String name,
      @Nullable Supplier<? extends @Nullable Object> fallback,
      @Nullable Function<Object, @Nullable String> printer,
      @Nullable String reflectedTo) {
    this.name = name;
    this.fallback = fallback;
    this.printer = printer;
    this.reflectedTo = reflectedTo;
  }

  @Override
  public String toString() {
    return "prop " + name;
  }
}
