package dev.hookline.internal.node;

import dev.hookline.internal.node.Binding.Kind;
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
