package dev.hookline.test.dom.internal.host;

import dev.hookline.test.dom.internal.forms.CustomControl;
import dev.hookline.test.dom.internal.page.PageObserver;
import dev.hookline.test.dom.internal.tree.ShadowRoot;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import dev.hookline.test.dom.internal.tree.TreeText;
import org.jspecify.annotations.Nullable;

/** Passes the page's changes on to a host's observer. */
record ObserverAdapter(ChangeObserver observer) implements PageObserver {
  @Override
  public void inserted(TreeNode node) {
    HostedNode hosted = NodeAdapter.of(node);
    if (hosted != null) {
      observer.inserted(hosted);
    }
  }

  @Override
  public void removed(TreeNode node) {
    HostedNode hosted = NodeAdapter.of(node);
    if (hosted != null) {
      observer.removed(hosted);
    }
  }

  @Override
  public void textChanged(TreeText text) {
    observer.textChanged(new NodeAdapter.OfText(text));
  }

  @Override
  public void attributeChanged(TreeElement element, String name, @Nullable String value) {
    observer.attributeChanged(new ElementAdapter(element), name, value);
  }

  @Override
  public void propertyChanged(TreeElement element, String name, @Nullable Object value) {
    observer.propertyChanged(new ElementAdapter(element), name);
  }

  @Override
  public void shadowAttached(ShadowRoot root) {
    observer.shadowAttached(new NodeAdapter.OfShadow(root));
  }

  @Override
  public void internalsChanged(TreeElement element, CustomControl internals) {
    observer.associationChanged(new ElementAdapter(element));
  }

  @Override
  public void focusChanged(@Nullable TreeElement element) {
    observer.focusChanged();
  }
}
