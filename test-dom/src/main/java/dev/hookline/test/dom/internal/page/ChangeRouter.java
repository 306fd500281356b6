package dev.hookline.test.dom.internal.page;

import dev.hookline.test.dom.internal.forms.CustomControl;
import dev.hookline.test.dom.internal.tree.ShadowRoot;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeListener;
import dev.hookline.test.dom.internal.tree.TreeNode;
import dev.hookline.test.dom.internal.tree.TreeText;
import dev.hookline.test.dom.internal.window.Window;
import org.jspecify.annotations.Nullable;

/** The tree's one listener. It passes each change to the parts of the page that depend on it. */
final class ChangeRouter implements TreeListener {
  private final Page page;
  private @Nullable PageObserver observer;
  private @Nullable Rewind rewind;

  ChangeRouter(Page page) {
    this.page = page;
  }

  Page page() {
    return page;
  }

  void observe(@Nullable PageObserver next) {
    observer = next;
  }

  Rewind startRewind() {
    rewind = new Rewind(page);
    return rewind;
  }

  @Override
  public void markupChanged() {
    page.styles().forget();
    page.customControls().markupChanged();
    page.focus().markupChanged();
    Window window = page.windowIfMade();
    if (window != null) {
      window.layout().markupChanged();
    }
  }

  @Override
  public void sheetsChanged(TreeNode root) {
    page.styles().sheets().forget(root);
  }

  @Override
  public void allSheetsChanged() {
    page.styles().sheets().forgetAll();
  }

  @Override
  public void willMove(Object node, Object parent) {
    if (rewind != null) {
      rewind.willLeave(node);
    }
    Window window = page.windowIfMade();
    if (window != null) {
      window.mutations().removed(node, parent);
    }
  }

  @Override
  public void willRemove(Object node) {
    if (rewind != null) {
      rewind.willLeave(node);
    }
    page.events().pointer().willRemove(node);
    page.focus().willRemove(node);
  }

  @Override
  public void inserted(Object node) {
    if (rewind != null) {
      rewind.inserted(node);
    }
    page.focus().autofocus().inserted(node);
    Window window = page.windowIfMade();
    if (window != null) {
      window.mutations().inserted(node);
    }
    if (observer != null && Tree.isConnected(node)) {
      observer.inserted(Tree.node(node));
    }
  }

  @Override
  public void removed(Object node, Object parent) {
    Window window = page.windowIfMade();
    if (window != null) {
      window.mutations().removed(node, parent);
      window.popovers().dropDetached();
      window.layout().dropDetached();
    }
    if (observer != null && Tree.isConnected(parent)) {
      observer.removed(Tree.node(node));
    }
  }

  @Override
  public void textChanged(Object text) {
    Window window = page.windowIfMade();
    if (window != null) {
      window.mutations().textChanged(text);
    }
    if (observer != null && Tree.isConnected(text)) {
      observer.textChanged((TreeText) Tree.node(text));
    }
  }

  @Override
  public void attributeWillChange(Object element, String name, @Nullable String value) {
    page.passwords().attributeWillChange(element, name, value);
    if (rewind != null) {
      rewind.attributeWillChange(element, name);
    }
    Window window = page.windowIfMade();
    if (window != null) {
      window.mutations().attributeWillChange(element, name, value);
      window.popovers().attributeWillChange(element, name, value);
    }
  }

  @Override
  public void attributeChanged(Object element, String name, @Nullable String value) {
    page.focus().autofocus().attributeChanged(name);
    if (observer != null && Tree.isConnected(element)) {
      observer.attributeChanged(Tree.element(element), name, value);
    }
  }

  @Override
  public void controlWillChange(TreeElement control, @Nullable String text) {
    page.passwords().controlWillChange(control, text);
    if (rewind != null) {
      rewind.controlWillChange(control);
    }
  }

  @Override
  public void propertyChanged(TreeElement element, String name, @Nullable Object value) {
    if (observer != null && element.isConnected()) {
      observer.propertyChanged(element, name, value);
    }
  }

  @Override
  public void shadowAttached(ShadowRoot root) {
    if (observer != null && root.isConnected()) {
      observer.shadowAttached(root);
    }
  }

  void internalsChanged(TreeElement element, CustomControl internals) {
    if (observer != null && element.isConnected()) {
      observer.internalsChanged(element, internals);
    }
  }

  void focusChanged(@Nullable TreeElement element) {
    page.tree().showFocus(element);
    if (observer != null) {
      observer.focusChanged(element);
    }
  }
}
