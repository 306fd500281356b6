package dev.hookline.test.dom.internal.page;

import dev.hookline.internal.dom.DomReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.DomText;
import org.htmlunit.html.HtmlInput;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Page}'s nodes, in the form in which that makes them. */
public final class PageReader implements DomReader {
  @Override
  public List<Object> children(Object parent) {
    List<Object> children = new ArrayList<>();
    for (DomNode child : Page.node(parent).getChildren()) {
      if (child instanceof HtmlInput input) {
        children.add(LiveElement.of(input));
      } else if (child instanceof DomElement || child instanceof DomText) {
        children.add(child);
      }
    }
    return children;
  }

  @Override
  public @Nullable String tag(Object node) {
    return Page.node(node) instanceof DomElement element ? element.getTagName() : null;
  }

  @Override
  public String text(Object node) {
    return ((DomText) node).getData();
  }

  @Override
  public Map<String, String> attributes(Object element) {
    Map<String, String> attributes = new LinkedHashMap<>();
    ((DomElement) Page.node(element))
        .getAttributesMap()
        .forEach((name, attribute) -> attributes.put(name, attribute.getValue()));
    return attributes;
  }

  @Override
  public @Nullable Object shadowRoot(Object element) {
    return LiveElement.shadowRootOf(Page.node(element));
  }
}
