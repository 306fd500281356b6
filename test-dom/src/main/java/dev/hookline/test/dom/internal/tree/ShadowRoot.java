package dev.hookline.test.dom.internal.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  private static final QueryCache.Key<Map<TreeElement, List<DomNode>>> ASSIGNED =
      new QueryCache.Key<>();

  private final TreeElement host;
  private final boolean delegatesFocus;
  private boolean closed;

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

  /** Whether an event's path hides this tree from listeners outside. Tests still see into it. */
  public boolean isClosed() {
    return closed;
  }

  public void setClosed(boolean closed) {
    this.closed = closed;
  }

  /** The host's children that this slot shows. */
  List<DomNode> assignedTo(TreeElement slot) {
    return tree().cache().get(ASSIGNED, this, this::childrenBySlot).getOrDefault(slot, List.of());
  }

  private Map<TreeElement, List<DomNode>> childrenBySlot() {
    Map<TreeElement, List<DomNode>> assigned = new HashMap<>();
    for (DomNode child : host.node().getChildren()) {
      TreeElement slot = slotFor(child);
      if (slot != null) {
        assigned.computeIfAbsent(slot, key -> new ArrayList<>()).add(child);
      }
    }
    return assigned;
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
