package dev.hookline.test.dom.internal.tree;

import org.htmlunit.html.DomDocumentFragment;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.DomText;
import org.jspecify.annotations.Nullable;

/** The root of a host's shadow tree. */
public final class ShadowRoot extends TreeNode {
  /** To HtmlUnit a shadow root is a fragment outside the page. */
  @SuppressWarnings("serial") // Pages are never serialized.
  static final class Fragment extends DomDocumentFragment {
    private final TreeElement host;

    private Fragment(TreeElement host) {
      super(host.tree().html());
      this.host = host;
    }

    TreeElement host() {
      return host;
    }

    /** HtmlUnit would walk the whole fragment after each insertion. */
    @Override
    protected void onAddedToDocumentFragment() {}
  }

  private final TreeElement host;
  private final boolean delegatesFocus;

  ShadowRoot(TreeElement host, boolean delegatesFocus) {
    super(host.tree(), new Fragment(host));
    this.host = host;
    this.delegatesFocus = delegatesFocus;
    bindTo(domNode());
  }

  @Override
  public TreeElement host() {
    return host;
  }

  public boolean delegatesFocus() {
    return delegatesFocus;
  }

  /** The slot that shows this child of the host, if any. */
  @Nullable TreeElement slotFor(DomNode child) {
    TreeIndex index = TreeIndex.ofRoot(this);
    if (child instanceof DomElement element) {
      return index.slot(element.getAttribute("slot"));
    }
    return child instanceof DomText ? index.slot("") : null;
  }
}
