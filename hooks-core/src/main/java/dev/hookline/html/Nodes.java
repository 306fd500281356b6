package dev.hookline.html;

import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.BoundValues;
import dev.hookline.internal.node.ElementSpec;
import dev.hookline.internal.node.FragmentSpec;
import dev.hookline.internal.node.LiveSpec;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.PortalSpec;
import dev.hookline.internal.node.SuspenseSpec;
import dev.hookline.internal.node.TextSpec;
import dev.hookline.signal.Signal;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes that are both a public node and the spec that the reconciler reads. */
final class Nodes {
  private Nodes() {}

  static ElementNode element(String tag) {
    return new PlainElement(tag, null, Binding.NONE, NodeSpec.NONE);
  }

  static ElementNode elementWith(String tag, Binding[] bindings) {
    return new PlainElement(tag, null, bindings, NodeSpec.NONE);
  }

  static ElementNode element(String tag, @Nullable Node[] children) {
    return new PlainElement(tag, null, Binding.NONE, NodeSpec.allOf(children));
  }

  static ElementNode element(String tag, String text) {
    return new PlainElement(tag, null, Binding.NONE, new NodeSpec[] {new Text(text)});
  }

  /** Builders take signals as varargs so that a generic call, as to a hook, still means text. */
  static ElementNode element(String tag, Signal<?> first, Signal<?>[] more) {
    return element(
        tag,
        Stream.concat(Stream.of(first), Arrays.stream(more))
            .map(Following::new)
            .toArray(Node[]::new));
  }

  static final class Text extends TextSpec implements Node {
    /** A null from Java code shows nothing, as a null child does. */
    Text(@Nullable String text) {
      super(text == null ? "" : text);
    }
  }

  static final class Group extends FragmentSpec implements Fragment {
    Group(@Nullable Object key, NodeSpec[] children) {
      super(key, children);
    }

    @Override
    public Fragment key(Object key) {
      return new Group(Objects.requireNonNull(key, "key"), children);
    }
  }

  static final class Following extends LiveSpec implements Node {
    Following(Supplier<? extends @Nullable Object> supplier) {
      super(supplier);
    }
  }

  static final class Suspense extends SuspenseSpec implements Node {
    Suspense(NodeSpec fallback, NodeSpec[] children) {
      super(fallback, children);
    }
  }

  static final class Portal extends PortalSpec implements Fragment {
    Portal(@Nullable Object key, NodeSpec[] children) {
      super(key, children);
    }

    @Override
    public Fragment key(Object key) {
      return new Portal(Objects.requireNonNull(key, "key"), children);
    }
  }

  private static final class PlainElement extends ElementSpec implements ElementNode {
    PlainElement(String tag, @Nullable Object key, Binding[] bindings, NodeSpec[] children) {
      super(tag, key, bindings, children);
    }

    @Override
    public ElementNode key(Object key) {
      return new PlainElement(tag(), Objects.requireNonNull(key, "key"), bindings, children);
    }

    @Override
    public ElementNode value(Object value) {
      if (Live.isLive(value)) {
        return Live.bind(
            this, value, (node, now) -> node.value(Objects.requireNonNullElse(now, "")));
      }
      return switch (tag()) {
        case "input", "textarea", "select" ->
            property("value", BoundValues.of(tag(), Attributes.current(value)));
        default -> attr("value", value);
      };
    }

    @Override
    public ElementSpec copy(Binding[] newBindings, NodeSpec[] newChildren) {
      return new PlainElement(tag(), key, newBindings, newChildren);
    }
  }
}
