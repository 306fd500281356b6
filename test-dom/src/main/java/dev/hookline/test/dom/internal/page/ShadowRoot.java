package dev.hookline.test.dom.internal.page;

import org.htmlunit.html.DomDocumentFragment;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.DomText;
import org.jspecify.annotations.Nullable;

/** The root of a host's shadow tree. To HtmlUnit it is a fragment outside the page. */
@SuppressWarnings("serial") // Pages are never serialized.
public final class ShadowRoot extends DomDocumentFragment {
  private final LiveElement host;
  private final boolean delegatesFocus;

  ShadowRoot(LiveElement host, boolean delegatesFocus) {
    super(host.page().html());
    this.host = host;
    this.delegatesFocus = delegatesFocus;
  }

  public LiveElement host() {
    return host;
  }

  public boolean delegatesFocus() {
    return delegatesFocus;
  }

  /** The slot that shows this child of the host, if any. */
  @Nullable LiveElement slotFor(DomNode child) {
    TreeIndex index = TreeIndex.ofRoot(this, host.page());
    if (child instanceof DomElement element) {
      return index.slot(element.getAttribute("slot"));
    }
    return child instanceof DomText ? index.slot("") : null;
  }

  /** HtmlUnit would walk the whole fragment after each insertion. */
  @Override
  protected void onAddedToDocumentFragment() {}
}
