package dev.hookline.internal.node;

import org.jspecify.annotations.Nullable;

/** One use of a component: its props, and what the parent sets on its element. */
public abstract class ComponentSpec extends TagSpec {
  public final ComponentType type;

  /** By the index of each declared prop: its value, or {@link PropSpec#UNSET}. */
  public final @Nullable Object[] values;

  @SuppressWarnings("this-escape") // What gets it reads only the fields that are set.
  protected ComponentSpec(
      ComponentType type,
      @Nullable Object[] values,
      @Nullable Object key,
      Binding[] bindings,
      NodeSpec[] children) {
    super(key, bindings, children);
    this.type = type;
    this.values = values;
    noteMade();
  }

  /** A copy with another value for the prop at {@code index}, which must be of the prop's type. */
  public abstract ComponentSpec withValue(int index, @Nullable Object value);

  @Override
  public final String tag() {
    return type.name;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return Equality.holds(this, other);
  }

  @Override
  public final int hashCode() {
    return hash(Equality.HASHED_LEVELS);
  }

  @Override
  final boolean matches(@Nullable Object other, Equality rest) {
    return other instanceof ComponentSpec spec
        && type == spec.type
        && hasContentOf(spec, rest)
        && rest.require(values, spec.values);
  }

  @Override
  final int hash(int levels) {
    return 31 * type.hashCode() + Equality.hash(values, levels);
  }
}
