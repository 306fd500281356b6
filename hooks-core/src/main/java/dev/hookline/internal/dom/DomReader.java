package dev.hookline.internal.dom;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How hydration reads the nodes that a {@link Dom} already has. */
public interface DomReader {
  /** The elements and text nodes in an element or a shadow root. */
  List<Object> children(Object parent);

  /** An element's tag, or null for a text node. */
  @Nullable String tag(Object node);

  /** What a text node says. */
  String text(Object node);

  Map<String, String> attributes(Object element);

  @Nullable Object shadowRoot(Object element);
}
