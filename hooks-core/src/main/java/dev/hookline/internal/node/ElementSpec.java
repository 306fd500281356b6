package dev.hookline.internal.node;

import dev.hookline.internal.node.Binding.Kind;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An element. Its namespace comes from where it is mounted. */
public class ElementSpec extends TagSpec {
  private final String tag;

  public ElementSpec(String tag, @Nullable Object key, Binding[] bindings, NodeSpec[] children) {
    super(key, bindings, children);
    this.tag = tag;
  }

  @Override
  public final String tag() {
    return tag;
  }

  @Override
  public ElementSpec bind(Kind kind, Object name, @Nullable Object value) {
    return new ElementSpec(tag, key, Binding.with(bindings, kind, name, value), children);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof ElementSpec spec && tag.equals(spec.tag) && hasContentOf(spec);
  }

  @Override
  public final int hashCode() {
    return 31 * tag.hashCode() + Arrays.hashCode(children);
  }
}
