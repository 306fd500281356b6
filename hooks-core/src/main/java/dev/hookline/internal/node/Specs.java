package dev.hookline.internal.node;

import dev.hookline.internal.node.Binding.Kind;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads and combines the bindings of nodes. */
public final class Specs {
  private Specs() {}

  /** The value that bindings give an attribute, or null. */
  public static @Nullable String attribute(Binding[] bindings, String name) {
    for (Binding binding : bindings) {
      if (binding.kind() == Kind.ATTRIBUTE && binding.name().equals(name)) {
        return (String) binding.value();
      }
    }
    return null;
  }

  public static boolean hasLive(Binding[] bindings) {
    for (Binding binding : bindings) {
      if (binding.kind() == Kind.LIVE) {
        return true;
      }
    }
    return false;
  }

  /** The bindings with each live one replaced by what it stands for now. */
  @SuppressWarnings("unchecked") // A live binding has no other type of value.
  public static Binding[] resolveLive(Binding[] bindings) {
    Binding[] plain =
        Arrays.stream(bindings)
            .filter(binding -> binding.kind() != Kind.LIVE)
            .toArray(Binding[]::new);
    for (Binding binding : bindings) {
      if (binding.kind() == Kind.LIVE) {
        plain = ((UnaryOperator<Binding[]>) Objects.requireNonNull(binding.value())).apply(plain);
      }
    }
    return plain;
  }

  /** Both sets on one element: listeners, classes and styles add up, and otherwise the top wins. */
  public static Binding[] merge(Binding[] base, Binding[] top) {
    if (base.length == 0) {
      return top;
    }
    Binding[] all = base;
    for (Binding binding : top) {
      Object value = binding.value();
      if (binding.kind() == Kind.ATTRIBUTE && binding.name() instanceof String name) {
        String under = attribute(base, name);
        if (value == null) {
          value = under;
        } else if (under != null && (name.equals("class") || name.equals("style"))) {
          value = under + (name.equals("class") ? " " : "; ") + value;
        }
      }
      all = Binding.with(all, binding.kind(), binding.name(), value);
    }
    return all;
  }
}
