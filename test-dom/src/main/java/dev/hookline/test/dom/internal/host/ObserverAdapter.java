package dev.hookline.test.dom.internal.host;

import dev.hookline.test.dom.internal.page.CustomControl;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.PageObserver;
import dev.hookline.test.dom.internal.page.ShadowRoot;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.DomText;
import org.jspecify.annotations.Nullable;

/** Passes the page's changes on to a host's observer. */
record ObserverAdapter(ChangeObserver observer) implements PageObserver {
  @Override
  public void inserted(DomNode node) {
    HostedNode hosted = NodeAdapter.of(node);
    if (hosted != null) {
      observer.inserted(hosted);
    }
  }

  @Override
  public void removed(DomNode node) {
    HostedNode hosted = NodeAdapter.of(node);
    if (hosted != null) {
      observer.removed(hosted);
    }
  }

  @Override
  public void textChanged(DomText text) {
    observer.textChanged(new NodeAdapter.OfText(text));
  }

  @Override
  public void attributeChanged(LiveElement element, String name, @Nullable String value) {
    observer.attributeChanged(new ElementAdapter(element), name, value);
  }

  @Override
  public void propertyChanged(LiveElement element, String name, @Nullable Object value) {
    observer.propertyChanged(new ElementAdapter(element), name);
  }

  @Override
  public void shadowAttached(ShadowRoot root) {
    observer.shadowAttached(new NodeAdapter.OfShadow(root));
  }

  @Override
  public void replaced(DomElement old, LiveElement element) {}

  @Override
  public void internalsChanged(LiveElement element, CustomControl internals) {
    observer.associationChanged(new ElementAdapter(element));
  }

  @Override
  public void focusChanged(@Nullable LiveElement element) {
    observer.focusChanged();
  }
}
