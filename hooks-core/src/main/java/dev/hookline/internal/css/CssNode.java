package dev.hookline.internal.css;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A rule or a declaration. Its texts are as typed, less the space and comments at their ends. */
public sealed interface CssNode {
  /** The line on which it starts, from 1. */
  int line();

  /** {@code name: value}. The name has its escapes read, and the value lacks {@code !important}. */
  record Declaration(String name, String value, boolean important, int line) implements CssNode {}

  /** A selector list with its declarations and nested rules, in order. */
  record StyleRule(String selector, List<CssNode> body, int line) implements CssNode {}

  /** {@code @name prelude}, with a null body if it has no block. The name is in lower case. */
  record AtRule(String name, String prelude, @Nullable List<CssNode> body, int line)
      implements CssNode {
    private static final Set<String> GROUPS =
        Set.of("media", "supports", "layer", "container", "starting-style");

    /** Whether its kind holds style rules, unlike {@code @keyframes} or {@code @font-face}. */
    public boolean isGroup() {
      return GROUPS.contains(name);
    }
  }
}
