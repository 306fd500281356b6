package dev.hookline.html;

import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.Binding.Kind;
import dev.hookline.internal.node.LiveSpec;
import dev.hookline.internal.node.TagSpec;
import dev.hookline.signal.Signal;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lets a signal, or the result of {@link Html#live}, stand wherever a tag takes a value. */
final class Live {
  private Live() {}

  static boolean isLive(@Nullable Object value) {
    return value instanceof Signal<?> || value instanceof LiveSpec;
  }

  /** A copy of {@code node} on which {@code writer} is applied to each value that comes. */
  @SuppressWarnings("unchecked") // Each implementation's copy is of its own type.
  static <S extends Tag<S>> S bind(Tag<S> node, @Nullable Object value, Writer writer) {
    TagSpec spec = (TagSpec) node;
    return (S) spec.bind(Kind.LIVE, "live", new Resolver(spec.tag(), supplierOf(value), writer));
  }

  private static Supplier<?> supplierOf(@Nullable Object value) {
    if (value instanceof LiveSpec live) {
      return live.supplier;
    }
    return (Signal<?>) Objects.requireNonNull(value);
  }

  /** One of a node's own methods, such as {@code attr}, with the name already chosen. */
  @FunctionalInterface
  interface Writer {
    ElementNode write(ElementNode node, @Nullable Object value);
  }

  /**
   * Adds the current value to an element's other bindings. It goes through the node's own method,
   * so a value from a signal is converted and checked just as a plain one is.
   */
  private record Resolver(String tag, Supplier<?> source, Writer writer)
      implements UnaryOperator<Binding[]> {
    @Override
    public Binding[] apply(Binding[] others) {
      ElementNode before = Nodes.elementWith(tag, others);
      ElementNode after = writer.write(before, source.get());
      return ((TagSpec) after).bindings;
    }
  }
}
