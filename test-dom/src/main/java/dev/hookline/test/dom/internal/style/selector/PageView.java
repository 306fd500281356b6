package dev.hookline.test.dom.internal.style.selector;

import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.jspecify.annotations.Nullable;

/** What selectors and the cascade need to know beyond HtmlUnit's nodes. */
public interface PageView {
  /** The document, shadow root or detached top that holds the node. */
  DomNode root(DomNode node);

  /** The host, if the node is a shadow root. */
  @Nullable DomElement host(DomNode root);

  @Nullable DomNode shadowRoot(DomElement host);

  @Nullable DomElement assignedSlot(DomElement element);

  @Nullable DomElement flatParent(DomElement element);

  boolean is(DomElement element, State state);

  /** Grows with each answer of {@link #is} that could change while the markup does not. */
  long liveReads();
}
