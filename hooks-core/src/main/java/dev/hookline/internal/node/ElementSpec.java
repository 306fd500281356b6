package dev.hookline.internal.node;

import org.jspecify.annotations.Nullable;

/** An element. Its namespace comes from where it is mounted. */
public class ElementSpec extends TagSpec {
  /** The tag of a node that stands for the element of the component that returns it. */
  public static final String HOST = ":host";

  private final String tag;

  @SuppressWarnings("this-escape") // What gets it reads only the fields that are set.
  public ElementSpec(String tag, @Nullable Object key, Binding[] bindings, NodeSpec[] children) {
    super(key, bindings, children);
    this.tag = tag;
    noteMade();
  }

  @Override
  public final String tag() {
    return tag;
  }

  @Override
  public ElementSpec copy(Binding[] newBindings, NodeSpec[] newChildren) {
    return new ElementSpec(tag, key, newBindings, newChildren);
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
    return other instanceof ElementSpec spec && tag.equals(spec.tag) && hasContentOf(spec, rest);
  }

  @Override
  final int hash(int levels) {
    return 31 * tag.hashCode() + Equality.hash(children, levels);
  }
}
