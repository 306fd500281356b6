package dev.hookline.test.dom.internal.tree;

import dev.hookline.internal.dom.DomReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.DomText;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Tree}'s opaque nodes, for hydration. */
public final class TreeReader implements DomReader {
  @Override
  public List<Object> children(Object parent) {
    List<Object> children = new ArrayList<>();
    for (DomNode child : Tree.unwrap(parent).getChildren()) {
      if (child instanceof DomElement || child instanceof DomText) {
        children.add(child);
      }
    }
    return children;
  }

  @Override
  public @Nullable String tag(Object node) {
    return Tree.unwrap(node) instanceof DomElement element ? element.getTagName() : null;
  }

  @Override
  public String text(Object node) {
    return ((DomText) node).getData();
  }

  @Override
  public Map<String, String> attributes(Object element) {
    return attributesOf((DomElement) Tree.unwrap(element));
  }

  static Map<String, String> attributesOf(DomElement element) {
    Map<String, String> attributes = new LinkedHashMap<>();
    element
        .getAttributesMap()
        .forEach((name, attribute) -> attributes.put(name, attribute.getValue()));
    return attributes;
  }

  @Override
  public @Nullable Object shadowRoot(Object element) {
    ShadowRoot shadow = TreeElement.shadowRootOf(Tree.unwrap(element));
    return shadow == null ? null : shadow.domNode();
  }
}
