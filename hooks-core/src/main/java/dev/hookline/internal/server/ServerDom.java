package dev.hookline.internal.server;

import dev.hookline.internal.dom.Browser;
import dev.hookline.internal.dom.Dom;
import dev.hookline.internal.dom.Handle;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A page on which nothing can happen. */
final class ServerDom implements Dom {
  private final Browser browser;

  ServerDom(URI url) {
    browser = new ServerBrowser(url);
  }

  @Override
  public Browser browser() {
    return browser;
  }

  @Override
  public Object portalParent() {
    throw new IllegalStateException("A server leaves portals out.");
  }

  @Override
  public @Nullable Object lastChild(Object parent) {
    throw new IllegalStateException("A server leaves portals out.");
  }

  @Override
  public Object createElement(String tag, boolean svg) {
    return new ServerNode(svg ? tag : tag.toLowerCase(Locale.ROOT));
  }

  @Override
  public Object createText(String text) {
    ServerNode node = new ServerNode("");
    node.text = text;
    return node;
  }

  @Override
  public void setText(Object node, String text) {
    ((ServerNode) node).text = text;
  }

  @Override
  public void setAttribute(Object element, String name, @Nullable String value) {
    Map<String, String> attributes = ((ServerNode) element).attributes;
    // A parser keeps the first of two spellings, where a page keeps the last.
    attributes
        .keySet()
        .removeIf(other -> other.equalsIgnoreCase(name) && (value == null || !other.equals(name)));
    if (value != null) {
      attributes.put(name, value);
    }
  }

  @Override
  public void setProperty(Object element, String name, @Nullable Object value) {
    if (name.equals("value") && value instanceof String text) {
      ((ServerNode) element).value = text;
    } else if (name.equals("value") && value instanceof List<?> values) {
      ((ServerNode) element).choices = values;
    } else if (name.equals("checked") && value instanceof Boolean checked) {
      ((ServerNode) element).checked = checked;
    }
  }

  @Override
  public void insert(Object parent, Object child, @Nullable Object previous) {
    ((ServerNode) parent).insert((ServerNode) child, (ServerNode) previous);
  }

  @Override
  public void remove(Object node) {
    ((ServerNode) node).remove();
  }

  @Override
  public Object attachShadow(Object host, boolean delegatesFocus) {
    ServerNode root = new ServerNode("");
    root.delegatesFocus = delegatesFocus;
    ((ServerNode) host).shadowRoot = root;
    return root;
  }

  @Override
  public void watchEdits(Object element, @Nullable Runnable edited) {}

  @Override
  public Handle handle(Object element) {
    throw new IllegalStateException("A server has no live elements.");
  }

  @Override
  public boolean isInteractive() {
    return false;
  }

  @Override
  public boolean isChildOf(Object node, Object parent) {
    return parent.equals(((ServerNode) node).parent);
  }

  @Override
  public @Nullable Object previousSibling(Object node) {
    return ((ServerNode) node).previous;
  }

  @Override
  public void watchOutside(Runnable changed) {}
}
