package dev.hookline.element;

import dev.hookline.internal.node.ComponentType;
import dev.hookline.internal.node.Names;
import dev.hookline.internal.node.PropSpec;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A typed input of a component. One with no default is required. Each method returns a new prop, so
 * declare, pass and read the same finished one: keep it in a static field.
 */
public final class Prop<T extends @Nullable Object> {
  final PropSpec spec;

  private Prop(PropSpec spec) {
    this.spec = spec;
  }

  /** A prop of any type, such as a function or a record. It has no attribute. */
  public static <T extends @Nullable Object> Prop<T> of(String name) {
    return create(name, null);
  }

  /** A text prop. */
  public static Prop<String> ofString(String name) {
    return create(name, Object::toString);
  }

  /** A whole-number prop. */
  public static Prop<Integer> ofInt(String name) {
    return create(name, Object::toString);
  }

  /** A flag, false by default. Reflected, its attribute is present while it is true. */
  public static Prop<Boolean> ofBoolean(String name) {
    return Prop.<Boolean>create(name, value -> value.equals(true) ? "" : null).orElse(false);
  }

  /** Gives it a default. */
  public Prop<T> orElse(T value) {
    return orElseGet(() -> value);
  }

  /** Gives it a default that is made once for each mounted component. */
  public Prop<T> orElseGet(Supplier<T> factory) {
    return new Prop<>(new PropSpec(spec.name, factory, spec.printer, spec.reflectedTo));
  }

  /** Shows its value in an attribute of the component's element, named in kebab case. */
  public Prop<T> reflected() {
    if (spec.printer == null) {
      throw new IllegalStateException("The " + this + " has no text form, so it cannot reflect.");
    }
    String attribute = spec.name.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    return new Prop<>(
        new PropSpec(spec.name, spec.fallback, spec.printer, Names.attribute(attribute)));
  }

  /** The name that it was declared with. */
  public String name() {
    return spec.name;
  }

  @Override
  public String toString() {
    return spec.toString();
  }

  IllegalArgumentException undeclared(ComponentType component, String verb) {
    boolean twin = component.props.stream().anyMatch(known -> known.name.equals(spec.name));
    return new IllegalArgumentException(
        String.format(
            "%s %s the %s, which it does not declare.\n%s",
            component,
            verb,
            this,
            twin
                ? "It declares another Prop object of that name: use one constant for both."
                : "Add it to the component's props(...)."));
  }

  private static <T extends @Nullable Object> Prop<T> create(
      String name, @Nullable Function<Object, @Nullable String> printer) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("A prop needs a name.");
    }
    return new Prop<>(new PropSpec(name, null, printer, null));
  }
}
