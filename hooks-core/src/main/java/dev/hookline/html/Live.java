package dev.hookline.html;

import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.Binding.Kind;
import dev.hookline.internal.node.LiveSpec;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.TagSpec;
import dev.hookline.signal.Signal;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lets a signal, or the result of {@link Html#live}, stand wherever a tag takes a value. */
final class Live {
  private Live() {}

  static boolean isLive(@Nullable Object value) {
    return value instanceof Signal<?> || value instanceof LiveSpec;
  }

  /**
   * A copy of {@code node} on which the reconciler calls {@code setter} with each current value.
   */
  @SuppressWarnings("unchecked") // Each implementation's copy is of its own type.
  static <S extends Tag<S>> S bind(
      Tag<S> node,
      @Nullable Object value,
      BiFunction<ElementNode, @Nullable Object, ElementNode> setter) {
    Supplier<? extends @Nullable Object> supplier =
        value instanceof LiveSpec live ? live.supplier : (Signal<?>) Objects.requireNonNull(value);
    TagSpec spec = (TagSpec) node;
    TagSpec blank = (TagSpec) Nodes.element(spec.tag());
    UnaryOperator<Binding[]> resolve =
        bindings ->
            ((TagSpec)
                    setter.apply((ElementNode) blank.copy(bindings, NodeSpec.NONE), supplier.get()))
                .bindings;
    return (S) spec.bind(Kind.LIVE, "live", resolve);
  }
}
