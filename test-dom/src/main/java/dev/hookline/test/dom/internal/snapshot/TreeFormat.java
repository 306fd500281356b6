package dev.hookline.test.dom.internal.snapshot;

import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A version of the accessibility tree's text. Stored snapshots depend on every detail of each. */
public sealed interface TreeFormat permits PlainFormat, FullFormat {
  /** Version 1. */
  static TreeFormat plain() {
    return new PlainFormat();
  }

  /** Version 2, with every state. */
  static TreeFormat full() {
    return new FullFormat();
  }

  /** The word that starts the element's line; null if the element gets no line. */
  @Nullable String role(TreeElement element);

  String name(TreeElement element);

  /** What stands in the brackets after the name. */
  List<String> states(TreeElement element);
}
